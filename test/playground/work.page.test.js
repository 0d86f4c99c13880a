// The playground's main jobs in each engine. None of them loses work.
import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { describe, expect, test } from 'vitest';
import { codeFor, SCRIPT } from '../../demo/code/formats.ts';
import { ABSENT } from '../../demo/state/link.ts';
import { frame, PRESETS } from '../../demo/workbench/presets.ts';
import { engines } from '../support/engines.js';
import { decode, saveDifference, strays } from '../support/pixels.js';
import { link } from './support.js';
import { visitorIn } from './visitor.js';

const BENCH = '#playground';
const TUNER = '#studio .inspector';
const PEN = { 'studio.brush': '{"version":1,"extends":"pen"}' };

/** Runs in the page: the tag on the stage, and its attributes. */
function design() {
  const { subject } = document.querySelector('.stage demo-specimen');
  const attributes = [...subject.attributes].map(({ name, value }) => [name, value]);
  return { tag: subject.localName, ...Object.fromEntries(attributes) };
}

/** Runs in the page: whether the pad has ink in its top half, and in its bottom half. */
function inkOnPad() {
  const canvas = document.querySelector('canvas.done');
  const { width, height } = canvas;
  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  copy.drawImage(canvas, 0, 0);
  return [0, height / 2].map((top) => copy.getImageData(0, top, width, height / 2).data.some(Boolean));
}

const withOptions = (design, options) => ({ ...design, options: { ...design.options, ...options } });
const stilled = (design) => (design.options.draw ? withOptions(design, { progress: '1' }) : design);
const box = (options) => ({ ...PRESETS['squircle-box'].Card, options });

/** The presets, and what they leave out, small enough to share a page. */
const DESIGNS = [
  ...['squircle-box', 'brush-border'].flatMap((tag) => Object.values(PRESETS[tag])),
  { ...box({}), shadow: 'hard' },
  box({ radius: '30 8 / 20%', shape: 'bevel scoop' }),
  box({ radius: 'calc(1em + 4px)', smoothing: '100%', preserveSmoothing: 'true' }),
  frame('', { seed: '</style> a;b', brush: 'Oil Pastel', fill: 'crosshatch' }),
  { ...frame('', {}), options: {} },
  PRESETS['brush-arrow'].Connector,
  ...Object.values(PRESETS['squircle-popover']).map((design, i) =>
    withOptions(design, { for: `anchor-${i}`, trigger: 'manual', open: 'true', placement: 'bottom' }),
  ),
].map((design) => ({ ...stilled(design), width: 150, height: 84, text: design.text.slice(0, 3) }));

const GRID = `body { display: grid; grid: auto-flow 110px / repeat(6, 170px); margin: 20px; font: 16px/1 serif }
  body > div { isolation: isolate }
  @layer base { button { all: unset } }`;

async function tailwindFor(markup) {
  const sources = ['node_modules/tailwindcss/index.css', 'dist/tailwind.css'];
  const tailwind = await compile(sources.map((path) => readFileSync(path, 'utf8')).join('\n'));
  return tailwind.build([...markup.matchAll(/class="([^"]*)"/g)].flatMap(([, list]) => list.split(/\s+/)));
}

/** The code of every design in one form, as one page. */
async function pageOf(format) {
  const cells = DESIGNS.map((design, i) =>
    codeFor({ ...ABSENT, ...design, format })
      .replace(/<script[^]*?<\/script>/, '')
      .replace(/(?<=\.|class=")card/g, `card-${i}`)
      .replace(/(?<=(id|from|to)=")[ab](?=")/g, `$&-${i}`),
  );
  return `<!doctype html><script src="/dist/squircle-brush.js" data-css></script>
    <style>${format === 'tailwind' ? await tailwindFor(cells.join()) : ''} ${GRID}</style>
    ${cells.map((cell) => `<div>${cell}</div>`).join('')}`;
}

describe.each(engines)('%s', (engine) => {
  const user = visitorIn(engine);
  const expectDesign = (wanted) => user.expect(design).toMatchObject(wanted);

  test('the workbench undoes a run of keys or a drag as one step, by keyboard and by button', async () => {
    await user.start(link({ radius: 20, 'box.fill': 'sun', ...PEN }));
    await user.type([BENCH, 'radius'], '105');
    await user.drag(
      [BENCH, 'smoothing slider'],
      [0.3, 0.6, 1.1].map((along) => [along, 0.5]),
    );
    await expectDesign({ radius: '105', smoothing: '1' });
    await user.press('Control+z');
    await user.expectValue(BENCH, 'smoothing').toBe('');
    await expectDesign({ radius: '105' });
    await user.click(BENCH, 'Undo in the workbench');
    await expectDesign({ radius: '20' });
    await user
      .expect(() => document.getElementById('undo-workbench').getAttribute('aria-disabled'))
      .toBe('true');
    await user.press('Control+Shift+Z');
    await expectDesign({ radius: '105' });
    await user.click(BENCH, 'Redo in the workbench');
    await expectDesign({ radius: '105', smoothing: '1' });
  });

  test('Back returns to the design before a preset or a pick, and leaves the rest, across a reload', async () => {
    await user.start(link({ tag: 'brush-border', brush: 'pen', thickness: 3, ...PEN }));
    await user.click(BENCH, 'Squircle');
    await user.type([BENCH, 'radius'], '7');
    await user.click(BENCH, 'Halo');
    await expectDesign({ radius: '48' });
    await user.go();
    await expectDesign({ radius: '7' });

    await user.click('.shelf.marks', 'underline');
    await expectDesign({ tag: 'brush-border', mark: 'underline' });
    await user.expect(() => document.activeElement.id).toBe('playground');
    await user.type([TUNER, 'thickness'], '9');
    await user.type(['#charts', 'bandwidth'], '9');
    await user.expectValue(TUNER, 'thickness').toBe('9');
    await user.reload();
    await expectDesign({ mark: 'underline' });
    await user.go();
    await expectDesign({ tag: 'squircle-box', radius: '7' });
    await user.expectValue(TUNER, 'thickness').toBe('9');
    await user.expectValue('#charts', 'bandwidth').toBe('9');
    await user.click(BENCH, 'Brush border');
    await expectDesign({ brush: 'pen', thickness: '3' });
    await user.go(1);
    await expectDesign({ mark: 'underline' });
  });

  test('a reload keeps the work even if the address is behind it, and the entry has lost its name', async () => {
    const stale = link({ radius: 20, 'box.fill': 'sun', ...PEN });
    await user.start(stale);
    await user.type([BENCH, 'radius'], '7');
    await user.expect(() => location.search).toContain('radius=7');
    await user.page.evaluate((stale) => history.replaceState(null, '', stale), stale);
    await user.reload();
    await expectDesign({ radius: '7' });
  });

  test('the clipboard gets the code and a link, and opening a link can be undone', async () => {
    await user.start(link({ radius: 31, 'box.fill': 'sea', 'box.shadow': 'hard', ...PEN }));
    await user.click(BENCH, 'Style sheet');
    const code = await user.copy('code');
    for (const part of ['npm install', `src="${SCRIPT}" data-css`, 'border-radius: 31px', 'box-shadow: 8px'])
      expect(code).toContain(part);
    const copied = await user.copy('link');
    await user.type([BENCH, 'radius'], '5');
    await user.follow();
    await expectDesign({ radius: '5' });
    await user.follow(copied);
    await expectDesign({ radius: '31' });
    await user.expectText('.listing').toContain('data-css');
    await user.click(BENCH, 'Undo in the workbench');
    await expectDesign({ radius: '5' });
  });

  test('the pad and the tuner each undo their own steps, and a reload keeps both', async () => {
    await user.start(link(PEN, '#studio'));
    for (const down of [0.2, 0.8])
      await user.drag(
        ['.live'],
        [0.2, 0.5, 0.8].map((along) => [along, down]),
      );
    await user.expect(inkOnPad).toEqual([true, true]);
    await user.press('Control+z');
    await user.expect(inkOnPad).toEqual([true, false]);
    await user.click('demo-pad', 'Redo in the pad');
    await user.click('demo-pad', 'Clear');
    await user.expect(inkOnPad).toEqual([false, false]);
    await user.click('demo-pad', 'Undo in the pad');

    await user.type([TUNER, 'thickness'], '12');
    await user.page.evaluate(() => window.locate(['#studio', 'start from']).focus());
    await user.press('ArrowDown');
    await user.expectText(`${TUNER} [role=status]`).toContain('Undo brings it back');
    await user.press('Control+z');
    await user.expectValue(TUNER, 'thickness').toBe('12');
    await user.reload();
    await user.expect(inkOnPad).toEqual([true, true]);
    await user.click(TUNER, 'Undo in the tuner');
    await user.expectValue(TUNER, 'thickness').not.toBe('12');
    await user.press('Control+y');
    await user.expectValue(TUNER, 'thickness').toBe('12');
  });

  test('a popover is held open, then obeys its anchor, and none of that is in its code', async () => {
    await user.start(link(PEN));
    const anchor = ['.stage demo-specimen', 'Anchor'];
    const expectOpen = () =>
      user.expect(() => document.querySelector('.stage demo-specimen').subject.matches(':popover-open'));
    await user.click(BENCH, 'Popover');
    await expectOpen().toBe(true);
    await user.hover(...anchor);
    await user.hover('.stage figcaption');
    await expectOpen().toBe(false);
    await user.hover(...anchor);
    await expectOpen().toBe(true);
    await user.expectText('.listing').not.toMatch(/\bopen\b|manual/);
    await user.click(BENCH, 'Bubble');
    for (const isOpen of [true, false]) {
      await expectOpen().toBe(isOpen);
      await user.click(...anchor);
    }
    await expectOpen().toBe(true);
  });

  test('the style sheet and Tailwind forms draw what the tags do', async () => {
    async function picture(format) {
      await user.page.goto(user.site.put(`${format}.html`, await pageOf(format)));
      await user.page.evaluate('SquircleBrush.settled()');
    }
    const screenshot = async () => decode(await user.page.screenshot());
    await picture('html');
    const tags = await screenshot();
    for (const format of ['css', 'tailwind']) {
      await picture(format);
      const compare = async () => {
        const image = await screenshot();
        const found = strays(tags, image);
        return found.length < 10 || saveDifference(`playground ${format} ${engine}`, tags, image, found);
      };
      await expect.poll(compare).toBe(true);
    }
  });
});
