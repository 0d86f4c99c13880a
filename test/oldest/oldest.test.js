// The oldest Chromium and Firefox that are supported draw all that the newest do.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { brushNames } from '../../dist/brush.js';
import { reference, SCREEN, shoot } from '../box/parity.js';
import { frames } from '../support/engines.js';
import { colorAt, countOf, crop, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';
import { fetchChromium } from './chromium.js';
import { findFirefox } from './firefox.js';

const STROKES = [
  ...brushNames().map((brush) => `<brush-border brush=${brush}></brush-border>`),
  '<brush-border brush=marker color="linear-gradient(red, blue)"></brush-border>',
  '<brush-border brush=ink tier=houdini color="oklch(50% 0.2 20)"></brush-border>',
  '<div data-brush=ink style="content-visibility:auto"></div>',
  '<button data-brush=charcoal></button>',
  '<brush-sketch brush=ink><svg width=100 height=70 display=block><path d="M3 3h94v64H3z" fill=none stroke=#000 stroke-width=4 /></svg></brush-sketch>',
];
const GRADIENT = 'background:linear-gradient(#00f,#00e)';
const TRIANGLE = 'points="50% 0,100% 100%,0 100%" radius=0';
/** Each is blue at the middle of its foot, and leaves its top left corner bare. */
const SHAPES = [
  '<squircle-box radius=30 style="background:#00f"></squircle-box>',
  `<squircle-box radius=30 shape=bevel style="${GRADIENT};border:2px solid #00f"></squircle-box>`,
  `<squircle-box ${TRIANGLE} style="${GRADIENT};border:2px solid #00f"></squircle-box>`,
  `<squircle-box ${TRIANGLE} tier=houdini style="background:#00f"></squircle-box>`,
  `<squircle-box border-shape="polygon(50% 0,100% 100%,0 100%)" style="${GRADIENT};border:2px solid #00f"></squircle-box>`,
  '<brush-border brush=monoline wobble=0 mask radius=30 style="background:#00f"></brush-border>',
  '<squircle-box radius=30 border-width=12 border-gradient="linear-gradient(#00f,#00e)"></squircle-box>',
  '<brush-border brush=ink radius=30 mark=none fill=solid fill-color="oklch(45.2% 0.313 264.05)"></brush-border>',
];
/** Each is a box of 100 by 70 pixels in the middle of a cell of 160 by 130. */
const PAGE = `<!doctype html><script>errors=[];onerror=(message)=>errors.push(message)</script>
<script src=squircle-brush.js></script>
<style>body{margin:0;display:grid;grid:auto-flow 130px/repeat(6,160px)}body>*{margin:30px;padding:0;border:0;background:none}</style>
${STROKES.join('')}${SHAPES.join('')}`;
const ROWS = Math.ceil((STROKES.length + SHAPES.length) / 6);
const cellOf = (i) => [(i % 6) * 160, Math.floor(i / 6) * 130];

function pigment(image, ...rectangle) {
  const { data } = crop(image, ...rectangle);
  return data.reduce((sum, value, i) => sum + (i % 4 === 1 ? 1 - value / 255 : 0), 0);
}

let site, missesOf;
beforeAll(async () => {
  site = await serve();
  missesOf = await reference(site);
});
afterAll(() => site.close());

describe.for([
  { name: 'Chromium 117', agent: /Chrome\/117\./, get: fetchChromium, tiers: ['auto', 'houdini'] },
  { name: 'Firefox 129', agent: /Firefox\/129\./, get: findFirefox, tiers: ['auto'] },
])('$name', ({ name, agent, get, tiers }) => {
  const browser = get();
  afterAll(() => browser?.remove?.());

  test.runIf(browser).each(tiers)('on the tier %s draws what corner-shape draws', async (tier) => {
    const shots = await shoot(site, await browser.open(SCREEN), tier);
    expect(missesOf(`${name} ${tier}`, shots)).toEqual([]);
  });

  test.runIf(browser)('draws each stroke round its box, and each shape', async ({ onTestFinished }) => {
    const page = await browser.open({ dpr: 1, width: 960, height: 130 * ROWS });
    onTestFinished(() => page.close());
    await page.goto(site.put('sample.html', PAGE));
    expect(await page.evaluate(() => navigator.userAgent)).toMatch(agent);
    await frames(page, 5);
    await page.evaluate(() => window.SquircleBrush.settled());
    const image = decode(await page.screenshot());
    STROKES.forEach((html, i) => {
      const [x, y] = cellOf(i);
      expect(pigment(image, x + 50, y + 90, 60, 20), html).toBeGreaterThan(15);
      expect(pigment(image, x + 55, y + 55, 50, 20), html).toBe(0);
    });
    SHAPES.forEach((html, i) => {
      const [x, y] = cellOf(STROKES.length + i);
      expect(countOf(crop(image, x + 75, y + 90, 10, 4), [0, 0, 255]), html).toBe(40);
      expect(colorAt(image, x + 33, y + 33), html).toEqual([255, 255, 255]);
    });
    expect(await page.evaluate(() => window.errors)).toEqual([]);
  });
});
