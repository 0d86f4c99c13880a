// A chunk that fails to load leaves the plain result and one warning, and is tried again.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { engines, frames, open } from '../support/engines.js';
import { colorAt, decode } from '../support/pixels.js';

const [WHITE, RED, BLUE] = ['255,255,255', '255,0,0', '0,0,255'];
const INK = 'data-brush=ink data-brush-color=blue data-brush-thickness=12 data-brush-wobble=0';

/** Each box is red, 240 by 120 at (50, 50), with a radius of 50px. `module` is in the chunk that fails. */
const CASES = {
  'the costly strategies': {
    entry: 'squircle-box',
    module: 'strategies/costly/index',
    html: '<squircle-box id=box shape=scoop tier=clippath style="background:linear-gradient(red,red)"></squircle-box>',
    at: [80, 80],
    colors: [RED, WHITE],
  },
  'the border shapes': {
    entry: 'squircle-box',
    module: 'box/border-shape/index',
    html: '<squircle-box id=box border-shape=circle()></squircle-box>',
    at: [80, 80],
    colors: [RED, WHITE],
  },
  'the brushes': {
    entry: 'auto',
    module: 'attach/brushes',
    html: `<div id=box ${INK}></div>`,
    at: [150, 172],
    colors: [WHITE, BLUE],
  },
  "the style sheet entry's engine": {
    entry: 'css',
    module: 'attach/attached-element',
    html: '<style>#box{--squircle-shape:scoop}</style><div id=box></div>',
    at: [80, 80],
    colors: [RED, WHITE],
  },
  'the masks': {
    entry: 'brush-border',
    module: 'mask/masking',
    html: '<brush-border id=box brush=watercolor mask draw=load></brush-border>',
    at: [150, 50],
    colors: [RED, WHITE],
  },
  // The page makes the ink itself meanwhile.
  "the worker's script": {
    entry: 'brush-border',
    module: 'ink.worker',
    html: `<brush-border id=box ${INK}></brush-border>`,
    at: [150, 172],
    colors: [BLUE, BLUE],
  },
};

const HEAD = `<!doctype html><style>#box{display:block;position:absolute;left:50px;top:50px;width:240px;height:120px;border-radius:50px;background:red}</style>
  <script>problems = []; console.warn = (text) => problems.push(text); onerror = onunhandledrejection = (event) => problems.push('uncaught: ' + (event.reason ?? event))</script>`;

/** Serves a case, and answers 503 for its chunk until `state.isMended` is set. It first waits for `state.held`. */
async function serveCase({ entry, module, html }) {
  const chunks = await bundle(`import './dist/${entry}.js'`);
  const failing = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.includes(module)));
  const state = { isMended: false, isServed: false };
  const server = createServer(async ({ url }, response) => {
    const chunk = chunks.find(({ fileName }) => url.includes(fileName));
    if (chunk === failing) await state.held;
    if (chunk === failing && !state.isMended) return response.writeHead(503).end();
    state.isServed ||= chunk === failing;
    response.writeHead(200, { 'content-type': chunk ? 'text/javascript' : 'text/html' });
    response.end(chunk?.code ?? `${HEAD}${html}<script type=module src=/${chunks[0].fileName}></script>`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    state,
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine, { width: 450, height: 250 })));
  afterAll(() => page.close());

  const poll = (read) => expect.poll(read, { timeout: 45_000, interval: 100 });

  test.for(Object.entries(CASES))('%s', async ([, one], { onTestFinished }) => {
    const { state, url, close } = await serveCase(one);
    onTestFinished(close);
    const color = async () =>
      colorAt(decode(await page.screenshot()), ...one.at)
        .map((value) => 255 * Math.round(value / 255))
        .join();
    const warning = [expect.stringContaining('did not load')];
    await page.goto(url);
    await poll(() => page.evaluate('problems')).toEqual(warning);
    await poll(color).toBe(one.colors[0]);
    state.isMended = true;
    await poll(() => state.isServed).toBe(true);
    await poll(color).toBe(one.colors[1]);
    expect(await page.evaluate('problems')).toEqual(warning);
  });

  test('a mask that is to be painted in stays blank while its code comes', async ({ onTestFinished }) => {
    const { state, url, close } = await serveCase({ ...CASES['the masks'], html: '<body>' });
    onTestFinished(close);
    let release;
    Object.assign(state, { isMended: true, held: new Promise((resolve) => (release = resolve)) });
    const colors = async () => {
      const image = decode(await page.screenshot());
      return [colorAt(image, 150, 110), colorAt(image, 400, 110)].map((color) => color.slice(0, 3).join());
    };
    await page.goto(url);
    await page.evaluate(() => {
      addEventListener('drawn', () => window.problems.push('drawn'));
      document.body.innerHTML = ['draw=load duration=1', 'style=left:300px']
        .map((more) => `<brush-border id=box brush=ink mask ${more}></brush-border>`)
        .join('');
    });
    await frames(page, 6);
    expect([await colors(), await page.evaluate('problems')]).toEqual([[WHITE, RED], []]);
    release();
    await poll(() => page.evaluate('problems')).toEqual(['drawn']);
    await poll(async () => (await colors())[0]).toBe(RED);
  });
});
