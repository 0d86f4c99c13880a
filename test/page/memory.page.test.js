import { expect, test } from 'vitest';
import { engines, open } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { serve } from '../support/serve.js';

/** Runs in the page. Each element has a look of its own, so that an unbounded cache would show. */
async function mountAndRemove([first, count]) {
  const frame = () => new Promise(requestAnimationFrame);
  const kinds = [
    (i) => `<squircle-box radius="${i / 1000}"></squircle-box>`,
    (i) => `<squircle-box tier="clippath" style="box-shadow:0 ${i / 1000}px red"></squircle-box>`,
    (i) => `<div id="end${i}" data-squircle data-squircle-radius="${i / 1000}"></div>`,
    (i) =>
      `<button data-squircle data-squircle-radius="${i / 1000}" ${i % 100 === 3 ? 'data-brush' : ''}></button>`,
    (i) =>
      ({
        4: `<brush-border seed="${i}"></brush-border>`,
        9: `<brush-arrow from="end${i - 2}" to="end${i + 3}" draw-after="end${i - 2}">label</brush-arrow>`,
        14: '<brush-sketch><svg width="20" height="20"><circle r="9"/></svg></brush-sketch>',
      })[i % 50] ?? '<squircle-popover></squircle-popover>',
  ];
  for (let start = first; start < first + count; start += 500) {
    document.body.innerHTML = Array.from({ length: 500 }, (_, i) => kinds[i % kinds.length](start + i)).join(
      '',
    );
    (window.refs ??= []).push(...[...document.body.children].map((element) => new WeakRef(element)));
    await frame().then(frame);
  }
  document.body.replaceChildren();
  await frame().then(frame);
}

// Only Chromium lets a test collect garbage and count what is left.
test.runIf(engines.includes('chromium'))(
  '10,000 removed elements are collected, and nothing piles up',
  async ({ onTestFinished }) => {
    const [site, page] = [await serve(), await open('chromium')];
    onTestFinished(() => page.close().finally(site.close));
    await page.goto(
      site.put(
        'page.html',
        '<!doctype html><script src="squircle-brush.js"></script><style>body>*{height:20px;width:40px}</style><body>',
      ),
    );
    const session = await page.context().newCDPSession(page);
    async function census() {
      await eventually(async () => {
        for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
        expect(await page.evaluate(() => window.refs.flatMap((ref) => ref.deref()?.outerHTML ?? []))).toEqual(
          [],
        );
      });
      await page.evaluate('void (refs = [])');
      await session.send('HeapProfiler.collectGarbage');
      return {
        ...(await session.send('Memory.getDOMCounters')),
        ...(await session.send('Runtime.getHeapUsage')),
      };
    }

    await page.evaluate(mountAndRemove, [0, 2000]); // Fills the bounded caches.
    const before = await census();
    await page.evaluate(mountAndRemove, [2000, 8000]);
    // The worker, and its listeners, go a few seconds after the last stroke.
    await eventually(async () => {
      const after = await census();
      expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
      expect(after.nodes).toBeLessThanOrEqual(before.nodes);
      expect(after.usedSize).toBeLessThan(1.5 * before.usedSize);
    });
  },
);
