// `border-shape` by every front door, as it changes, to the pointer, and under strokes and arrows. The parity test has its pictures.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { engines, launchOptions, open } from '../support/engines.js';
import { colorAt, countOf, crop, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const [CELL, COLUMNS] = [120, 8];
const VIEW = { width: CELL * COLUMNS, height: CELL * 5 };
const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];
const LEFT = 'polygon(0 0,50% 0,50% 100%,0 100%)';
const TOP = 'shape(from 0 0,hline to 100%,vline to 50%,hline to 0,close)';
const PIXEL = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"><rect width="999" height="999" fill="red"/></svg>')}`;

/** Each case is a red box of 100 by 100 pixels. In its text, `.x` and `class=x` are its own. */
const page = (cases, script = '<script src=/squircle-brush.js data-css></script>') => `<!doctype html>
  <script>problems = []; console.warn = onerror = (text) => void problems.push(text)</script>${script}
  <style>body{margin:0;display:grid;grid:auto-flow ${CELL}px/repeat(${COLUMNS},${CELL}px)}main{padding:10px}
  @layer{main>:not(style){display:block;box-sizing:border-box;width:100px;height:100px;border:0;background:red}}</style>
  ${cases.map((html, i) => `<main>${html.replace(/(\.|class=)x\b/g, `$&${i}`)}</main>`).join('')}`;

const placeOf = (i, x, y) => [(i % COLUMNS) * CELL + 10 + x, Math.floor(i / COLUMNS) * CELL + 10 + y];

/** Which part of a case's box is red. */
function shownIn(image, i) {
  const reds = [
    [25, 25],
    [75, 25],
    [25, 75],
    [75, 75],
  ].map((at) => Number(`${colorAt(image, ...placeOf(i, ...at))}` === `${RED}`));
  return { 1010: 'left', 1100: 'top', 1111: 'all' }[reds.join('')] ?? reds.join('');
}

const rule = (css, attributes = '', tag = 'div') =>
  `<style>${css}</style><${tag} class=x ${attributes}></${tag}>`;

/** Each is its markup, what shows, and what shows once the body has the class `on` and `change` has run. */
const DOORS = {
  'a tag': [
    `<squircle-box id=tag border-shape="${LEFT}" points="0 0,9 0,0 9"></squircle-box>`,
    'left',
    'top',
  ],
  'an attribute': [`<div data-squircle data-squircle-border-shape="${TOP}"></div>`, 'top'],
  'the custom property': [
    rule(`.x{--squircle-border-shape:${LEFT}}.on .x{--squircle-border-shape:none}`),
    'left',
    'all',
  ],
  'a rule': [rule(`.x{border-shape:${LEFT}}.on .x{BORDER-SHAPE:${TOP}}`), 'left', 'top'],
  'a rule that comes to match': [rule(`.on .x{border-shape:${TOP}}`), 'all', 'top'],
  'a rule on a tag': [
    rule(`.x{border-shape:${LEFT}}.on .x{border-shape:none}`, '', 'squircle-box'),
    'left',
    'all',
  ],
  'a style attribute on a tag': [`<squircle-box style="border-shape:${TOP}"></squircle-box>`, 'top'],
  'an option over a rule': [
    rule(`.x{border-shape:${LEFT}}`, `border-shape="${TOP}" tier=clippath`, 'squircle-box'),
    'top',
  ],
  'path data, which keeps its case': [rule('.x{border-shape:path("M50 100V0h-50v100z")}'), 'left'],
  'a bad value after a good one': [rule(`.x{border-shape:${LEFT}}.x{border-shape:circle(wide)}`), 'left'],
  'a bad option': ['<squircle-box border-shape="blob()"></squircle-box>', 'all'],
  'the same bad option': ['<div data-squircle data-squircle-border-shape="blob()"></div>', 'all'],
  'a variable': [
    rule('.x{border-shape:inset(var(--i))}main:has(.x){--i:0 50% 0 0}.on main:has(.x){--i:0 0 50%}'),
    'left',
    'top',
  ],
  'a length in em': [
    rule('.x{border-shape:xywh(0 0 5em 100%);font-size:10px}.on .x{font-size:20px}'),
    'left',
    'all',
  ],
  'a new size': [rule('.x{border-shape:inset(0 50% 0 0);width:40px}.on .x{width:100px}'), '0000', 'left'],
  inherit: [
    rule(`main:has(.x){border-shape:xywh(0 0 50px 100px)}.on .x{border-shape:inherit}`),
    'all',
    'left',
  ],
  all: [
    rule(`.x{border-shape:${LEFT}}.on .x{all:unset;display:block;height:100px;background:red}`),
    'left',
    'all',
  ],
  'a style attribute': [
    rule(`.x{border-shape:${LEFT}}.on .x{border-shape:${LEFT}!important}`, `style="border-shape:${TOP}"`),
    'top',
    'left',
  ],
  '@supports': [
    rule(
      `@supports (border-shape:circle()){.x{border-shape:${TOP}}}@supports not (border-shape:none){.x{background:blue}}`,
    ),
    'top',
  ],
  '@supports, of a bad value': [rule(`@supports (border-shape:circle(1)){.x{border-shape:${TOP}}}`), 'all'],
  'beside corner-shape': [
    rule(`.x{corner-shape:notch;border-radius:50% 0 0;border-shape:${TOP}}.on .x{border-shape:none}`),
    'top',
    '0111',
  ],
  'a script': ['<div id=scripted></div>', 'all', 'left'],
  'an inserted rule': ['<style id=sheet></style><div id=inserted></div>', 'all', 'top'],
  'a button': [rule(`.x{border-shape:${LEFT};border:2px solid}`, '', 'button'), 'left'],
  'a link with a shadow and a gradient': [
    rule(`.x{border-shape:${TOP};box-shadow:0 2px;background:linear-gradient(red,red)}`, '', 'a'),
    'top',
  ],
  'a button with a picture': [
    rule(`.x{border-shape:${TOP};border:2px solid;background:url("${PIXEL}")}`, '', 'button'),
    'top',
  ],
  'an image': [rule(`.x{border-shape:${LEFT};background:none}`, `src="${PIXEL}"`, 'img'), 'left'],
  'a button with a stroke': [rule(`.x{border-shape:${LEFT};--brush:pen}`, '', 'button'), 'left'],
};

function change([left, top]) {
  document.body.className = 'on';
  window.tag.borderShape = top;
  window.scripted.style.borderShape = left;
  window.sheet.sheet.insertRule(`#inserted{border-shape:${top}}`);
}

async function settle() {
  for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
  await window.SquircleBrush.settled();
}

async function shoot(browser) {
  await browser.evaluate(settle);
  return decode(await browser.screenshot());
}

let site, entry;
beforeAll(async () => {
  site = await serve();
  // The modules, with their parts that come on demand.
  const chunks = await bundle("import { settled } from './dist/css.js'; window.SquircleBrush = { settled };");
  [entry] = chunks.map(({ fileName, code }) => site.put(fileName, code));
});
afterAll(() => site.close());

const targets = engines.map((engine) => ({ name: engine, engine }));
// As Chrome was from 139 to 146.
if (engines.includes('chromium'))
  targets.push({
    name: 'chromium with corner-shape alone',
    engine: 'chromium',
    args: ['--disable-blink-features=CSSBorderShape'],
  });

describe.for(targets)('$name', ({ name, engine, args }) => {
  const isNative = name === 'chromium';
  let browser;
  beforeAll(async () => {
    browser = await open(engine, {
      ...VIEW,
      launch: args && { args: [...launchOptions.chromium.args, ...args] },
    });
    expect(await browser.evaluate(() => CSS.supports('border-shape:none'))).toBe(isNative);
  });
  afterAll(() => browser.close());

  test('every front door gives the shape, and follows a change', async () => {
    const names = Object.keys(DOORS);
    const seen = (image) => Object.fromEntries(names.map((name, i) => [name, shownIn(image, i)]));
    const wanted = (pick) => Object.fromEntries(names.map((name) => [name, pick(DOORS[name])]));
    await browser.goto(site.put('doors.html', page(names.map((name) => DOORS[name][0]))));
    expect(seen(await shoot(browser))).toEqual(wanted((door) => door[1]));
    await browser.evaluate(change, [LEFT, TOP]);
    expect(seen(await shoot(browser))).toEqual(wanted((door) => door.at(-1)));

    const problems = await browser.evaluate(() => window.problems);
    expect(problems.map((text) => /border-shape cannot be "(.*?)"/.exec(text)?.[1] ?? text).sort()).toEqual(
      isNative ? ['blob()'] : ['blob()', 'circle(wide)'],
    );
  });

  test('the modules find it in a linked sheet, and fetch its code only then', async () => {
    const script = `<script type=module src=${entry}></script>`;
    const fetched = () =>
      performance.getEntriesByType('resource').filter(({ name }) => /\.js$/.test(name)).length;
    const counts = [];
    for (const [css, wanted] of [
      ['top:0', 'all'],
      [`border-shape:${LEFT};border-shape:circle(wide)`, 'left'],
    ]) {
      const link = `<link rel=stylesheet href=${site.put(`${wanted}.css`, `div{${css}}`)}>`;
      await browser.goto(site.put('modules.html', page(['<div></div>'], link + script)));
      expect(shownIn(await shoot(browser), 0)).toBe(wanted);
      counts.push(await browser.evaluate(fetched));
    }
    expect(Math.sign(counts[1] - counts[0])).toBe(isNative ? 0 : 1);
  });

  if (args) return;

  test('the pointer, the focus ring, a stroke, its fill and an arrow follow it', async () => {
    const INK = 'brush=monoline wobble=0 color=blue thickness=4 style=background:none';
    const cases = [
      `<squircle-box border-shape="${LEFT}" style="border:2px solid"></squircle-box>`,
      rule(`.x{border-shape:${LEFT};border:2px solid}`, '', 'button'),
      `<squircle-box border-shape="${LEFT}" style="background:none;outline:2px solid blue;outline-offset:-1px"></squircle-box>`,
      `<brush-border border-shape="${LEFT}" ${INK}></brush-border>`,
      rule(`.x{border-shape:${LEFT}}`, INK, 'brush-border'),
      `<brush-border border-shape="${LEFT}" ${INK} fill=solid fill-color=red></brush-border>`,
      rule(`.x{border-shape:${LEFT}}`, 'id=from'),
      `<div id=to style=background:none><brush-arrow from=from to=to route=straight distance=4 ${INK}></brush-arrow></div>`,
    ];
    await browser.goto(site.put('follow.html', page(cases)));
    const image = await shoot(browser);
    const hits = await browser.evaluate(
      (points) => points.map((point) => document.elementFromPoint(...point).localName),
      [0, 1].flatMap((i) => [placeOf(i, 25, 50), placeOf(i, 75, 50)]),
    );
    expect(hits).toEqual(['squircle-box', 'main', 'button', 'main']);

    const blueIn = (i, x, y, width, height) => countOf(crop(image, ...placeOf(i, x, y), width, height), BLUE);
    for (const i of [2, 3, 4, 5]) {
      expect(blueIn(i, 46, 20, 8, 60), cases[i]).toBeGreaterThan(100);
      expect(blueIn(i, 65, -5, 40, 110), cases[i]).toBe(0);
    }
    const filledFrom = (x) => countOf(crop(image, ...placeOf(5, x, 10), 30, 80), RED);
    expect(filledFrom(10), 'the fill').toBeGreaterThan(1800);
    expect(filledFrom(60), 'beside the fill').toBe(0);
    expect(blueIn(6, 60, 40, 30, 20), 'the arrow starts within the box').toBeGreaterThan(60);
  });

  test("a popover's arrow joins it", async () => {
    const popover = `<div id=anchor style="background:none"></div><squircle-popover for=anchor trigger=manual open arrow
      arrow-size=12 distance=20 placement=right border-shape="inset(0 round 20px)" style="box-shadow:none"></squircle-popover>`;
    await browser.goto(site.put('popover.html', page([popover])));
    const arrowAndCorner = async () => {
      const image = await shoot(browser);
      return [placeOf(0, 116, 50), placeOf(0, 122, 2)].map((at) => `${colorAt(image, ...at)}` === `${RED}`);
    };
    await expect.poll(arrowAndCorner).toEqual([true, false]);
  });

  test("a button's colour has one transition, though a shadow that comes with it changes how it is painted", async () => {
    const css = `.x{border-shape:${LEFT};transition:background-color .5s,box-shadow .5s}.on .x{background:blue;box-shadow:0 4px 8px}`;
    await browser.goto(site.put('hover.html', page([rule(css, '', 'button')])));
    await browser.evaluate(settle);
    await browser.evaluate(() => {
      window.runs = 0;
      addEventListener(
        'transitionrun',
        ({ propertyName }) => (window.runs += propertyName === 'background-color'),
      );
      document.body.className = 'on';
    });
    await expect.poll(async () => colorAt(await shoot(browser), ...placeOf(0, 25, 50))).toEqual(BLUE);
    expect(await browser.evaluate('runs')).toBe(1);
  });

  test('a transition morphs it', async () => {
    const morphing = (property) =>
      `.x{${property}:inset(0 80% 0 0);transition:${property} 1000s steps(1,jump-both)}.on .x{${property}:inset(0 20% 0 0)}`;
    const cases = [
      rule(morphing('border-shape')),
      rule(morphing('--squircle-border-shape'), '', 'squircle-box'),
    ];
    await browser.goto(site.put('morph.html', page(cases)));
    await browser.evaluate(settle);
    await browser.evaluate(() => void (document.body.className = 'on'));
    const image = await shoot(browser);
    const widths = cases.map((_, i) => countOf(crop(image, ...placeOf(i, 0, 50), 100, 1), RED));
    expect(widths).toEqual([50, 50]);
  });
});
