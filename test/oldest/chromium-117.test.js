// Draws a sample page in the oldest Chromium that is supported. Neither Debian nor Google keeps a build that old, so it
// comes from a third party's package, which is fetched for this test alone and is no dependency.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { brushNames } from '../../dist/brush.js';
import { frames, launchOptions } from '../support/engines.js';
import { withPassiveScreenshots } from '../support/engines.js';
import { colorAt, crop, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const STROKES = [
  ...brushNames().map((brush) => `<brush-border brush=${brush}></brush-border>`),
  '<brush-border brush=marker color="linear-gradient(red, blue)"></brush-border>',
  '<brush-border brush=ink tier=houdini color="oklch(50% 0.2 20)"></brush-border>',
  '<div data-brush=ink style="content-visibility:auto"></div>',
  '<button data-brush=charcoal></button>',
];
const OTHERS = [
  '<brush-border brush=ink fill=solid fill-color=#f00></brush-border>',
  '<squircle-box radius=30 style="background:#00f"></squircle-box>',
];
/** Each is a box of 100 by 70 pixels in the middle of a cell of 160 by 130. */
const PAGE = `<!doctype html><script src=squircle-brush.js></script>
<style>body{margin:0;display:grid;grid:auto-flow 130px/repeat(6,160px)}body>*{margin:30px;padding:0;border:0;background:none}</style>
${STROKES.join('')}${OTHERS.join('')}`;

let folder, browser, site;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'chromium-117-'));
  const run = (command, args, input) => execFileSync(command, args, { cwd: folder, input, encoding: 'utf8' });
  run('tar', ['-xf', run('npm', ['pack', '--silent', '@sparticuz/chromium@117.0.0']).trim()]);
  const unpacked = (name) => brotliDecompressSync(readFileSync(join(folder, 'package/bin', name)));
  const executablePath = join(folder, 'chromium');
  writeFileSync(executablePath, unpacked('chromium.br'), { mode: 0o755 });
  run('tar', ['-x'], unpacked('swiftshader.tar.br'));
  const { args } = launchOptions.chromium;
  [browser, site] = await Promise.all([chromium.launch({ executablePath, args }), serve()]);
});
afterAll(async () => {
  await browser?.close();
  site?.close();
  rmSync(folder, { recursive: true, force: true });
});

function pigment(image, ...rectangle) {
  const { data } = crop(image, ...rectangle);
  return data.reduce((sum, value, i) => sum + (i % 4 === 1 ? 1 - value / 255 : 0), 0);
}

test('Chromium 117 draws each stroke round its box, and nothing over the content', async () => {
  expect(browser.version()).toMatch(/^117\./);
  const page = withPassiveScreenshots(await browser.newPage({ viewport: { width: 960, height: 520 } }));
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(site.put('sample.html', PAGE));
  await frames(page, 20);
  const image = decode(await page.screenshot());
  const cellOf = (i) => [(i % 6) * 160, Math.floor(i / 6) * 130];
  STROKES.forEach((html, i) => {
    const [x, y] = cellOf(i);
    expect(pigment(image, x + 50, y + 90, 60, 20), html).toBeGreaterThan(15);
    expect(pigment(image, x + 55, y + 55, 50, 20), html).toBe(0);
  });
  const [filled, box] = OTHERS.map((_, i) => cellOf(STROKES.length + i));
  expect(colorAt(image, filled[0] + 80, filled[1] + 65)[1]).toBeLessThan(20);
  expect([colorAt(image, box[0] + 80, box[1] + 65), colorAt(image, box[0] + 33, box[1] + 33)]).toEqual([
    [0, 0, 255],
    [255, 255, 255],
  ]);
  expect(errors).toEqual([]);
});
