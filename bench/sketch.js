// What a chart costs the main thread to sketch, against svg2roughjs. Chromium only: it reports that time.
import { open } from '../test/support/engines.js';
import { serve } from '../test/support/serve.js';
import { median } from './support/harness.js';
import { threadTimes } from './support/thread-times.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const COUNTS = [500, 2000];

/** `sketch` runs in the page. It returns what redraws the picture after a change. */
const CONTENDERS = {
  ...Object.fromEntries(
    ['pencil', 'crayon'].map((brush) => [
      brush,
      {
        script: 'dist/squircle-brush.js',
        sketch: `async (svg) => {
          const tag = Object.assign(document.createElement('brush-sketch'), { brush: '${brush}' });
          svg.replaceWith(tag);
          tag.append(svg);
          await SquircleBrush.settled();
          return SquircleBrush.settled;
        }`,
      },
    ]),
  ),
  // It makes a still copy, so a change means a new one.
  svg2roughjs: {
    script: 'node_modules/svg2roughjs/dist/svg2roughjs.umd.min.js',
    sketch: `async (svg) => {
      const converter = new svg2roughjs.Svg2Roughjs('#copy');
      converter.svg = svg;
      await converter.sketch();
      return () => converter.sketch();
    }`,
  },
};

/** Twenty grid lines, forty bars, and dots for the rest, with a label under each bar. */
function chartOf(count) {
  const some = (length, make) => Array.from({ length }, (_, i) => make(i)).join('');
  const share = (i, step) => (i * step) % 1;
  const grid = some(20, (i) => `<line x2="900" y1="${25 * i}" y2="${25 * i}" stroke="#ccc"/>`);
  const bars = some(40, (i) => {
    const height = 40 + 140 * share(i, 0.618);
    return `<rect x="${10 + 22 * i}" y="${480 - height}" width="18" height="${height}" fill="steelblue"/><text x="${11 + 22 * i}" y="495" font-size="11">${i}</text>`;
  });
  const dots = some(
    count - 60,
    (i) =>
      `<circle cx="${10 + 880 * share(i, 0.7549)}" cy="${10 + 280 * share(i, 0.5698)}" r="4" fill="hsl(${(i % 6) * 60} 60% 50%)" stroke="#333"/>`,
  );
  return `<svg width="900" height="500">${grid}${bars}${dots}</svg>`;
}

const server = await serve('.');
const page = await open('chromium', { width: 1000, height: 1050 });
const PAINTED = 'await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';

async function time({ script, sketch }, count) {
  const html = `<!doctype html><script src="/${script}"></script>${chartOf(count)}<div id="copy"></div>`;
  await page.goto(server.put('sketch.html', html));
  const run = (code) =>
    threadTimes(page, () => page.evaluate(`(async () => { ${PAINTED}; ${code}; ${PAINTED} })()`));
  const first = await run(`window.redraw = await (${sketch})(document.querySelector('svg'))`);
  const change = await run(`document.querySelector('rect').setAttribute('fill', 'tomato'); await redraw()`);
  return [first.longest, first.main, first.worker, change.main, change.worker];
}

const samples = {};
try {
  for (let round = 0; round < ROUNDS; round++) {
    for (const count of COUNTS) {
      for (const [name, contender] of Object.entries(CONTENDERS))
        (samples[`${name}, ${count} shapes`] ??= []).push(await time(contender, count));
    }
  }
} finally {
  await page.close();
  server.close();
}

const row = (label, cells) =>
  console.log(`  ${label.padEnd(28)}${cells.map((cell) => cell.padStart(15)).join('')}`);
console.log("\nchromium: each thread's processor time to sketch a chart, and then to recolour one bar");
row('', ['longest task', 'main thread', 'worker', 'one bar: main', 'worker']);
for (const [name, runs] of Object.entries(samples))
  row(
    name,
    runs[0].map((_, i) => `${median(runs.map((run) => run[i])).toFixed(1)} ms`),
  );
