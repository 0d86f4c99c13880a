// An everyday page on a 2x screen: a grid of cards of many sizes and five colours, with a radius of 20px.
import { bundle } from '../../scripts/bundle.js';
import { open } from '../../test/support/engines.js';
import { serve } from '../../test/support/serve.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const COLORS = ['#cde', '#fdc', '#dfd', '#eef', '#fee'];
const BORDERED = 'border:1px solid #113;box-shadow:0 4px 12px #0004';

export const scenes = {
  plain: { count: 240, css: '' },
  bordered: { count: 240, css: BORDERED },
  media: { count: 240, css: `${BORDERED};overflow:hidden`, inside: '<div class="cover"></div>' },
};

const OURS = '<script src="/dist/squircle-brush.js"></script>';
const [{ code: hyperellipse }] = await bundle(
  "import { registerHyperellipse as start } from 'hyperellipse'; start()",
  { format: 'iife' },
);

/** What each adds to the page, and how it writes a card. */
export const subjects = {
  'border-radius': {},
  // The superellipse that the native tier fits to this corner.
  'corner-shape': { css: 'border-radius:23.9px;corner-shape:superellipse(1.32)' },
  hyperellipse: {
    head: '<script src="/hyperellipse.js"></script>',
    css: '--corner-shape:superellipse(1.32)',
  },
  tag: { head: OURS, tag: 'squircle-box' },
  attribute: { head: OURS, attributes: 'data-squircle' },
  rule: { head: OURS.replace('>', ' data-css>'), css: '--squircle-smoothing:0.6' },
};

export const pageOf = (scene, { head = '', css = '' }) => `<!doctype html><style>
  body{margin:20px}time{position:fixed;top:0;right:0}p{margin:8px 16px}.cover{height:40px;background:linear-gradient(#36c,#c63)}
  main{display:grid;gap:16px;width:1140px;grid-template-columns:repeat(6,minmax(0,1fr))}
  ${COLORS.map((color, i) => `div:nth-child(5n+${i})>.card{background:${color}}`).join('')}
  .card{display:block;box-sizing:border-box;border-radius:20px;${scene.css};${css}}</style><time>0</time><main></main>${head}`;

export const cardsOf = ({ count, inside = '', style = () => '' }, { tag = 'div', attributes = '' }) =>
  Array.from({ length: count }, (_, i) => {
    const own = `height:${84 + ((i * 7) % 31)}px;margin-right:${(i * 5) % 23}px;${style(i)}`;
    return `<div><${tag} class="card" style="${own}" ${attributes}>${inside}<p>Card ${i}</p></${tag}></div>`;
  }).join('');

/** Runs in the page. Times are from frame to frame, so they hold script, layout and paint. */
async function timeSteps(cards) {
  const frame = () => new Promise(requestAnimationFrame);
  const [main, clock] = ['main', 'time'].map((name) => document.querySelector(name));
  async function time(frames, change) {
    await new Promise((done) => setTimeout(done, 500));
    await frame();
    const start = performance.now();
    for (let i = 1; i <= frames; i++) await (change(i), frame());
    await frame();
    return performance.now() - start;
  }
  return {
    mount: await time(3, (i) => i === 1 && (main.innerHTML = cards)),
    resize: (await time(8, (i) => (main.style.width = `${1140 - (i % 2 ? 4 * i : 90 + 7 * i)}px`))) / 9,
    scroll: (await time(8, (i) => scrollTo(0, 60 * i))) / 9,
    tick: (await time(8, (i) => (clock.textContent = i))) / 9,
  };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Calls `measure(page, site, name)` for each name in turn, round after round. Returns the median of each of its figures. */
export async function inTurns(engine, names, measure) {
  const [site, page] = [await serve('.'), await open(engine, { dpr: 2, width: 1200, height: 800 })];
  site.put('hyperellipse.js', hyperellipse);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  try {
    for (let round = 0; round < ROUNDS; round++)
      for (const name of names) samples[name].push(await measure(page, site, name));
  } finally {
    await page.close();
    site.close();
  }
  const medians = (runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]));
  return Object.fromEntries(names.map((name) => [name, medians(samples[name])]));
}

/** Milliseconds for each step, on a fresh page. */
export async function pace(page, site, scene, subject) {
  await page.goto(site.put('bench.html', pageOf(scene, subject)));
  return page.evaluate(timeSteps, cardsOf(scene, subject));
}

/** Prints each subject's times and, where `limits` has any, its ratios to those of `base`. */
export function report(title, results, base, limits = {}, unjudged = []) {
  console.log(`\n${title}`);
  for (const [name, times] of Object.entries(results)) {
    const cells = Object.entries(times).map(([step, time]) => {
      const ratio = time / results[base][step];
      const over = !unjudged.includes(name) && ratio > limits[step] ? ` OVER ${limits[step]}` : '';
      return `${step} ${time.toFixed(0)} ms${name === base ? '' : ` ${ratio.toFixed(2)}×${over}`}`.padEnd(32);
    });
    console.log(`  ${name.padEnd(15)}${cells.join('')}`);
  }
}
