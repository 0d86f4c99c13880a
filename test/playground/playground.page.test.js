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
  PATIENT,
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
  await page.goto(`${url}#playground`);
  await choose(page, 'Popover');
  await control(page, 'placement').selectOption('bottom');

  const code = await copy(page, 'code');

  await page.locator('.stage').evaluate((stage) => stage.scrollIntoView());
  const shown = await settled(subject(page), 12);
  await expectSame(await paste(code), shown, 12);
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
  await page.goto(`${url}#studio`);
  const studio = page.locator('#studio');
  await control(studio, 'start from').selectOption('ink');
  await control(studio, 'thickness').fill('9');
  await studio.getByRole('link').click();
  await expectChange(subject(page), () => control(page, 'seed').fill('"a" & {b}'));
  expect(await subject(page).getAttribute('brush')).toBe('my-brush');
  await expectPortable('seed=%22a%22+%26+%7Bb%7D');
});

test('Back, from a brush on the shelf, brings the last design, and Forward that brush', async () => {
  const { page, url } = session;
  await page.goto(url + link({ tag: 'brush-border', brush: 'pen' }));
  await control(page.locator('#playground'), 'thickness').fill('33');
  const design = () => subject(page).evaluate((box) => `${box.brush} ${box.getAttribute('thickness')}`);
  await page.evaluate(() => (location.hash = 'brushes'));
  await page.getByRole('link', { name: 'ink', exact: true }).click();
  await expect.poll(design, PATIENT).toBe('ink null');
  await page.goBack();
  await expect.poll(design, PATIENT).toBe('pen 33');
  await page.goForward();
  await expect.poll(design, PATIENT).toBe('ink null');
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
      .poll(() => page.locator('demo-tier').allInnerTexts(), PATIENT)
      .toEqual([
        'This browser picked native',
        'CSS corner-shape',
        'A paint worklet',
        'Clips and layers',
        'Plain border-radius',
      ]);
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
  await choose(studio, 'Stamps');
  await button(studio, 'Add a stamp').click();
  await expectChange(pad, () => control(studio, 'thickness most').fill('6'), 0);
  const saved = await downloaded(page, 'Save');
  expect(JSON.parse(saved)).toEqual({ version: 1, extends: 'ink', stamps: [{ thickness: [1, 6] }] });
  const shown = await settled(pad, 0);
  await expectChange(pad, () => control(studio, 'start from').selectOption('pen'), 0);
  await load(saved);
  await expectSame(pad, shown, 0);
  for (const [text, message] of [
    ['{', 'it is not JSON'],
    ['{"version":1,"swell":9}', 'swell must be a number from 0 to 1'],
  ]) {
    await load(text);
    await studio.getByRole('alert').getByText(message).waitFor();
  }
  await control(studio, 'step').fill('0.25');
  await control(studio, 'radius most').fill('50');
  await studio.getByRole('alert').getByText('too many marks').waitFor();
  await control(studio, 'step').fill('1');
  await expectSame(pad, shown, 0);
});
