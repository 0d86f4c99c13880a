// The Tailwind classes, through a real Tailwind build, beside the CSS that each stands for.
import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { brushNames } from '../../../src/brush/names.ts';
import { engines, launchOptions, open } from '../../support/engines.js';
import { crop, decode, strays } from '../../support/pixels.js';
import { serve } from '../../support/serve.js';

const RED = 'oklch(63.7% 0.237 25.331)';

/** Classes, and the same in CSS. The page is wider than `md`, and the pointer is on the first. */
const CASES = [
  ['corner-bevel hover:corner-notch', 'corner-shape:notch'],
  ['corner-squircle', 'corner-shape:squircle'],
  ['corner-scoop md:corner-bevel xl:corner-notch', 'corner-shape:bevel'],
  ['corner-bevel dark:corner-scoop', 'corner-shape:scoop'],
  ['corner-[bevel_superellipse(-2)]', 'corner-shape:bevel superellipse(-2)'],
  ['corner-br-scoop corner-b-bevel corner-square', 'corner-shape:square square scoop bevel'],
  ['corner-ss-notch corner-e-bevel', 'corner-shape:notch bevel bevel round'],
  ['corner-smooth', '--squircle-smoothing:.6'],
  ['corner-smooth-100', '--squircle-smoothing:1'],
  ['brush-oil-pastel brush-color-red-500', `--brush:oil-pastel;--brush-color:${RED}`],
  ['brush-ink dark:brush-none', ''],
  ['brush-[marker] brush-thickness-4 brush-seed-7', '--brush:marker;--brush-thickness:4px;--brush-seed:7'],
  ['brush-pen brush-mark-circle', '--brush:pen;--brush-mark:circle'],
  [
    'brush-crayon brush-fill-cross-hatch brush-fill-color-red-500/50',
    `--brush:crayon;--brush-fill:cross-hatch;--brush-fill-color:${RED.replace(')', ' / .5)')}`,
  ],
  ['brush-ink brush-draw-manual', '--brush:ink;--brush-draw:manual'],
];
const [CELL, COLUMNS] = [140, 6];
const VIEW = { width: CELL * COLUMNS, height: CELL * Math.ceil(CASES.length / COLUMNS) };

async function build(classes) {
  const [theme, ours] = ['node_modules/tailwindcss/index.css', 'dist/tailwind.css'].map((path) =>
    readFileSync(path, 'utf8'),
  );
  return (await compile(`${theme}${ours}@custom-variant dark (.dark &);`)).build(classes);
}

test('every brush has a class, and a wrong word has none', async () => {
  const css = await build([...brushNames().map((name) => `brush-${name}`), 'brush-inky', 'corner-t-wavy']);
  expect([...css.matchAll(/--brush: (.*);/g)].map(([, name]) => name).sort()).toEqual(brushNames().sort());
  expect(css).not.toContain('wavy');
});

let site;
beforeAll(async () => {
  site = await serve();
  site.put('tailwind.css', await build(CASES.flatMap(([classes]) => classes.split(' '))));
});
afterAll(() => site.close());

describe.each(engines)('in %s', (engine) => {
  // With no pointer attached, a browser says that nothing can hover, and Tailwind's `hover:` is off.
  const launch = {
    firefoxUserPrefs: { ...launchOptions.firefox.firefoxUserPrefs, 'ui.primaryPointerCapabilities': 6 },
  };

  test('the classes draw what their CSS does', async ({ onTestFinished }) => {
    const page = await open(engine, { ...VIEW, launch });
    onTestFinished(() => page.close());
    async function cellsOf(attributes) {
      const html = `<!doctype html><link rel=stylesheet href=tailwind.css><script src=squircle-brush.js data-css></script>
        <style>body{overflow:hidden}p{float:left;margin:25px;width:90px;height:90px;border-radius:26px;background:#9cf}</style>
        <body class=dark>${attributes.map((text) => `<p ${text}></p>`).join('')}`;
      await page.goto(site.put('classes.html', html));
      for (const x of [0, 5]) await page.mouse.move(CELL / 2 + x, CELL / 2);
      return async () => {
        await page.evaluate('SquircleBrush.settled()');
        const shot = decode(await page.screenshot());
        return attributes.map((_, i) =>
          crop(shot, (i % COLUMNS) * CELL, Math.floor(i / COLUMNS) * CELL, CELL, CELL),
        );
      };
    }
    const expected = await (await cellsOf(CASES.map(([, css]) => `style="${css}"`)))();
    expect(strays(expected[0], expected[10]).length, 'a notch beside a round corner').toBeGreaterThan(100);
    const look = await cellsOf(CASES.map(([classes]) => `class="${classes}"`));
    const misses = async () =>
      (await look()).flatMap((cell, i) => (strays(expected[i], cell).length ? CASES[i][0] : []));
    await expect.poll(misses).toEqual([]);
  });
});
