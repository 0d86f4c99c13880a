// The built playground, used as a visitor uses it.
import { readFileSync } from 'node:fs';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { arrowOptions } from '../../src/options/arrow.ts';
import { boxOptions } from '../../src/options/box.ts';
import { brushBorderOptions } from '../../src/options/brush.ts';
import { popoverOptions } from '../../src/options/popover.ts';
import { kebab } from '../../src/options/table.ts';
import {
  button,
  choose,
  control,
  copy,
  expectChange,
  expectChanges,
  expectSame,
  link,
  playground,
  settled,
  subject,
} from './support.js';

const session = playground();

async function paste(code) {
  const { page, site } = session;
  const css = 'body { margin: 100px 0 0 400px }';
  await page.goto(site.put('dist/blank.html', `<!doctype html><style>${css}</style>${code}`));
  return page.locator('.card');
}

/** The preview comes back from a reload, and from each kind of copied HTML. */
async function expectPortable(lastChange) {
  const { page } = session;
  const shown = await settled(subject(page));
  await page.waitForURL((url) => url.search.includes(lastChange));
  await page.reload();
  await expectSame(subject(page), shown);
  const html = await copy(page, 'code');
  await choose(page, 'Data attributes');
  const attributes = await copy(page, 'code');
  expect(attributes).toMatch(/<div\s+class="card"\s+data-/);
  for (const code of [html, attributes]) await expectSame(await paste(code), shown);
}

async function drag(page, points) {
  await page.mouse.move(...points[0]);
  await page.mouse.down();
  for (const point of points.slice(1)) await page.mouse.move(...point);
  await page.mouse.up();
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('each kind of control changes the squircle, and the link and the code bring it back', async () => {
  const { page, url } = session;
  await page.goto(url + link({ 'box.fill': 'sun', 'box.text': 'Fish & <chips>' }));
  const bench = page.locator('#playground');
  const changes = [
    () => control(bench, 'radius slider').fill('110'),
    () => control(bench, 'preserve-smoothing').check(),
    () => control(bench, 'border-color picker').fill('#0044cc'),
    () => control(bench, 'border-width').fill('0.5em'),
    () => control(bench, 'border-style').selectOption('double'),
    () => control(bench, 'Resize the preview, by dragging or with the arrow keys').press('ArrowLeft'),
    async () => {
      const { x, y } = await page.locator('.grip').boundingBox();
      await drag(page, [
        [x + 15, y + 15],
        [x + 40, y + 25],
      ]);
    },
  ];
  await expectChanges(subject(page), changes);
  await expectPortable('box.width=400&box.height=240');
});

test('the copied HTML gives the same popover', async () => {
  const { page, url } = session;
  await page.goto(url + link({}));
  await choose(page, 'Popover');
  await control(page, 'placement').selectOption('bottom');

  const code = await copy(page, 'code');

  await page.locator('.stage').evaluate((stage) => stage.scrollIntoView());
  const shown = await settled(subject(page), 12);
  const pasted = await paste(code);
  await button(page, 'Anchor').focus();
  await page.addStyleTag({ content: 'button { outline: 0 }' });
  await expectSame(pasted, shown, 12);
});

test("an arrow's ends can be dragged, and the link and the code bring them back", async () => {
  const { page, url } = session;
  await page.goto(`${url}#playground`);
  await choose(page, 'Arrow');
  const card = page.locator('.stage demo-specimen > div');
  const end = button(page, 'To there');
  await expectChanges(card, [
    async () => {
      const { x, y } = await end.boundingBox();
      await drag(page, [
        [x + 10, y + 10],
        [x - 42, y + 160],
      ]);
    },
    () => end.press('ArrowLeft'),
  ]);
  await page.waitForURL((url) => url.searchParams.get('arrow.places') === '[[14,72],[74,78]]');
  await page.reload();
  expect(await end.evaluate(({ style }) => [style.left, style.top])).toEqual(['74%', '78%']);

  const pasted = await paste(await copy(page, 'code'));
  await expectChange(pasted, () => pasted.locator('brush-arrow').evaluate((arrow) => arrow.remove()));
  expect(await pasted.locator('#b').evaluate(({ style }) => [style.left, style.top])).toEqual(['74%', '78%']);
});

test('a brush from the studio goes with the link and the code', async () => {
  const { page, url } = session;
  await page.goto(url);
  const studio = page.locator('#studio');
  await control(studio, 'start from').selectOption('ink');
  await control(studio, 'thickness').fill('9');
  await studio.getByRole('link').click();
  await expectChange(subject(page), () => control(page, 'seed').fill('"a" & {b}'));
  expect(await subject(page).getAttribute('brush')).toBe('my-brush');
  await expectPortable('seed=%22a%22+%26+%7Bb%7D');
});

test('Ctrl-click opens a pick in another tab, and leaves this one alone', async () => {
  const { page, url } = session;
  await page.goto(url + link({ tag: 'brush-border', brush: 'pen' }, '#brushes'));
  const [other] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'zigzag' }).click({ modifiers: ['ControlOrMeta'] }),
  ]);
  expect(await subject(other).getAttribute('fill')).toBe('zigzag');
  await other.close();
  expect(await subject(page).getAttribute('brush')).toBe('pen');
});

test('sliders and swatches read values as the library does, and Replay draws the stroke again', async () => {
  const { page, url } = session;
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const options = { color: 'red', thickness: '0.25em', duration: '0.5s', smoothing: '60%', radius: '10%' };
  await page.goto(url + link({ tag: 'brush-border', brush: 'pen', ...options }));
  const bench = page.locator('#playground');
  const values = (...labels) => Promise.all(labels.map((label) => control(bench, label).inputValue()));
  expect(await values('color picker', 'thickness slider')).toEqual(['#ff0000', '7']);
  await choose(bench, 'Corners');
  expect(await values('smoothing slider', 'radius slider')).toEqual(['0.6', '36']);
  await choose(bench, 'Motion');
  expect(await values('duration slider')).toEqual(['500']);
  await bench.getByText('Needs draw.').first().waitFor();

  await page.locator('.stage demo-specimen').evaluate(({ shadowRoot }) => {
    shadowRoot.addEventListener('drawn', () => (window.isDrawn = true));
  });
  await button(bench, 'Replay').click();
  await expect.poll(() => page.evaluate('window.isDrawn')).toBe(true);
  expect(await copy(page, 'code')).not.toContain('draw=');
  await page.emulateMedia({ reducedMotion: 'reduce' });
});

test('a stroke that is drawn by hand has buttons for that, and its code says so', async () => {
  const { page, url } = session;
  await page.goto(url + link({ tag: 'brush-border', brush: 'ink', draw: 'manual' }));
  await expectChanges(
    subject(page),
    ['show()', 'hide()'].map((name) => () => button(page, name).click()),
  );
  expect(await copy(page, 'code')).toContain('show()');
});

test('the studio takes a fraction, steps from zero, and leaves a dot for a click', async () => {
  const { page, url } = session;
  await page.goto(url + link({ 'studio.brush': '{"version":1,"extends":"ink"}' }, '#studio'));
  const studio = page.locator('#studio');
  await control(studio, 'thickness').fill('20.5');
  await control(studio, 'slant slider').press('ArrowRight');
  await page.waitForURL((url) =>
    url.searchParams.get('studio.brush').includes('"thickness":20.5,"slant":0.01'),
  );
  await button(studio, 'Clear').click();
  await expectChange(page.locator('.paper'), () => page.locator('.live').click(), 0);
});

describe('on one visit', () => {
  beforeAll(() => session.page.goto(session.url + link({ radius: 40, 'box.fill': 'night' })));
  beforeEach(() => choose(session.page, 'Squircle'));

  test('every option of every tag has a control', async () => {
    const { page } = session;
    const tables = {
      Squircle: boxOptions,
      'Brush border': brushBorderOptions,
      Arrow: arrowOptions,
      Popover: popoverOptions,
    };
    for (const [tag, table] of Object.entries(tables)) {
      await choose(page, tag);
      const labels = [];
      for (const group of await control(page, 'Option group').getByRole('radio').all()) {
        await group.dispatchEvent('click');
        labels.push(...(await page.locator('demo-inspector demo-field label').allTextContents()));
      }
      expect(labels).toEqual(expect.arrayContaining(Object.keys(table).map(kebab)));
    }
  });

  test('a bad value is explained, and the preview keeps the last good one', async () => {
    const { page } = session;
    const shown = await settled(subject(page));
    await control(page, 'radius').fill('roundish');
    await page.getByText('Use a border-radius value').waitFor();
    await expectSame(subject(page), shown);
  });

  test('it says which tier draws', async () => {
    const { page } = session;
    await expect
      .poll(() => page.locator('demo-tier').allInnerTexts())
      .toEqual([
        'This browser picked native',
        'CSS corner-shape',
        'A paint worklet',
        'Clips and layers',
        'Plain border-radius',
      ]);
  });

  test('a number that is refused leaves the one from before, and a preset ends the complaint', async () => {
    const { page } = session;
    const bench = page.locator('#playground');
    await choose(bench, 'Box');
    const type = async (text) => {
      await control(bench, 'width').selectText();
      await page.keyboard.type(text);
    };
    await type('8000');
    await bench.getByText('Use a whole number from 48 to 2000.').waitFor();
    expect(await control(bench, 'Code').textContent()).toContain('min(360px');
    await button(bench, 'Card').click();
    await expect.poll(() => control(bench, 'width').inputValue()).toBe('360');
    expect(await bench.locator('[aria-invalid=true]').count()).toBe(0);
    await type('800');
    await bench.getByText('800 wide where it fits').waitFor();
  });

  test('long text keeps clear of the edge', async () => {
    const { page } = session;
    await choose(page, 'Box');
    for (const [name, text] of Object.entries({ width: '200', height: '80', text: 'm'.repeat(60) }))
      await control(page.locator('#playground'), name).fill(text);
    const gaps = await subject(page).evaluate((card) => {
      const range = new Range();
      range.selectNodeContents(card);
      const [outer, inner] = [card, range].map((each) => each.getBoundingClientRect());
      return [
        inner.left - outer.left,
        inner.top - outer.top,
        outer.right - inner.right,
        outer.bottom - inner.bottom,
      ];
    });
    expect(Math.min(...gaps)).toBeGreaterThan(6);
    await button(page, 'Card').click();
  });

  test('the theme is kept where the site keeps it, and not in the link', async () => {
    const { page } = session;
    const flip = () => button(page, 'Switch between light and dark').click();
    const kept = () => page.evaluate(() => localStorage.getItem('vitepress-theme-appearance'));
    await flip();
    await page.reload();
    expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe('dark');
    expect([await kept(), await copy(page, 'link')]).toEqual(['dark', expect.not.stringContaining('theme')]);
    await flip();
    expect(await kept()).toBe('auto');
  });

  test('the comb follows the smoothing', async () => {
    const { page } = session;
    await page.getByRole('link', { name: 'Corner' }).click();
    await expectChange(page.locator('.corner > svg'), () => choose(page, 'Circle'), 0);
    // On a circle, every tooth is as long as the others.
    const comb = await page.locator('.comb').getAttribute('d');
    const teeth = comb
      .split('M')
      .slice(1)
      .map((tooth) => tooth.split(/[,L]/).map(Number));
    const lengths = teeth.map(([x, y, toX, toY]) => Math.hypot(toX - x, toY - y));
    expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(1.04);
  });
});

test('the studio draws through a smoothing method, and its SVG shows the same strokes', async () => {
  const { page, url, site } = session;
  await page.goto(
    url + link({ 'studio.brush': '{"version":1,"extends":"ink"}', 'studio.smooth': 'none' }, '#studio'),
  );

  const pad = page.locator('canvas.done');
  await button(page, 'Clear').click();
  const scribble = async () => {
    const { x, y } = await pad.boundingBox();
    for (const top of [y + 100, y + 300])
      await drag(
        page,
        [100, 200, 300, 400].map((along, i) => [x + along, top + (i % 2) * 120]),
      );
  };
  await expectChanges(pad, [scribble, () => control(page, 'smooth with').selectOption('chaikin')], -30);
  const shown = await settled(pad, -30);
  const { width, height } = await pad.boundingBox();
  const svg = await downloaded(page, 'Download SVG');
  const [left, top] = /viewBox="(.*?)"/.exec(svg)[1].split(' ');
  site.put('dist/stroke.svg', svg);
  const box = `<div class="card" style="width:${width}px;height:${height}px;display:flow-root">`;
  await expectSame(
    await paste(`${box}<img src="stroke.svg" style="margin:${top}px ${left}px"></div>`),
    shown,
    -30,
  );
});

test('a very long stroke is drawn to its end, and is one step', async () => {
  const { page, url } = session;
  await page.goto(url + link({ 'studio.brush': '{"version":1,"extends":"pen"}' }, '#studio'));
  const pad = page.locator('canvas.done');
  await pad.scrollIntoViewIfNeeded();
  const { x, y, width } = await pad.boundingBox();
  const zigzag = Array.from({ length: 14 }, (_, i) => [x + (i % 2 ? width - 10 : 10), y + 20 + 30 * i]);
  await drag(page, zigzag);
  const [, , , height] = /viewBox="(.*?)"/.exec(await downloaded(page, 'Download SVG'))[1].split(' ');
  expect(+height).toBeGreaterThan(13 * 30);
  await button(page, 'Undo in the pad').click();
  await page.locator('#undo-pad[aria-disabled=true]').waitFor();
});

test('a definition is saved and loaded, and a bad or heavy one is refused', async () => {
  const { page, url } = session;
  await page.goto(url + link({}, '#studio'));
  const studio = page.locator('#studio');
  const pad = page.locator('canvas.done');
  const load = (text) =>
    control(studio, 'Load').setInputFiles({
      name: 'b.json',
      mimeType: 'application/json',
      buffer: Buffer.from(text),
    });
  await control(studio, 'start from').selectOption('ink');
  const size = () => pad.evaluate(({ width, height, clientHeight }) => [width, height, clientHeight]);
  const before = await size();
  await choose(studio, 'Stamps');
  await button(studio, 'Add a stamp').click();
  expect(await size()).toEqual(before);
  await expectChange(pad, () => control(studio, 'thickness most').fill('6'), 0);
  const saved = await downloaded(page, 'Save');
  expect(JSON.parse(saved)).toEqual({ version: 1, extends: 'ink', stamps: [{ thickness: [1, 6] }] });
  const shown = await settled(pad, 0);
  await expectChange(pad, () => control(studio, 'start from').selectOption('pen'), 0);
  await load(saved);
  await expectSame(pad, shown, 0);
  for (const [text, message] of [
    ['{', 'it is not a brush'],
    ['{"version":1}', 'it would draw nothing'],
    ['{"name":"app","version":"1.0.0"}', 'it is not a brush'],
    ['{"version":1,"extends":"ink","swell":9}', 'swell must be a number from 0 to 1'],
  ]) {
    await load(text);
    await studio.getByRole('alert').getByText(message).waitFor();
  }
  await control(studio, 'step').fill('0.25');
  await studio.getByText('was not loaded').waitFor({ state: 'detached' });
  await control(studio, 'radius most').fill('50');
  await studio.getByText('too many marks').waitFor();
  await control(studio, 'step').fill('1');
  await expectSame(pad, shown, 0);
});
