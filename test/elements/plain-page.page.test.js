// The classic script alone, in pages with no tooling round them.
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, open } from '../support/engines.js';
import { colorAt, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const FILES = {
  'listen.js': `window.heard = [];
    for (const level of ['log', 'warn', 'error']) console[level] = (message) => heard.push(String(message));
    addEventListener('error', (event) => heard.push(event.message));
    addEventListener('unhandledrejection', (event) => heard.push(String(event.reason)));`,
  'page.css': `body>*{position:absolute;top:20px;box-sizing:border-box;width:100px;height:100px;color:blue}
    squircle-box,div{background:red;border:4px solid}squircle-box{left:20px}brush-border{left:140px}div{left:260px}`,
  'page.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="page.css"><link rel="stylesheet" href="page.css">
    <script src="listen.js"></script><script src="squircle-brush.js"></script>
    <squircle-box data-radius="40" data-shape="bevel"></squircle-box>
    <brush-border data-brush="ink" data-thickness="6"></brush-border>
    <div data-squircle data-squircle-radius="40" data-squircle-shape="bevel"></div>`,
};

function expectBevels(image, lefts) {
  for (const left of lefts) {
    const diagonal = [16, 21, 30].map((depth) => colorAt(image, left + depth, 20 + depth));
    expect(diagonal.map(String), `at ${left}`).toEqual(['255,255,255', '0,0,255', '255,0,0']);
  }
}

async function expectAllDrawn(page) {
  await page.evaluate('SquircleBrush.settled()');
  const image = decode(await page.screenshot());
  expectBevels(image, [20, 260]);
  const acrossTheStroke = Array.from({ length: 12 }, (_, i) => colorAt(image, 234 + i, 70)[0]);
  expect(Math.min(...acrossTheStroke)).toBeLessThan(80);
  expect(await page.evaluate('heard')).toEqual([]);
}

describe.each(engines)('%s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine)));
  afterAll(() => page.close());

  test('draws from file:// with an empty console', async ({ onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), 'page-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
    copyFileSync('dist/squircle-brush.js', join(folder, 'squircle-brush.js'));
    const logged = [];
    page.on?.('console', (message) => logged.push(message.text()));
    await page.goto(pathToFileURL(join(folder, 'page.html')).href);
    await expectAllDrawn(page);
    expect(logged).toEqual([]);
  });

  test('draws corners from the smaller script, which says that it has no brushes', async ({
    onTestFinished,
  }) => {
    const site = await serve();
    onTestFinished(() => site.close());
    for (const [name, text] of Object.entries(FILES)) site.put(name, text);
    const html = `${FILES['page.html'].replace('squircle-brush.js"', 'squircle-corners.js" data-css')}
      <p style="margin:0;left:380px;background:red;border:4px solid;border-radius:40px;corner-shape:bevel"></p>
      <b data-brush=ink></b><i data-brush=pen></i>`;
    await page.goto(site.put('page.html', html));
    await page.evaluate('SquircleBrush.settled()');
    expectBevels(decode(await page.screenshot()), [20, 260, 380]);
    expect(await page.evaluate('heard')).toEqual([expect.stringContaining('load squircle-brush.js')]);
  });

  test('draws under a strict content security policy', async ({ onTestFinished }) => {
    const site = await serve();
    onTestFinished(() => site.close());
    const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
    await page.goto(
      Object.entries(FILES)
        .map(([name, text]) => site.put(name, text, headers))
        .at(-1),
    );
    await expectAllDrawn(page);
  });
});
