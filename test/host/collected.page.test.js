import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { serve } from '../support/serve.js';
import { KINDS, STYLE } from './kinds.js';

/** Runs in the page. Each parent is emptied in the frame that its child's paint is asked for, and removed later. */
async function paintAndEmpty({ html, config, annotation }) {
  const { annotate, Kit } = window.SquircleBrush;
  const parents = Array.from({ length: 20 }, () => document.body.appendChild(document.createElement('div')));
  window.kit ??= new Kit();
  window.refs = [];
  for (const [i, parent] of parents.entries()) {
    parent.innerHTML = html;
    const child = parent.firstChild;
    if (config) window.kit.apply(child, config);
    if (annotation) annotate(child, annotation).show();
    // Some are emptied at once, and the rest at each stage of the microtasks in which the library begins.
    for (let turn = 0; turn < i % 5; turn++) await Promise.resolve();
    parent.replaceChildren();
    window.refs.push(new WeakRef(parent), new WeakRef(child));
  }
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  for (const parent of parents) parent.remove();
}

// Only Chromium lets a test collect garbage.
describe.runIf(engines.includes('chromium'))(
  'a parent that is emptied in the frame of its first paint',
  () => {
    let site, page, session;
    beforeAll(async () => {
      [site, page] = await Promise.all([serve(), open('chromium')]);
      session = await page.context().newCDPSession(page);
    });
    afterAll(() => page.close().finally(site.close));

    async function survivors() {
      await frames(page, 2);
      await session.send('HeapProfiler.collectGarbage');
      return page.evaluate(() => window.refs.flatMap((ref) => ref.deref()?.outerHTML ?? []));
    }

    test.each(Object.entries(KINDS))('is collected, and so is its child, with %s', async (_, kind) => {
      await page.goto(
        site.put('page.html', `<!doctype html><script src="squircle-brush.js"></script>${STYLE}<body>`),
      );
      await page.evaluate(paintAndEmpty, kind);
      await expect.poll(survivors).toEqual([]);
    });
  },
);
