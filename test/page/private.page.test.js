// Firefox as Tor Browser, Mullvad Browser and LibreWolf set it up: a canvas that is read back gives junk.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, launchOptions, open } from '../support/engines.js';
import { hasPoppler, print } from '../support/paper.js';
import { countOf, crop, decode, strays } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const PAGE = `<!doctype html><script src=squircle-brush.js></script>
  <style>body{margin:0}body>*{float:left;box-sizing:border-box;margin:20px;width:120px;height:80px;border:0;background:none}</style>
  <button data-brush=ink data-brush-color=red></button>
  <squircle-box radius=30 style="border:4px solid navy;background:gold"></squircle-box>
  <squircle-box radius=30 shape=bevel style="background:gold;box-shadow:4px 4px teal"></squircle-box>
  <brush-border brush=ink thickness=8 color="oklch(50% 0.2 260)"></brush-border>
  <brush-border brush=ink thickness=8 color="linear-gradient(in oklch,red,blue)"></brush-border>
  <brush-sketch brush=marker><svg width=120 height=80><rect width=120 height=80 fill=teal /></svg></brush-sketch>
  <div data-brush=bristle data-brush-mask style="background:purple"></div>
  <squircle-box border-shape="ellipse()" style="border:4px solid navy;background:gold"></squircle-box>`;

describe.runIf(engines.includes('firefox'))('Firefox that resists fingerprinting', () => {
  let site, page;

  async function shoot(page) {
    await page.goto(site.put('private.html', PAGE));
    await frames(page, 5);
    await page.evaluate(() => window.SquircleBrush.settled());
    return crop(decode(await page.screenshot()), 0, 0, 800, 240);
  }

  beforeAll(async () => {
    site = await serve();
    const firefoxUserPrefs = {
      ...launchOptions.firefox.firefoxUserPrefs,
      'privacy.resistFingerprinting': true,
    };
    page = await open('firefox', { dpr: 1, launch: { firefoxUserPrefs } });
  });
  afterAll(async () => {
    await page.close();
    site.close();
  });

  test('draws what it otherwise would', async ({ onTestFinished }) => {
    const usual = await open('firefox');
    onTestFinished(() => usual.close());
    const [expected, got] = [await shoot(usual), await shoot(page)];
    const blank = await page.evaluate(() => [
      ...document.createElement('canvas').getContext('2d').getImageData(0, 0, 4, 4).data,
    ]);
    expect(blank.some(Boolean), 'a blank canvas reads back as junk').toBe(true);
    expect(countOf(got, [5, 89, 210], 20), 'pixels of the oklch() colour').toBeGreaterThan(1000);
    expect(strays(expected, got).length).toBeLessThan(100);
  });

  test.runIf(hasPoppler)("prints a plain line in the colour of a button's stroke", async () => {
    await shoot(page);
    const [sheet] = await print(page, { width: 800, height: 400 });
    expect(countOf(crop(sheet, 0, 0, 160, 120), [255, 0, 0])).toBeGreaterThan(400);
    expect(countOf(crop(sheet, 40, 40, 80, 40), [255, 255, 255], 0)).toBe(80 * 40);
  });
});
