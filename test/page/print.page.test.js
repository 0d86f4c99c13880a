// Real PDFs, of paper that is narrower than the screen.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { hasPoppler, print } from '../support/paper.js';
import { colorAt, countOf, crop } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const PAPER = { width: 400, height: 400, printBackground: true };
const [RED, TEAL, BLUE, GOLD, WHITE] = [
  [255, 0, 0],
  [0, 128, 128],
  [0, 0, 255],
  [255, 215, 0],
  [255, 255, 255],
];
const PIXEL = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='1' height='1'/>`;

/** On paper, the nth `.row` of a sheet lies from 20 to 380 across, and from `20 + 80 * n` down for 60 pixels. */
const HEAD = `<!doctype html><script src=squircle-brush.js data-css></script><style>
  body{margin:0;color:#000}section{display:flow-root}section+section{break-before:page}
  .row{display:block;box-sizing:border-box;width:calc(100% - 40px);height:60px;margin:20px;border:0;background:none;
    --brush-color:red;--brush-thickness:6}
  .ink{--brush:ink}.hatched{--brush-fill:hatch;--brush-fill-color:teal}
  @media screen{.away{display:none}}@media print{.for-paper{--brush:ink}}</style>`;

const rowOf = (sheet, n) => ({
  top: crop(sheet, 150, 10 + 80 * n, 100, 20),
  right: crop(sheet, 368, 40 + 80 * n, 24, 20),
  bottom: crop(sheet, 150, 70 + 80 * n, 100, 20),
  left: crop(sheet, 8, 40 + 80 * n, 24, 20),
});
const sidesIn = (color, sheet, n) =>
  Object.entries(rowOf(sheet, n)).flatMap(([side, part]) => (countOf(part, color) > 8 ? side : []));
const middleOf = (sheet, n) => crop(sheet, 100, 35 + 80 * n, 200, 30);
const ALL_SIDES = ['top', 'right', 'bottom', 'left'];

let site;
beforeAll(async () => {
  site = await serve();
});
afterAll(() => site.close());

describe.runIf(hasPoppler).each(engines.filter((engine) => engine !== 'webkit'))('%s', (engine) => {
  let page;
  beforeAll(async () => {
    page = await open(engine, { width: 900, height: 600 });
  });
  afterAll(() => page.close());

  async function visit(body) {
    await page.goto(site.put('paper.html', HEAD + body));
    await frames(page, 5);
    await page.evaluate(() => window.SquircleBrush.settled());
  }

  test('prints a deck whole, though four of its five slides have never been on screen', async () => {
    await visit(`
      <section><brush-border class="row" brush=ink></brush-border></section>
      <section class=away>
        <brush-border class="row hatched" brush=ink draw=visible></brush-border>
        <div class="row ink hatched"></div><div class="row ink" style="overflow:auto"></div>
        <div class="row for-paper"></div>
      </section>
      <section class=away><button class="row ink"></button><input class="row ink"><img class="row ink" src="${PIXEL}"></section>
      <section class=away><p class=row><span>Some words</span></p></section>
      <section class=away>
        <squircle-box class=row border-dash="8 4" border-width=4 border-color=blue></squircle-box>
      </section>
      <script>SquircleBrush.annotate(document.querySelector('span'), { type: 'box', color: 'blue', strokeWidth: 3 }).show()</script>`);
    const sheets = await print(page, PAPER);
    expect(sheets).toHaveLength(5);
    for (const [slide, rows] of [1, 4, 3].entries())
      for (let n = 0; n < rows; n++)
        expect.soft(sidesIn(RED, sheets[slide], n), `slide ${slide + 1}, row ${n + 1}`).toEqual(ALL_SIDES);
    for (const n of [0, 1]) expect(countOf(middleOf(sheets[1], n), TEAL), 'hatching').toBeGreaterThan(300);
    expect(countOf(crop(sheets[3], 0, 0, 130, 60), BLUE), 'the annotation').toBeGreaterThan(200);
    expect(sidesIn(BLUE, sheets[4], 0)).toEqual(ALL_SIDES);
  });

  test('prints in colour what was shown and then hidden', async () => {
    await visit('<section><div class="row ink hatched"></div><button class="row ink"></button></section>');
    await page.evaluate(() => document.querySelector('section').classList.add('away'));
    await frames(page, 5);
    const [sheet] = await print(page, PAPER);
    expect([0, 1].map((n) => sidesIn(RED, sheet, n))).toEqual([ALL_SIDES, ALL_SIDES]);
    expect(countOf(middleOf(sheet, 0), TEAL)).toBeGreaterThan(300);
    expect(countOf(sheet, [0, 0, 0])).toBe(0);
  });

  test('fits dashes and polygons to the paper, and to the screen again afterwards', async () => {
    await visit(`<section>
      <squircle-box class=row border-dash="8 4" border-width=4 border-color=blue></squircle-box>
      <squircle-box class=row points="0 0,100% 0,75% 100%,25% 100%" radius=0 style="background:gold"></squircle-box>
      <squircle-box class=row points="0 0,100% 0,100% 100%,60px 100%" radius=0 style="background:gold"></squircle-box>
      <button class="row ink"></button></section>`);
    const before = await page.screenshot();
    const [sheet] = await print(page, PAPER);
    expect(sidesIn(BLUE, sheet, 0)).toEqual(ALL_SIDES);
    // Half way down, the slopes are at 65 and 335, and at 50.
    expect([58, 72, 328, 342].map((x) => colorAt(sheet, x, 130))).toEqual([WHITE, GOLD, GOLD, WHITE]);
    expect([45, 55, 376].map((x) => colorAt(sheet, x, 210))).toEqual([WHITE, GOLD, GOLD]);
    expect(sidesIn(RED, sheet, 3)).toEqual(ALL_SIDES);
    await expect.poll(async () => before.equals(await page.screenshot())).toBe(true);
  });

  // Firefox leaves the top layer out of the copy that it prints.
  test(`prints a sketch, and one that is fluid ${engine === 'firefox' ? 'as its original' : "at the paper's width"}`, async () => {
    const sketch = (width) =>
      `<div class=row><brush-sketch brush=pen><svg width=${width} height=60><rect width=100% height=60 fill=teal /></svg></brush-sketch></div>`;
    await visit(`<section>${sketch('360')}${sketch('100%')}</section>`);
    const [sheet] = await print(page, PAPER);
    const [fixed, fluid] = [0, 1].map((n) => 1 - countOf(middleOf(sheet, n), WHITE) / 6000);
    const hatched = expect.toSatisfy((share) => share > 0.05 && share < 0.7);
    expect([fixed, fluid]).toEqual([hatched, engine === 'firefox' ? 1 : hatched]);
    expect(countOf(crop(sheet, 386, 100, 12, 60), WHITE), 'beside the fluid one').toBe(720);
  });

  test(`prints an open popover ${engine === 'firefox' ? 'nowhere' : 'once, at its anchor'}`, async () => {
    await visit(`<section><div id=anchor style="margin:200px auto 0;width:40px;height:20px"></div></section>
      <squircle-popover for=anchor trigger=manual open arrow placement=top distance=10
        style="width:100px;height:40px;border:0;box-shadow:none;background:blue"></squircle-popover>
      <section style="break-before:page">Two</section>`);
    const sheets = await print(page, PAPER);
    const counts = sheets.map((sheet) => countOf(sheet, BLUE));
    if (engine === 'firefox') return expect(counts).toEqual([0, 0]);
    expect(counts).toEqual([countOf(crop(sheets[0], 148, 148, 104, 54), BLUE), 0]);
    expect([colorAt(sheets[0], 200, 170), colorAt(sheets[0], 200, 192)]).toEqual([BLUE, BLUE]);
  });
});
