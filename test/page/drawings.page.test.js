// Arrows, sketches and masks keep the promises that frames do: under a policy, on a still page, and once removed.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, framesAsked, open } from '../support/engines.js';
import { countOf, decode, strays } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const SKETCH = `<brush-sketch brush=crayon><svg width=90 height=70><rect id=bar x=5 y=5 width=80 height=60 fill=blue /></svg></brush-sketch>`;
const DRAWINGS = `<main><b id=word>A word</b>${SKETCH}<brush-arrow from=word to=bar brush=ink color=red>label</brush-arrow>
  <brush-border brush=bristle mask></brush-border>
  <p hidden>${SKETCH}</p><p class=flat>${SKETCH}</p><p class=invisible>${SKETCH}</p></main>`;
const CSS = `main{display:flex;gap:120px;margin:30px}p{position:absolute}.flat{scale:0}.invisible{visibility:hidden}
  brush-border{width:100px;background:lime}`;
const POLICY = "default-src 'self'; img-src data:; require-trusted-types-for 'script'";

let site;
beforeAll(async () => {
  site = await serve();
  site.put('drawings.css', CSS);
});
afterAll(() => site.close());

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine, { width: 600, height: 200 })));
  afterAll(() => page.close());

  async function visit(headers) {
    const head =
      '<!doctype html><link rel=stylesheet href=drawings.css><script src=squircle-brush.js></script>';
    await page.goto(site.put('drawings.html', head + DRAWINGS, headers));
    await page.evaluate(() => window.SquircleBrush.settled());
    return decode(await page.screenshot());
  }

  test('they look the same under a policy that refuses the worker and inline styles', async () => {
    const free = await visit();
    expect(countOf(free, [255, 0, 0]), 'the arrow').toBeGreaterThan(100);
    expect(countOf(free, [0, 0, 255]), 'hatching').toSatisfy((count) => count > 300 && count < 3500);
    expect(countOf(free, [0, 255, 0]), 'the masked box').toSatisfy((count) => count > 3000 && count < 6800);
    expect(strays(free, await visit({ 'content-security-policy': POLICY })).length).toBe(0);
  });

  test('a still page comes to ask for no frame', async () => {
    await visit();
    await expect.poll(() => framesAsked(page, 20)).toBe(0);
  });

  // Only Chromium lets a test collect garbage.
  test.runIf(engine === 'chromium')('they are collected once removed', async () => {
    await visit();
    await page.evaluate(() => {
      window.refs = Array.from(document.querySelectorAll('main *'), (element) => new WeakRef(element));
      document.querySelector('main').remove();
    });
    const session = await page.context().newCDPSession(page);
    async function survivors() {
      await frames(page, 2);
      await session.send('HeapProfiler.collectGarbage');
      return page.evaluate(() => window.refs.flatMap((ref) => ref.deref()?.localName ?? []));
    }
    await expect.poll(survivors).toEqual([]);
  });
});
