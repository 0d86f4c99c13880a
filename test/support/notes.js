// What a user does with the example app, whichever framework it is in.
import { expect } from 'vitest';
import { count, expectRadius, logged, look, rectsOf, visit } from './app.js';
import { colorAt, decode, strays } from './pixels.js';
import { eventually } from './eventually.js';

const COLORS = ['255,217,102', '168,230,176', '169,210,255'];
const LAID_OUT = 'button, .note, brush-border, .count';

const colorsOf = (notes) => notes.map((note) => `${colorAt(note, 100, 12)}`);
const isCrimson = (red, green) => red - green > 80;

export async function driveNotes(page, server, project, folder) {
  async function click(selector) {
    const [{ x, y }] = await rectsOf(page, selector);
    await page.mouse.click(x + 60, y + 24);
  }
  async function expectBoard(colors, noteRadius, buttonRadius) {
    const cut = await look(page);
    const notes = await cut('.note');
    expect(colorsOf(notes)).toEqual(colors);
    notes.forEach((note) => expectRadius(note, noteRadius));
    expectRadius((await cut('#round'))[0], buttonRadius);
    expect(count((await cut('.count', 10))[0], isCrimson)).toBeGreaterThan(500);
    return cut('brush-border', 6);
  }

  await page.mouse.move(700, 500);
  const hydrate = await visit(page, server, project, folder);
  const served = await look(page);
  expect(colorsOf(await served('.note'))).toEqual(COLORS);
  const layout = await rectsOf(page, LAID_OUT);
  const plain = await served('brush-border', 6);
  await page.evaluate(`void (window.served = [...document.querySelectorAll('#app *')])`);

  await hydrate();
  await eventually(async () => {
    expect(await logged(page)).toEqual([]);
    const strokes = await expectBoard(COLORS, 16, 10);
    strokes.forEach((stroke, i) => expect(strays(stroke, plain[i]).length).toBeGreaterThan(20));
  });
  expect(await rectsOf(page, LAID_OUT)).toEqual(layout);
  const replaced = await page.evaluate(
    'served.filter((one) => !one.isConnected).map((one) => one.outerHTML)',
  );
  expect(replaced, 'elements that hydration replaced').toEqual([]);

  await click('#round');
  const before = await eventually(() => expectBoard(COLORS, 56, 24));

  // Each note takes its own stroke with it.
  await click('#reverse');
  await eventually(async () => {
    const after = await expectBoard(COLORS.toReversed(), 56, 24);
    after.reverse().forEach((stroke, i) => expect(strays(stroke, before[i])).toEqual([]));
  });

  // The pointer rests on the button, so its tooltip is all that shows beside the buttons.
  await click('#hide');
  await eventually(async () => {
    const { data, width } = decode(await page.screenshot());
    expect(count({ data: data.subarray(4 * width * 85) }, (...rgb) => Math.min(...rgb) < 250)).toBe(0);
    const [tip] = await (await look(page))('squircle-popover');
    expect(count(tip, (red) => red === 0x22)).toBeGreaterThan(2000);
  });

  await click('#hide');
  await eventually(() => expectBoard(COLORS.toReversed(), 56, 24));
  expect(await logged(page)).toEqual([]);
}
