// Times contenders in a real browser: in turn within each round, each on a fresh page, so that no cache is warm.
import { open } from '../../test/support/engines.js';
import { serve } from '../../test/support/serve.js';

export const ROUNDS = Number(process.env.ROUNDS ?? 5);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs in the page. Times are from frame to frame, so they hold script, layout and paint. A browser lets script
 * get two frames ahead of its painting, so each measure ends with two frames more.
 */
async function timeInPage(setup, { count, width, height, gap, ownSizes, frames, waitsForInk }) {
  const frame = () => new Promise(requestAnimationFrame);
  const stage = document.body.appendChild(document.createElement('div'));
  const tick = document.body.appendChild(document.createElement('div'));
  stage.style.cssText = `display:grid;grid-template-columns:repeat(auto-fill,${width + gap}px);grid-auto-rows:${height + gap}px;padding:${gap / 2}px`;
  const drain = async () => {
    for (const shade of ['#eee', '#ddd']) {
      tick.style.cssText = `position:fixed;top:0;width:2px;height:2px;background:${shade}`;
      await frame();
    }
  };
  const sizeOf = (i, step) => {
    const [dx, dy] = ownSizes ? [i % 31, (i * 7) % 13] : [0, 0];
    // Every box shrinks by a pixel a frame, so no size comes twice.
    return [width - dx - step, height - dy - (ownSizes ? step >> 1 : 0)];
  };
  const resize = ({ element, update }, i, step) => {
    const [w, h] = sizeOf(i, step);
    element.style.width = `${w}px`;
    element.style.height = `${h}px`;
    update?.(w, h);
  };

  const make = await setup();
  await drain();
  let start = performance.now();
  const boxes = Array.from({ length: count }, (_, i) => make(stage, i));
  boxes.forEach((box, i) => resize(box, i, 0));
  await frame();
  if (waitsForInk) await window.SquircleBrush?.settled({ visible: true });
  await drain();
  const mount = performance.now() - start;

  await new Promise((done) => setTimeout(done, 200));
  await drain();
  start = performance.now();
  for (let step = 1; step <= frames; step++) {
    boxes.forEach((box, i) => resize(box, i, step));
    await frame();
  }
  await drain();
  return { mount, resize: (performance.now() - start) / frames };
}

/**
 * Returns `{ [contender]: { mount, resize } }`: median milliseconds to mount the scene, and for one frame of resizing it.
 *
 * A scene is `{ count, width, height, gap, ownSizes?, frames?, waitsForInk?, css?, viewport? }`. A contender is
 * `{ scripts?, setup, count?, frames?, rounds? }`: `scripts` are paths from the project's root, and `setup` runs in the page, untimed.
 * It returns `(stage, index) => ({ element, update? })`, which adds a box to `stage`. `update(width, height)` is
 * called after each change of size, for a contender that does not watch for it.
 */
export async function compare(engine, scene, contenders) {
  const server = await serve('.');
  const page = await open(engine, scene.viewport ?? { width: 1700, height: 1100 });
  const samples = {};
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, { scripts = [], setup, rounds = ROUNDS, ...own }] of Object.entries(contenders)) {
        if (round >= rounds) continue;
        const tags = scripts.map((path) => `<script src="/${path}"></script>`).join('');
        await page.goto(
          server.put(
            'bench.html',
            `<!doctype html><style>body{margin:0}${scene.css ?? ''}</style>${tags}<body>`,
          ),
        );
        const options = JSON.stringify({ frames: 30, ...scene, ...own });
        (samples[name] ??= []).push(await page.evaluate(`(${timeInPage})(${setup}, ${options})`));
      }
    }
  } finally {
    await page.close();
    server.close();
  }
  const medians = (runs) => ({
    mount: median(runs.map(({ mount }) => mount)),
    resize: median(runs.map(({ resize }) => resize)),
  });
  return Object.fromEntries(Object.entries(samples).map(([name, runs]) => [name, medians(runs)]));
}

/** Prints the times, then each target: `{ of, to, mount?, resize? }`, the greatest ratios of one contender to another. */
export function report(title, results, targets = []) {
  console.log(`\n${title}`);
  const row = (label, ...cells) =>
    console.log(`  ${label.padEnd(44)}${cells.map((cell) => cell.padStart(24)).join('')}`);
  row('', 'mount', 'resize frame');
  for (const [name, { mount, resize }] of Object.entries(results))
    row(name, `${mount.toFixed(1)} ms`, `${resize.toFixed(1)} ms`);
  for (const target of targets.filter(({ of, to }) => results[of] && results[to])) {
    const cells = ['mount', 'resize'].map((measure) => {
      const ratio = results[target.of][measure] / results[target.to][measure];
      const most = target[measure];
      return `${ratio.toFixed(2)}×${most ? ` (${ratio <= most ? 'within' : 'OVER'} ${most})` : ''}`;
    });
    row(`${target.of} / ${target.to}`, ...cells);
  }
}
