// Ink is made in a worker where there can be one, and is the same where there cannot.
import { copyFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { engines, open } from '../support/engines.js';
import { largestStep } from '../support/largest-step.js';
import { decode } from '../support/pixels.js';
import { emptyProject } from '../support/project.js';
import { serve } from '../support/serve.js';

const CARDS = [
  'brush=crayon fill=hatch',
  'brush=watercolor fill=wash',
  'brush=charcoal color=linear-gradient(red,blue)',
  'brush=pen progress=0.6',
]
  .map((attributes) => `<brush-border ${attributes}></brush-border>`)
  .join('');

/** Runs in the page, first. It notes what workers say and what goes wrong, and can end a worker after its first answer. */
function watch() {
  Object.assign(window, { answers: 0, problems: [], workers: [] });
  console.warn = (message) => window.problems.push(message);
  addEventListener('error', ({ message }) => window.problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.problems.push(`${reason}`));
  window.Worker = class extends Worker {
    constructor(address, options) {
      super(address, options);
      window.workers.push(`${address}`.replace(/^blob:.*/, 'blob'));
      this.addEventListener('message', ({ data }) => {
        if (data && ++window.answers === window.lastAnswer) this.terminate();
      });
    }
  };
}

const site = await serve();
const otherSite = await serve();
afterAll(() => [site, otherSite].forEach((one) => one.close()));
site.put('watch.js', `(${watch})()`);
site.put('cards.css', 'body{margin:0}body>*{float:left;width:260px;height:180px;margin:30px}');
const chunks = await bundle(
  "import { configure, settled } from './dist/index.js'; window.SquircleBrush = { configure, settled }",
);
const [app] = chunks.map(({ fileName, code }) => site.put(fileName, code));

const classic = (attributes = '') => `<script src=squircle-brush.js ${attributes}></script>`;
const policy = (text) => ({ 'content-security-policy': text });

describe.each(engines)('in %s', (engine) => {
  let page, expected;
  beforeAll(async () => {
    page = await open(engine, { width: 660, height: 500 });
    await visit(classic('data-worker=false'));
    expected = await draw();
  });
  afterAll(() => page.close());

  const visit = (scripts, headers) =>
    page.goto(
      site.put(
        'cards.html',
        `<!doctype html><link rel=stylesheet href=cards.css><script src=watch.js></script>${scripts}<body>`,
        headers,
      ),
    );

  /** The first screenshot after `settled()`, and what the page noted. */
  async function draw(html = CARDS) {
    const noted = await page.evaluate(async (html) => {
      document.body.innerHTML = html;
      await window.SquircleBrush.settled();
      return { answers: window.answers, problems: window.problems, workers: window.workers };
    }, html);
    return { ...noted, image: decode(await page.screenshot()) };
  }

  function expectUsual({ image, problems }) {
    expect(problems).toEqual([]);
    expect(largestStep(image.data, expected.image.data), 'the largest difference, of 255').toBe(0);
  }

  test('data-worker="false" starts none, and draws', () => {
    expect(expected).toMatchObject({ workers: [], problems: [] });
    expect(expected.image.data.filter((value) => value < 200).length, 'dark channels').toBeGreaterThan(
      20_000,
    );
  });

  test.each([
    ['the classic script', classic(), 'blob'],
    [
      'the classic script on another origin',
      `<script src=${otherSite.origin}/squircle-brush.js></script>`,
      'blob',
    ],
    ['a bundle', `<script type=module src=${app}></script>`, 'blob'],
    [
      'a copy of worker.js, where blob: is refused',
      classic('data-worker=worker.js'),
      'worker.js',
      policy("worker-src 'self'"),
    ],
    ['the classic script as its own copy', classic('data-worker=squircle-brush.js'), 'squircle-brush.js'],
  ])('a worker makes the same pixels for %s', async (_, scripts, address, headers) => {
    await visit(scripts, headers);
    const drawn = await draw();
    expect(drawn).toMatchObject({ workers: [address], answers: 4 });
    expectUsual(drawn);
  });

  test('and on file://', async ({ onTestFinished }) => {
    const folder = emptyProject();
    onTestFinished(folder.remove);
    copyFileSync('dist/squircle-brush.js', folder.path('squircle-brush.js'));
    folder.write(
      'page.html',
      `<!doctype html><link rel=stylesheet href=${site.origin}/cards.css><script>(${watch})()</script>${classic()}<body>`,
    );
    await page.goto(pathToFileURL(folder.path('page.html')).href);
    const drawn = await draw();
    expect(drawn.answers).toBe(4);
    expectUsual(drawn);
  });

  test('the page makes the same pixels where a policy refuses the worker', async () => {
    await visit(classic(), policy("worker-src 'none'"));
    const drawn = await draw();
    expect(drawn.answers).toBe(0);
    expectUsual(drawn);
  });

  test('and after the worker is killed halfway', async () => {
    await visit(`${classic()}<script>lastAnswer = 1</script>`);
    const drawn = await draw();
    expect(drawn.answers).toBeLessThan(4);
    expectUsual(drawn);
  });

  test('and after the worker is turned off', async () => {
    await visit(classic());
    await draw(CARDS.replaceAll('<brush-border', '$& seed=2'));
    const answers = await page.evaluate(async () => {
      window.SquircleBrush.configure({ worker: false });
      for (const card of document.body.children) card.seed = 1;
      await window.SquircleBrush.settled();
      return window.answers;
    });
    expect(answers).toBe(4);
    expectUsual({ image: decode(await page.screenshot()), problems: [] });
  });

  test('a bad setting is refused by name, and a worker that is not there gets one warning', async () => {
    await visit(classic('data-worker=missing.js'));
    const { problems, image } = await draw();
    expect(problems).toEqual([expect.stringContaining('worker cannot be "missing.js"')]);
    expectUsual({ image, problems: [] });
    for (const [settings, message] of [
      [{ worker: 3 }, 'worker cannot be "3"'],
      [{ workers: false }, 'no setting "workers"'],
    ])
      await expect(
        page.evaluate((settings) => window.SquircleBrush.configure(settings), settings),
      ).rejects.toThrow(message);
  });

  test('a program that waits for updateComplete and a frame has the ink that is in sight', async () => {
    await visit(classic());
    const counts = await page.evaluate(async (html) => {
      const pixels = () =>
        [...document.body.children].map(
          ({ shadowRoot }) =>
            [...shadowRoot.querySelectorAll('canvas')].map((canvas) => canvas.toDataURL()).join().length,
        );
      document.body.innerHTML = html;
      await document.body.lastChild.updateComplete;
      await new Promise(requestAnimationFrame);
      const early = pixels();
      await window.SquircleBrush.settled();
      return [early, pixels()];
    }, CARDS);
    expect(counts[0]).toEqual(counts[1]);
    expect(Math.min(...counts[0])).toBeGreaterThan(1000);
  });

  test('drawn fires only once the whole stroke shows, and settled() does not wait for that', async () => {
    await visit(classic());
    const { isEarly, atEvent, atRest } = await page.evaluate(async () => {
      document.body.innerHTML =
        '<brush-border brush=crayon fill=hatch draw=load duration=1ms></brush-border><brush-border draw=load duration=60s boil=12></brush-border>';
      const [quick, slow] = document.body.children;
      const pixels = () =>
        [...quick.shadowRoot.querySelectorAll('canvas')].map((canvas) => canvas.toDataURL()).join();
      let isEarly = true;
      slow.addEventListener('drawn', () => (isEarly = false));
      const atEvent = await new Promise((done) => quick.addEventListener('drawn', () => done(pixels())));
      await window.SquircleBrush.settled();
      return { isEarly, atEvent, atRest: pixels() };
    });
    expect([isEarly, atEvent.length > 1000, atEvent === atRest], 'early, inked, whole').toEqual([
      true,
      true,
      true,
    ]);
  });

  test('a stroke is a plain line where a canvas has no context', async () => {
    await visit(`<script>HTMLCanvasElement.prototype.getContext = () => null</script>${classic()}`);
    const { image, problems } = await draw(
      '<brush-border brush=ink color="oklch(0 0 0)"></brush-border><button data-brush=ink style="border:0;background:none"></button>',
    );
    const onTopEdge = [160, 480].map((x) => image.data[4 * (30 * image.width + x)]);
    expect(problems).toEqual([]);
    expect(Math.max(...onTopEdge), `the lightness of each top edge: ${onTopEdge}`).toBeLessThan(128);
  });
});
