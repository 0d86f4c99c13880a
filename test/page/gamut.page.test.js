// Chromium holds a screenshot to sRGB even on a Display P3 screen, so the gamut is read from the images that it is given.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, launchOptions, open } from '../support/engines.js';
import { colorAt, countOf, crop, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const GREEN = 'color(display-p3 0.2 0.8 0.2)';
const IN_P3 = [51, 204, 51];
const CASES = [
  `<brush-border brush=ink thickness=12 color="${GREEN}"></brush-border>`,
  `<brush-border brush=ink thickness=12 color="linear-gradient(${GREEN},${GREEN})"></brush-border>`,
  `<brush-border id=changed brush=ink thickness=12 color=red></brush-border>`,
  `<brush-border brush=ink thickness=12 fill=hatch color="${GREEN}" style="height:500px"></brush-border>`,
  `<button data-brush=ink data-brush-thickness=12 data-brush-color="${GREEN}"></button>`,
  `<squircle-box tier=clippath shape=bevel style="border:12px solid ${GREEN}"></squircle-box>`,
];
const PAGE = `<!doctype html><script src=squircle-brush.js></script><style>body{margin:0}
  body>*{float:left;box-sizing:border-box;margin:20px;width:70px;height:70px;border:0;background:none}</style>
  <body>${CASES.join('')}<div style="background:${GREEN}"></div>`;

/** The bytes, in P3, of the nth element's canvases and border image. */
async function bytesOf(n) {
  const element = document.body.children[n];
  const images = [...(element.shadowRoot?.querySelectorAll('canvas') ?? [])];
  const [, src] = /url\("(.*)"/.exec(getComputedStyle(element).borderImageSource) ?? [];
  if (src) images.push(Object.assign(new Image(), { src }));
  await images.at(-1).decode?.();
  return images.flatMap((image) => {
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
      colorSpace: 'display-p3',
    });
    context.drawImage(image, 0, 0);
    return [...context.getImageData(0, 0, image.width, image.height).data];
  });
}

describe.runIf(engines.includes('chromium'))('on a Display P3 screen', () => {
  let site, page, screen;
  beforeAll(async () => {
    site = await serve();
    const args = [...launchOptions.chromium.args, '--force-color-profile=display-p3-d65'];
    page = await open('chromium', { launch: { args } });
    await page.goto(site.put('gamut.html', PAGE));
    await frames(page, 5);
    await page.evaluate((color) => {
      document.getElementById('changed').color = color;
      return window.SquircleBrush.settled();
    }, GREEN);
    screen = decode(await page.screenshot());
  });
  afterAll(async () => {
    await page.close();
    site.close();
  });

  test.each(CASES.map((html, n) => [html, n]))('%s keeps a colour beyond sRGB', async (_, n) => {
    expect(countOf({ data: await page.evaluate(bytesOf, n) }, IN_P3, 3)).toBeGreaterThan(500);
    // The screenshot brings a canvas into sRGB a little otherwise than a background.
    const background = colorAt(screen, 110 * CASES.length + 55, 55);
    expect(countOf(crop(screen, 110 * n, 0, 110, 110), background, 20)).toBeGreaterThan(500);
  });
});
