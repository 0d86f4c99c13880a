// The promise: a <squircle-box> on any tier, in any engine, looks like a div with Chromium's own corner-shape.
// PARITY_SEED tries other random cases. Each miss leaves a picture in test-results/.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { engines, open } from '../support/engines.js';
import { crop, decode, saveDifference, strays } from '../support/pixels.js';
import { serve } from '../support/serve.js';
import { random, SINCE_156, written } from './parity-cases.js';

const cases = Object.entries({ ...written, ...random(Number(process.env.PARITY_SEED ?? 1), 50) }).filter(
  ([name]) => name.match(process.env.PARITY_ONLY ?? ''),
);
const [WIDTH, HEIGHT, COLUMNS, ROWS, DPR] = [200, 160, 6, 5, 2];
const STRAYS_ALLOWED = 24;
const place = (i) => [(i % COLUMNS) * WIDTH, Math.floor(i / COLUMNS) * HEIGHT];

function html(screen, tier) {
  const [tag, property] = tier ? ['squircle-box', '--squircle-shape'] : ['div', 'corner-shape'];
  const cells = screen.map(([, [css, content = '']], i) => {
    const [x, y] = place(i);
    return `<style>#c${i}{${css}}</style><main style="left:${x + 30}px;top:${y + 30}px">
      <${tag} id="c${i}" tier="${tier}">${content}</${tag}></main>`;
  });
  return `<!doctype html><script src="/squircle-brush.js"></script><style>
    body{margin:0;overflow:hidden;line-height:0}main{position:absolute}
    main>*{position:relative;box-sizing:border-box;width:140px;height:100px;background:#2a6;border-radius:36px;
      --shape:squircle;${property}:var(--shape)}</style>${cells.join('')}`;
}

async function drawn(tier) {
  const frame = () => new Promise(requestAnimationFrame);
  while (tier === 'houdini' && document.querySelector('squircle-box').activeTier !== tier) await frame();
  for (let i = 0; i < 4; i++) await frame();
  // A worklet loads, and a bitmap takes the place of a near radius, a little later.
  if (tier !== 'native') await new Promise((done) => setTimeout(done, 250));
}

let site, expected, outdated;

async function shoot(engine, tier) {
  const page = await open(engine, { dpr: DPR, width: WIDTH * COLUMNS, height: HEIGHT * ROWS });
  outdated ??= parseInt(page.context().browser().version()) < 156;
  const shots = [];
  try {
    for (let first = 0; first < cases.length; first += COLUMNS * ROWS) {
      const screen = cases.slice(first, first + COLUMNS * ROWS);
      await page.goto(site.put(`${first}.html`, html(screen, tier)));
      await page.evaluate(drawn, tier);
      const image = decode(await page.screenshot());
      shots.push(...screen.map((_, i) => crop(image, ...[...place(i), WIDTH, HEIGHT].map((n) => n * DPR))));
    }
  } finally {
    await page.close();
  }
  return shots;
}

beforeAll(async () => {
  site = await serve();
  expected = await shoot('chromium');
});
afterAll(() => site.close());

const targets = [
  ['chromium', 'native'],
  ['chromium', 'houdini'],
  ['chromium', 'clippath'],
  ['firefox', 'auto'],
  ['webkit', 'auto'],
].filter(([engine]) => engines.includes(engine));

test.each(targets)('%s on the tier %s draws what corner-shape draws', async (engine, tier) => {
  const misses = (await shoot(engine, tier)).flatMap((shot, i) => {
    if (outdated && SINCE_156.test(cases[i][0])) return [];
    const found = strays(expected[i], shot);
    if (found.length <= STRAYS_ALLOWED) return [];
    return `${found.length} strays: ${saveDifference(`${engine} ${tier} ${cases[i][0]}`, expected[i], shot, found)}`;
  });
  expect(misses).toEqual([]);
});
