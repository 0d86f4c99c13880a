import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, open } from '../support/engines.js';
import { colorAt, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const box = (attributes, content = 'Text') => `<squircle-box ${attributes}>${content}</squircle-box>`;

/** Markup, and the width of the left border that its last box must have, with the script and without. */
const CASES = [
  [box(''), 0],
  [box('radius="24" smoothing="1"'), 0],
  ...[0, 1, 2, 3, 4, 5, 6, 8].map((width) => [box(`border-width="${width}"`), width]),
  [box('data-border-width="3px"'), 3],
  [box('data-squircle-border-width="4" border-style="dotted"'), 4],
  [box('border-color="red"'), 1],
  [box('data-border-style="dashed"'), 1],
  [box('border-dash="8 4"'), 1],
  [box('border-dash="none" border-gradient="none"'), 0],
  [box('border-gradient="linear-gradient(red, blue)"'), 1],
  [box('border-width="4" border-style="none"'), 0],
  [box('class="bordered"'), 5],
  [box('class="bordered" border-color="red"'), 5],
  [box('class="bordered" border-width="2"'), 2],
  [box('class="borderless" border-width="2"'), 2],
  [box('style="--squircle-border-width: 7"'), 7],
  [box('style="--squircle-border-width: 0.5em" border-width="2"'), 8],
  [box('style="--squircle-border-color: red"'), 1],
  [box('border-width="6"', box('')), 0],
  [box('style="--squircle-border-width: 6px"', box('')), 0],
  [box('class="row" border-width="2"', '<b>A</b><b>B</b>'), 2],
  [box('hidden'), 0],
  [box('', '<b style="position: absolute; right: 0">Pinned</b>Text'), 0],
  [box('', '<brush-border brush="marker" thickness="12" sides="bottom"><b>Text</b></brush-border>'), 0],
  [box('', '<squircle-popover class="row">Tip</squircle-popover>Text'), 0],
];

/** Custom properties from a sheet, which a reset's `border: 0` outweighs until the script arrives. */
const FROM_SHEET = [
  [box('class="wide"'), 7],
  [box('class="red"'), 1],
];

/** Widths that only `attr()` can read. */
const UNUSUAL = [
  [box('border-width="11"'), 11],
  [box('data-border-width="0.75em"'), 12],
];

const STYLES = `body { margin: 0; font: 16px/20px sans-serif }
  .bordered { border: 5px solid } .borderless { border: none }
  .wide { --squircle-border-width: 7px } .red { --squircle-border-color: red }
  @layer utilities { .row { display: flex } }`;

let server;
beforeAll(async () => void (server = await serve()));
afterAll(() => server.close());

describe.each(engines)('fallback.css in %s', (engine) => {
  let page;
  beforeAll(async () => void (page = await open(engine)));
  afterAll(() => page.close());

  const show = (body, styles = '') =>
    page.goto(
      server.put(
        'page.html',
        `<!doctype html><link rel="stylesheet" href="fallback.css"><style>${styles}${STYLES}</style>${body}`,
      ),
    );

  const measure = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('section')].map((section) => ({
        markup: section.dataset.markup,
        border: [...section.querySelectorAll('squircle-box')].at(-1).clientLeft,
        boxes: [...section.querySelectorAll('*')].map((element) => element.getBoundingClientRect().toJSON()),
      })),
    );

  const addScript = () =>
    page.evaluate(async () => {
      const script = Object.assign(document.createElement('script'), { src: 'squircle-brush.js' });
      await new Promise((done) => (document.head.appendChild(script).onload = done));
      for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      return customElements.get('squircle-box') !== undefined;
    });

  test.each([
    ['a plain page', '', FROM_SHEET],
    ['a page with a reset', '* { border: 0 solid; box-sizing: border-box }', []],
    ['a page with a layered reset', '@layer base { * { border: 0 solid } }', []],
  ])('nothing shifts when the script arrives in %s', async (_, reset, more) => {
    const readsAttributes = await page.evaluate(() => CSS.supports('width', 'attr(width type(*))'));
    const cases = [...CASES, ...more, ...(readsAttributes ? UNUSUAL : [])];
    await show(
      cases.map(([markup]) => `<section data-markup='${markup}'>${markup}</section>`).join(''),
      reset,
    );
    const before = await measure();
    expect(before.map(({ markup, border }) => [markup, border])).toEqual(cases);
    expect(await addScript()).toBe(true);
    expect(await measure()).toEqual(before);
  });

  test('without the script, boxes are rounded and strokes are plain lines', async () => {
    await show(
      `${box('class="fill"', '')}${box('class="fill" radius="50%"', '')}
      ${box('class="fill" style="--squircle-radius: 40"', '')}${box('class="fill" radius="4 8"', '')}
      <div class="fill" data-squircle></div>
      <brush-border style="--brush-color: red"></brush-border><brush-border sides="bottom"></brush-border>
      <brush-border draw="load"></brush-border>`,
      'body { display: flex } body > * { width: 100px; height: 100px } .fill { background: #00f }',
    );
    const image = decode(await page.screenshot());
    const [WHITE, BLUE, RED] = ['255,255,255', '0,0,255', '255,0,0'];
    const at = (index, x, y) => `${colorAt(image, 100 * index + x, y)}`;
    // A circular corner crosses the diagonal at 0.29 of its radius.
    [16, 50, 40, 16, 16].forEach((radius, index) => {
      const [outside, inside] = [Math.round(0.29 * radius) - 2, Math.round(0.29 * radius) + 1];
      expect([index, at(index, outside, outside), at(index, inside, inside)]).toEqual([index, WHITE, BLUE]);
    });
    expect([at(5, 50, 1), at(5, 50, 50), at(5, 0, 0)]).toEqual([RED, WHITE, WHITE]);
    expect(at(6, 50, 1)).toBe(WHITE);
    // WebKit anti-aliases a lone rounded side along its whole length.
    expect(Math.max(...colorAt(image, 650, 98))).toBeLessThan(8);
    expect(at(7, 50, 1)).toBe(WHITE);
  });

  test('data-squircle="false" keeps its corners, before the script and after', async () => {
    await show(
      '<div data-squircle="false"></div><div data-squircle="true"></div>',
      'body { display: flex } div { width: 100px; height: 100px; background: #00f }',
    );
    const corners = async () => {
      const image = decode(await page.screenshot());
      return [1, 101].map((x) => `${colorAt(image, x, 1)}`);
    };
    expect(await corners()).toEqual(['0,0,255', '255,255,255']);
    await addScript();
    expect(await corners()).toEqual(['0,0,255', '255,255,255']);
  });
});
