// A form stays usable: focus and errors show on every control that has a stroke.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { crop, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';
import { CONTROLS } from './controls.js';

const isRed = ([red, green, blue]) => red > 150 && green < 110 && blue < 110;
const isBlue = ([red, green, blue]) => blue > 150 && red < 110 && green < 110;
const isDark = (color) => Math.max(...color) < 110;

function luminance(color) {
  const [red, green, blue] = color.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(a, b) {
  const [darker, lighter] = [luminance(a), luminance(b)].sort((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}

let site;
beforeAll(async () => void (site = await serve()));
afterAll(() => site.close());

describe.each(engines)('in %s', (engine) => {
  let page;
  // A small window of WebKit's is never given the focus.
  const view = engine === 'webkit' ? {} : { width: 450, height: 200 };
  beforeAll(async () => void (page = await open(engine, view)));
  afterAll(() => page.close());

  async function visit(css, body) {
    const head = `<script src=squircle-brush.js data-css></script><style>body{margin:50px}*{caret-color:#0000}::selection{background:none}${css}</style>`;
    await page.goto(site.put('form.html', `<!doctype html>${head}${body}`));
  }

  /** `[red, green, blue]` for each pixel, once all is drawn. */
  async function pixels() {
    await frames(page, 3);
    await page.evaluate('SquircleBrush.settled()');
    const { data } = crop(decode(await page.screenshot()), 0, 0, 450, 200);
    return Array.from({ length: data.length / 4 }, (_, i) => [data[4 * i], data[4 * i + 1], data[4 * i + 2]]);
  }

  const count = async (test) => (await pixels()).filter(test).length;

  /** How many pixels the first Tab changes by 3 to 1 or more. */
  async function focusArea(css, body) {
    await visit(css, body);
    const before = await pixels();
    await page.keyboard.press('Tab');
    return (await pixels()).filter((color, i) => contrast(color, before[i]) >= 3).length;
  }

  // WebKit's own ring is a pale blue, so there the page has one.
  const ring = engine === 'webkit' ? ':focus-visible{outline:2px solid CanvasText}' : '';

  // WebKit's Tab key passes over any colour well.
  const reachable = Object.keys(CONTROLS).filter((name) => engine !== 'webkit' || name !== 'color');

  it.each(reachable)('focus shows on a %s', async (name) => {
    const control = CONTROLS[name].replace('ATTRIBUTES', 'data-brush=marker data-brush-thickness=6');
    // A line of one pixel round a checkbox.
    expect(await focusArea(ring, control)).toBeGreaterThan(50);
  });

  it.each([
    ['a light page', ''],
    ['a dark page', ':root{color-scheme:dark}'],
    [
      'a page that is dark with no colour scheme',
      'body{background:#111;color:#fff}button{background:#111;color:#fff}',
    ],
  ])('the ring of a button lies clear of its stroke, on %s', async (_, css) => {
    const button = '<button style="--brush:marker;--brush-thickness:6;width:200px;height:40px"></button>';
    // Its edge is about 450px long.
    expect(
      await focusArea(ring + css + (ring && ':focus-visible{outline-color:#777}'), button),
    ).toBeGreaterThan(450);
  });

  it.runIf(engine === 'chromium')('the ring of a button shows in forced colours', async () => {
    await page.emulateMedia({ forcedColors: 'active' });
    const area = await focusArea('', '<button style="--brush:pen;width:200px;height:40px"></button>');
    await page.emulateMedia({ forcedColors: 'none' });
    expect(area).toBeGreaterThan(450);
  });

  const FIELD =
    'input{--brush:pen;--brush-thickness:3;width:200px;height:40px;border:1px solid #bbb;outline:0}';

  it.each([
    ['border', 'border-color:#00f'],
    ['border that fades in', 'border-color:#00f;transition:border-color 20ms'],
    ['shadow', 'box-shadow:0 0 0 1px #00f'],
  ])("a field's focus %s becomes a ring", async (_, focused) => {
    await visit(`${FIELD}input:focus{${focused}}`, '<input><input style=opacity:0>');
    expect(await count(isBlue)).toBe(0);
    await page.keyboard.press('Tab');
    await expect.poll(() => count(isBlue)).toBeGreaterThan(800);
    await page.keyboard.press('Tab');
    await expect.poll(() => count(isBlue)).toBe(0);
    expect(await page.evaluate('getComputedStyle(document.querySelector("input")).outlineStyle')).toBe(
      'none',
    );
  });

  it('a field whose stroke shows the focus gets no ring', async () => {
    await visit(`${FIELD}input:focus{border-color:#00f;--brush-color:#f00}`, '<input>');
    await pixels();
    await page.keyboard.press('Tab');
    expect(await count(isRed)).toBeGreaterThan(400);
    expect(await count(isBlue)).toBe(0);
  });

  it.each([
    [
      ':invalid',
      'input:invalid{border-color:#e00}',
      'required',
      'field.value = 1, field.dispatchEvent(new Event("input", { bubbles: true }))',
      isRed,
    ],
    ['a class', 'input.wrong{border-color:#e00}', 'class=wrong', 'field.className = ""', isRed],
    [
      'aria-invalid',
      'input[aria-invalid]{border-color:#00e}',
      'aria-invalid=true',
      'field.removeAttribute("aria-invalid")',
      isBlue,
    ],
  ])('an error border by %s colours the stroke', async (_, css, attribute, mend, isError) => {
    await visit(FIELD + css, `<input id=field ${attribute}>`);
    expect(await count(isError)).toBeGreaterThan(400);
    await page.evaluate(mend);
    expect(await count(isError)).toBe(0);
    expect(await count(isDark)).toBeGreaterThan(400);
  });

  it.each([
    ['a select', '<select class=dark><option>One</select>'],
    [
      'a field with an icon',
      `<input class=dark style="background-image:linear-gradient(#222,#222);background-size:9px 9px;background-repeat:no-repeat">`,
    ],
    ['a card that clips its text', '<div class=dark style="overflow:hidden"><p>One</p></div>'],
  ])('red pencil is not backed with white on %s', async (_, body) => {
    const css = `:root{color-scheme:dark}.dark{--brush:pencil;--brush-color:#f00;width:200px;height:40px;color:#fff;background:#222}`;
    await visit(css, body);
    const shown = await pixels();
    // Text may have coloured fringes.
    expect(
      shown.filter(
        ([red, green, blue]) =>
          red > 200 && green > 70 && green < 170 && Math.abs(green - blue) < 4 && red - green > 60,
      ).length,
    ).toBeLessThan(10);
    expect(shown.filter(isRed).length).toBeGreaterThan(100);
  });

  it('a button whose border and background are both important gets a plain line', async () => {
    await visit(
      'button{--brush:pen;--brush-color:#f00;width:200px;height:40px;border:0!important;background:#eee!important}',
      '<button></button>',
    );
    expect(await count(isRed)).toBeGreaterThan(400);
  });

  it.each([
    ['a stroke', '<brush-border contenteditable color=#f00 brush=pen></brush-border>'],
    [
      'scooped corners',
      '<squircle-box contenteditable shape=scoop tier=clippath style="overflow:auto;border:2px solid #f00"></squircle-box>',
    ],
  ])('an empty editable tag with %s takes typing', async (_, tag) => {
    await visit('[contenteditable]{padding:20px}', tag);
    expect(await count(isRed)).toBeGreaterThan(400);
    await page.mouse.click(200, 75);
    for (const key of 'ab') await page.keyboard.press(key);
    expect(await page.evaluate('document.body.textContent')).toBe('ab');
    expect(await count(isRed)).toBeGreaterThan(400);
  });
});
