// A bundle fetches the worker and the costly strategies when they are first needed. The classic script holds it all.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { engines, frames, open } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { decode, strays } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const CASES = {
  'a fill': '<brush-border brush=ink color=blue fill=hatch style="width:200px;height:150px"></brush-border>',
  'a gradient':
    '<brush-border brush=ink color=linear-gradient(blue,red) style="width:200px;height:150px"></brush-border>',
  'a contained box':
    '<brush-border brush=ink color=blue style="width:200px;height:150px;contain:paint"></brush-border>',
  'a smoothed polygon':
    '<brush-border brush=ink color=blue points="0 0,100% 0,50% 100%" smooth=spline style="width:200px;height:150px;background:gold"></brush-border>',
};

/** It shares the engine, and must not disturb the other stroke. */
const ANNOTATED = "annotate(document.querySelector('h1'), { type: 'underline', animate: false }).show()";

/** Strokes are blue, and nothing else is. */
const bluePixels = ({ data }) => data.filter((value, i) => i % 4 === 2 && value - data[i - 2] > 200).length;

const site = await serve();
afterAll(() => site.close());
const chunks = await bundle(
  "import './dist/brush-border.js'; import { annotate } from './dist/annotate.js'; window.annotate = annotate",
);
const [entry] = chunks.map(({ fileName, code }) => site.put(fileName, code));

describe.each(engines)('%s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine)));
  afterAll(() => page.close());

  const shot = async () => (
    await page.evaluate('window.SquircleBrush?.settled()'),
    await frames(page, 4),
    decode(await page.screenshot())
  );
  const load = (scripts, html) =>
    page.goto(
      site.put('page.html', `<!doctype html><body style="margin:40px"><h1>Title</h1>${html}${scripts}`),
    );

  it('fetches only the worker for a plain border', async () => {
    await load(
      `<script type=module src="${entry}"></script>`,
      '<brush-border brush=ink color=blue>Text</brush-border>',
    );
    await expect.poll(async () => bluePixels(await shot())).toBeGreaterThan(0);
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    expect(fetched.filter((name) => name.endsWith('.js'))).toEqual([
      entry,
      expect.stringContaining('ink.worker'),
    ]);
  });

  for (const [name, html] of Object.entries(CASES)) {
    it.each(['', ANNOTATED])(`draws ${name} as the classic script does %s`, async (script) => {
      await load(
        `<script src="squircle-brush.js"></script><script>const { annotate } = SquircleBrush; ${script}</script>`,
        html,
      );
      const expected = await eventually(async () => {
        const image = await shot();
        expect(bluePixels(image)).toBeGreaterThan(0);
        return image;
      });
      await load(`<script type=module>import '${entry}'; ${script}</script>`, html);
      await expect.poll(async () => strays(await shot(), expected).length).toBe(0);
    });
  }
});
