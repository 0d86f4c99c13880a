// What strokes cost a phone: forty cards on a 390px page at 3x in Chromium, beside Rough.js. Times are each thread's
// own CPU clock, which other load hardly moves. `SCENES=pen,crayon+hatch` picks brushes and fills, and `WORKER=false`
// runs without the worker.
import { open } from '../test/support/engines.js';
import { serve } from '../test/support/serve.js';
import { median, ROUNDS } from './support/harness.js';
import { threadTimes } from './support/thread-times.js';

const SCENES = process.env.SCENES?.split(',') ?? ['crayon+hatch', 'watercolor+wash', 'charcoal', 'pen'];
const CSS =
  'body{margin:0}main>*{display:block;position:relative;margin:28px 24px;border-radius:16px}svg{position:absolute;overflow:visible}';

/** These run in the page. Each returns a function that adds one card. */
const ours =
  ([brush, fill]) =>
  (seed, isAnimated) =>
    Object.assign(document.createElement('brush-border'), {
      brush,
      fill,
      seed,
      draw: isAnimated ? 'load' : undefined,
    });

const roughHachure = () => (seed, isAnimated) => {
  const card = document.createElement('div');
  const svg = card.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
  new ResizeObserver(([{ contentRect }]) => {
    const options = { seed, fill: '#e88', fillStyle: 'hachure' };
    svg.replaceChildren(
      window.rough.svg(svg).rectangle(0, 0, contentRect.width, contentRect.height, options),
    );
    for (const path of isAnimated ? svg.querySelectorAll('path') : []) {
      const length = path.getTotalLength();
      path.style.strokeDasharray = length;
      path.animate({ strokeDashoffset: [length, 0] }, 800);
    }
  }).observe(card);
  return card;
};

/** Runs in the page, and ends a second after the picture is final, so that work which was put off is counted. */
async function perform(step) {
  const main = document.querySelector('main');
  const frame = () => new Promise(requestAnimationFrame);
  const second = () => new Promise((done) => setTimeout(done, 1000));
  function fill(count, isAnimated) {
    const cards = Array.from({ length: count }, (_, i) => window.makeCard(i + 1, isAnimated));
    cards.forEach(({ style }, i) => (style.height = `${150 + ((i * 7) % 31)}px`));
    main.replaceChildren(...cards);
  }
  async function eachFrame(count, change) {
    for (let i = 1; i <= count; i++) {
      change(i);
      await frame();
    }
  }
  await {
    mount: () => fill(40),
    resize: () => eachFrame(20, (i) => (main.style.width = `${390 - 4 * i}px`)),
    scroll: () => eachFrame(60, (i) => scrollTo(0, 100 * i)),
    'draw on': () => (scrollTo(0, 0), fill(4, true), second()),
  }[step]();
  await window.SquircleBrush?.settled({ visible: true });
  await second();
}

const STEPS = ['mount', 'resize', 'scroll', 'draw on'];
const contenders = {
  'Rough.js': ['<script src=/node_modules/roughjs/bundled/rough.js></script>', `(${roughHachure})()`],
  ...Object.fromEntries(
    SCENES.map((scene) => [
      scene,
      [
        `<script src=/dist/squircle-brush.js data-worker=${process.env.WORKER ?? true}></script>`,
        `(${ours})(${JSON.stringify(scene.split('+'))})`,
      ],
    ]),
  ),
};

const server = await serve('.');
const page = await open('chromium', { width: 390, height: 844, dpr: 3 });
const samples = {};
try {
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, [script, maker]] of Object.entries(contenders)) {
      const html = `<!doctype html><style>${CSS}</style><main></main>${script}<script>makeCard = ${maker}</script>`;
      await page.goto(server.put('phone.html', html));
      for (const step of STEPS)
        ((samples[name] ??= {})[step] ??= []).push(
          await threadTimes(page, () => page.evaluate(perform, step)),
        );
    }
  }
} finally {
  await page.close();
  server.close();
}

const figure = (name, step, measure) => median(samples[name][step].map((sample) => sample[measure]));
const row = (label, cells) =>
  console.log(`  ${label.padEnd(28)}${cells.map((cell) => cell.padStart(18)).join('')}`);
row('', ['main thread', 'its longest task', 'worker']);
for (const step of STEPS) {
  for (const name of Object.keys(contenders)) {
    const against = (measure) => {
      const time = figure(name, step, measure);
      return `${time.toFixed(0)} ms ${(time / figure('Rough.js', step, measure)).toFixed(2)}×`;
    };
    row(`${step}: ${name}`, [
      against('main'),
      against('longest'),
      `${figure(name, step, 'worker').toFixed(0)} ms`,
    ]);
  }
}
