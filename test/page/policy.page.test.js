// Strokes on elements that hold no layers, where the page's policy refuses `data:` images.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { crop, decode } from '../support/pixels.js';
import { putBuild } from '../support/put-build.js';
import { serve } from '../support/serve.js';

const STRICT = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
const CELL = 150;
const ELEMENTS = [
  '<button data-brush=charcoal></button>',
  '<input data-brush=bristle data-brush-color="oklch(0.5 0.2 20 / 0.8)">',
  '<img src=blank.svg data-brush=marker>',
  '<em data-brush=marker data-brush-sides=bottom data-brush-color=blue>two lines of text</em>',
];
const CLASSIC = '<script src=squircle-brush.js></script>';

let site;
beforeAll(async () => {
  site = await serve();
  site.put('blank.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>');
  site.put(
    'cells.css',
    `body{margin:0;display:flex;font:20px/40px serif}em{color:#0000}
    div{flex:none;box-sizing:border-box;width:${CELL}px;padding:30px}
    button,input,img,a{display:block;width:80px;height:60px;border:0;padding:0;background:none;color:#000}`,
  );
  site.put('joined.js', `document.title;${readFileSync('dist/squircle-brush.js', 'utf8')}`);
  site.put('rules.css', '[data-brush]{--brush:charcoal}');
  await putBuild(site, {
    input: ['auto', 'css', 'page/settled'].map((name) => resolve(`dist/${name}.js`)),
    preserveEntrySignatures: 'allow-extension',
    output: { entryFileNames: '[name].js' },
  });
});
afterAll(() => site.close());

/** How far each pixel of the nth cell is from white, at 2x. */
function inkOf(image, n) {
  const { data } = crop(image, 2 * CELL * n, 0, 2 * CELL, image.height);
  return Array.from(
    { length: data.length / 4 },
    (_, i) => 765 - data[4 * i] - data[4 * i + 1] - data[4 * i + 2],
  );
}
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine, { dpr: 2, width: 4 * CELL, height: 140 })));
  afterAll(() => page.close());

  const cells = async () => {
    const image = decode(await page.screenshot());
    return ELEMENTS.map((_, n) => inkOf(image, n));
  };
  const visit = (elements, script, headers) => {
    const body = elements.map((element) => `<div>${element}</div>`).join('');
    const html = `<!doctype html><link rel=stylesheet href=cells.css>${script}${body}`;
    return page.goto(site.put('cells.html', html, headers));
  };
  const change = () =>
    page.evaluate(() => {
      document.querySelector('button').style.cssText = 'width:50px;color:#f80';
      document.querySelector('input').dataset.brush = 'watercolor';
    });

  /** The cells, once all is drawn, two screenshots some frames apart agree, and each has a stroke. */
  const settled = () =>
    eventually(async () => {
      await page.evaluate(
        '(async () => (window.SquircleBrush ?? (await import("/settled.js"))).settled())()',
      );
      const before = await cells();
      await frames(page, 10);
      const now = await cells();
      now.forEach((cell, n) => expect(sum(cell), `ink in cell ${n}`).toBeGreaterThan(0));
      expect(now.map(sum)).toEqual(before.map(sum));
      return now;
    });

  /** A bitmap and a worklet anti-alias differently. A plain line misses over half of the ink. */
  const expectLike = (wanted) =>
    expect
      .poll(async () =>
        (await cells())
          .map((cell, n) => [
            ELEMENTS[n],
            sum(cell.map((value, i) => Math.abs(value - wanted[n][i]))) / sum(wanted[n]),
          ])
          .filter(([, share]) => share > 0.1),
      )
      .toEqual([]);

  test.each([
    ['the classic script', CLASSIC],
    ['a bundle', '<script type=module src=auto.js></script>'],
  ])('%s draws the same strokes as with no policy, and follows changes', async (_, script) => {
    await visit(ELEMENTS, script);
    const first = await settled();
    await change();
    const second = await settled();
    await visit(ELEMENTS, script, STRICT);
    await expectLike(first);
    await change();
    await expectLike(second);
  });

  test('a bundle of the style sheet entry draws the same strokes as with no policy', async () => {
    const script = '<link rel=stylesheet href=rules.css><script type=module src=css.js></script>';
    const buttons = ELEMENTS.map(() => ELEMENTS[0]);
    await visit(buttons, script);
    const wanted = await settled();
    await visit(buttons, script, STRICT);
    await expectLike(wanted);
  });

  test.each([
    ['on a link', '<a href=# data-brush=ink></a>', CLASSIC],
    ['when the script is joined to another', ELEMENTS[0], '<script src=joined.js></script>'],
  ])('an edge is still drawn %s', async (_, element, script) => {
    await visit([element, ...ELEMENTS.slice(1)], script, STRICT);
    const [cell] = await settled();
    // At least a black line of one pixel round the box.
    expect(sum(cell) / 765 / 4).toBeGreaterThan(250);
  });
});
