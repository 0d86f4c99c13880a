// What it costs the main thread to drag one node of a diagram, against leader-line. Chromium only: it reports that time.
import { open } from '../test/support/engines.js';
import { serve } from '../test/support/serve.js';
import { threadTimes } from './support/thread-times.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const FRAMES = 60;
const COUNTS = [10, 100];

const OURS = 'dist/squircle-brush.js';
const LEADER_LINE = 'node_modules/leader-line/leader-line.min.js';

const ours = (brush) => `(from, to) => {
  from.parentNode.append(Object.assign(document.createElement('brush-arrow'), { from, to, brush: '${brush}' }));
}`;

/** `join` adds an arrow. It may return what must be called when one of its ends has moved. */
const CONTENDERS = {
  'no arrows': { script: OURS, join: '() => {}' },
  monoline: { script: OURS, join: ours('monoline') },
  pencil: { script: OURS, join: ours('pencil') },
  // It does not see an end move, so the page tells it, and tells only the lines that need it.
  'leader-line': {
    script: LEADER_LINE,
    join: `(from, to) => {
      const line = new LeaderLine(from, to, { size: 2 });
      return () => line.position();
    }`,
  },
};

/** Runs in the page. Whatever the count, the same four arrows meet the node that is dragged. */
async function build(join, count) {
  const [columns, rows] = [10, 7];
  const nodes = Array.from({ length: columns * rows }, (_, i) => {
    const node = document.querySelector('main').appendChild(document.createElement('div'));
    node.style.cssText = `left:${20 + (i % columns) * 150}px;top:${20 + Math.floor(i / columns) * 120}px`;
    return node;
  });
  const dragged = nodes[columns + 1];
  const pairs = nodes.flatMap((node, i) =>
    [(i + 1) % columns ? nodes[i + 1] : undefined, nodes[i + columns]]
      .filter(Boolean)
      .map((to) => [node, to]),
  );
  const attached = pairs.filter((pair) => pair.includes(dragged));
  const others = pairs.filter((pair) => !pair.includes(dragged)).slice(0, count - attached.length);
  const updates = attached.map((pair) => join(...pair));
  for (const pair of others) join(...pair);
  await globalThis.SquircleBrush?.settled();
  await new Promise((done) => setTimeout(done, 500));

  globalThis.drag = async (frames) => {
    for (let frame = 1; frame <= frames; frame++) {
      await new Promise(requestAnimationFrame);
      dragged.style.left = `${170 + 25 * Math.sin(frame / 7)}px`;
      dragged.style.top = `${140 + 20 * Math.sin(frame / 5)}px`;
      for (const update of updates) update?.();
    }
    await new Promise(requestAnimationFrame);
  };
}

const server = await serve('.');
const page = await open('chromium', { width: 1500, height: 850 });

async function timeFrame({ script, join }, count) {
  const html = `<!doctype html><script src="/${script}"></script>
    <style>body { margin: 0 } main { position: relative } main > div { position: absolute; width: 70px; height: 40px; border-radius: 10px; background: #cde }</style>
    <main></main>`;
  await page.goto(server.put('arrows.html', html));
  await page.evaluate(`(${build})(${join}, ${count})`);
  // The first frames compile code, and have run more or less of it while mounting.
  await page.evaluate(`drag(${FRAMES / 2})`);
  const { main } = await threadTimes(page, () => page.evaluate(`drag(${FRAMES})`));
  return main / FRAMES;
}

const samples = Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, COUNTS.map(() => [])]));
try {
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, contender] of Object.entries(CONTENDERS)) {
      for (const [i, count] of COUNTS.entries()) samples[name][i].push(await timeFrame(contender, count));
    }
  }
} finally {
  await page.close();
  server.close();
}

const row = (label, cells) =>
  console.log(`  ${label.padEnd(16)}${cells.map((cell) => cell.padStart(14)).join('')}`);
console.log("\nchromium: the main thread's time for one frame of dragging a node that has four arrows");
row('', [...COUNTS.map((count) => `${count} arrows`), 'ratio']);
for (const [name, runs] of Object.entries(samples)) {
  const [few, many] = runs.map((times) => times.toSorted((a, b) => a - b)[times.length >> 1]);
  row(name, [`${few.toFixed(2)} ms`, `${many.toFixed(2)} ms`, `${(many / few).toFixed(2)}×`]);
}
