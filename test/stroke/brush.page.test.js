// What needs a whole page: its policy, its scale, its media and a fresh load.
import { spawnSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { largestStep } from '../support/largest-step.js';
import { serve } from '../support/serve.js';

const BRUSHES = ['pencil', 'pen', 'ink', 'marker', 'charcoal', 'spray', 'bristle', 'watercolor'];
const STRICT = "default-src 'self'; require-trusted-types-for 'script'";
const CSS = `body{margin:0;background:#fff}brush-border{float:left;margin:30px;width:90px;height:60px}
  @media (prefers-color-scheme:dark){body{color:#00f}}`;

const hasPoppler = !spawnSync('pdftoppm', ['-v']).error;

let server;
beforeAll(async () => {
  server = await serve();
  server.put('cards.css', CSS);
  server.put(
    'errors.js',
    'errors=[];onerror=(message)=>errors.push(message);onunhandledrejection=({reason})=>errors.push(`${reason}`)',
  );
});
afterAll(() => server.close());

const settle = async (page) => {
  await frames(page, 3);
  await page.evaluate('SquircleBrush.settled()');
};

async function visit(page, cards, headers) {
  const head =
    '<link rel=stylesheet href=cards.css><script src=errors.js></script><script src=squircle-brush.js></script>';
  const body = cards.map((attributes) => `<brush-border ${attributes}></brush-border>`).join('');
  await page.goto(server.put('cards.html', `<!doctype html>${head}${body}`, headers));
  await settle(page);
}

/** How far each pixel of the nth card's 150 by 120 cell is from the page's colour, from 0 to 255. */
function cellOf({ data, width }, n, dpr = 1) {
  return Array.from({ length: 150 * 120 * dpr * dpr }, (_, i) => {
    const [x, y] = [
      (n % 4) * 150 * dpr + (i % (150 * dpr)),
      (n >> 2) * 120 * dpr + Math.floor(i / (150 * dpr)),
    ];
    return Math.max(
      ...[0, 1, 2].map((channel) => Math.abs(data[4 * (y * width + x) + channel] - data[channel])),
    );
  });
}
const sum = (values) => values.reduce((total, value) => total + value, 0);
const capture = async (page) => PNG.sync.read(await page.screenshot());

describe.each(engines)('in %s at 2x', (engine) => {
  let page;
  beforeAll(async () => void (page = await open(engine, { dpr: 2, width: 600, height: 400 })));
  afterAll(() => page.close());

  it('every brush, and a gradient, draws under a strict policy, with the same pixels on each load', async () => {
    const cards = [
      ...BRUSHES.map((brush) => `brush=${brush}`),
      'brush=charcoal color=linear-gradient(red,blue)',
    ];
    const loads = [];
    for (const order of [cards, cards]) {
      await visit(page, order, { 'content-security-policy': STRICT });
      loads.push(await capture(page));
      expect(await page.evaluate('errors')).toEqual([]);
    }
    cards.forEach((card, i) => expect(sum(cellOf(loads[0], i, 2)) / 255, card).toBeGreaterThan(500));
    expect(largestStep(loads[0].data, loads[1].data)).toBe(0);
  });
});

it.for(engines.flatMap((engine) => [2, 3].map((dpr) => [engine, dpr])))(
  'in %s at %dx an edge is a device pixel wide, before and after a resize',
  async ([engine, dpr], { onTestFinished }) => {
    const page = await open(engine, { dpr, width: 450, height: 130 });
    onTestFinished(() => page.close());
    await visit(page, ['brush=ink taper=0 grain=0']);
    for (const [width, height] of [
      [90, 60],
      [83.5, 53],
    ]) {
      await page.evaluate(
        (css) => void (document.body.firstChild.style.cssText = css),
        `width:${width}px;height:${height}px`,
      );
      await settle(page);
      const grey = cellOf(await capture(page), 0, dpr).filter((value) => value > 30 && value < 225).length;
      // Each pixel along the stroke's two edges is grey about three times in four.
      expect(grey / (4 * (width + height) * dpr), `${width}`).toBeLessThan(1);
    }
  },
);

// Only Chromium can be made to emulate media, or to print.
describe.runIf(engines.includes('chromium'))('media', () => {
  let page;
  const cards = (attributes = '') =>
    ['brush=charcoal', 'brush=ink tier=houdini'].map((brush) => `${brush} ${attributes}`);
  async function visitWith(media, attributes) {
    await page.emulateMedia({ colorScheme: 'light', reducedMotion: null, forcedColors: null, ...media });
    await visit(page, cards(attributes));

    return capture(page);
  }
  beforeAll(async () => void (page = await open('chromium', { width: 600, height: 400 })));
  afterAll(() => page.close());

  it('dark mode recolours the same marks', async () => {
    const light = await visitWith({});
    await page.emulateMedia({ colorScheme: 'dark' });
    await settle(page);
    const dark = await capture(page);
    const blues = dark.data.filter((_, i) => i % 4 === 2);
    const others = ({ data }) => data.filter((_, i) => i % 4 !== 2);
    expect(
      blues.reduce((a, b) => Math.min(a, b)),
      'the least blue',
    ).toBeGreaterThan(253);
    expect(largestStep(others(dark), others(light))).toBeLessThan(3);
  });

  it('reduced motion shows the whole stroke at once', async () => {
    const still = await visitWith({});
    const reduced = await visitWith({ reducedMotion: 'reduce' }, 'draw=load duration=60s');
    expect(largestStep(reduced.data, still.data)).toBe(0);
  });

  it('reduced motion and print show a shown mark whole, keep a hidden one hidden, and stop a boil', async () => {
    const still = await visitWith({});
    for (const media of [{ reducedMotion: 'reduce' }, { media: 'print' }]) {
      const weight = async (attributes) => {
        await visitWith({ media: null }, attributes);
        await page.emulateMedia(media);
        await settle(page);
        return sum(cellOf(await capture(page), 1)) / sum(cellOf(still, 1));
      };
      expect(await weight('progress=0.3')).toBeCloseTo(1, 1);
      expect(await weight('draw=manual')).toBe(0);
    }
    await visitWith({ media: null, reducedMotion: 'reduce' }, 'boil=24');
    for (let i = 0; i < 3; i++) expect(largestStep((await capture(page)).data, still.data)).toBe(0);
  });

  it.runIf(hasPoppler)(
    'a box that breaks across pages has its stroke on each, and its middle clear',
    async () => {
      await page.emulateMedia({ media: null, reducedMotion: null, forcedColors: null });
      await visit(page, ['brush=ink thickness=8 style="float:none;height:700px;width:300px"']);
      const input = await page.pdf({ width: 400, height: 400 });
      for (const [number, edge] of [
        ['1', 30],
        ['2', 330],
      ]) {
        const { data, width } = PNG.sync.read(
          spawnSync('pdftoppm', ['-png', '-r', '96', '-f', number, '-singlefile', '-'], { input }).stdout,
        );
        const isInked = (x, y) => [-6, -3, 0, 3, 6].some((by) => data[4 * ((y + by) * width + x + by)] < 100);
        expect([isInked(30, 200), isInked(330, 200), isInked(180, edge), isInked(180, 200)], number).toEqual([
          true,
          true,
          true,
          false,
        ]);
      }
    },
  );

  it('forced colours keep a stroke visible, whatever its colour', async () => {
    const black = await visitWith({});
    for (const color of ['#fff', 'linear-gradient(#fff,#fff)']) {
      const forced = await visitWith({ forcedColors: 'active' }, `color=${color}`);
      for (const n of [0, 1]) expect(sum(cellOf(forced, n)) / sum(cellOf(black, n))).toBeCloseTo(1, 1);
    }
  });

  it('print shows the whole stroke during the animation', async () => {
    const still = await visitWith({});
    await visitWith({}, 'draw=load duration=60s');
    await page.emulateMedia({ media: 'print' });
    await settle(page);
    const printed = await capture(page);
    await page.emulateMedia({ media: null });
    for (const n of [0, 1]) expect(sum(cellOf(printed, n)) / sum(cellOf(still, n))).toBeCloseTo(1, 1);
  });

  it.runIf(hasPoppler)('twenty strokes that are added and printed in one frame are all printed', async () => {
    const card =
      '<brush-border brush=ink thickness=8 color=#f00 style="height:200px;margin:40px;break-after:page"></brush-border>';
    const script = `onbeforeprint = () => document.body.insertAdjacentHTML('beforeend', '${card}'.repeat(20))`;
    await page.goto(
      server.put(
        'late.html',
        `<!doctype html><script src=squircle-brush.js></script><script>${script}</script><body>`,
      ),
    );
    const input = await page.pdf({ width: 400, height: 400 });
    const reds = ['1', '10', '20'].map((number) => {
      const { stdout } = spawnSync('pdftoppm', ['-png', '-r', '96', '-f', number, '-singlefile', '-'], {
        input,
      });
      const { data } = PNG.sync.read(stdout);
      return data.filter((value, i) => i % 4 === 1 && value < 60 && data[i - 1] > 200).length;
    });
    expect(Math.min(...reds), `red pixels on three pages: ${reds}`).toBeGreaterThan(3000);
  });

  it.runIf(hasPoppler)('a frame that crosses a page prints, beside a stroke that is an image', async () => {
    const html = `<!doctype html><script src=squircle-brush.js></script><div style="height:900px"></div>
      <brush-border brush=ink thickness=8 color=#f00 style="padding:16px;margin:20px;color:#fff">${'Some words. '.repeat(130)}</brush-border>
      <button data-brush>Go</button>`;
    await page.goto(server.put('pages.html', html));
    await settle(page);
    const input = await page.pdf({ format: 'A4' });
    for (const number of ['1', '2']) {
      const { stdout } = spawnSync('pdftoppm', ['-png', '-r', '96', '-f', number, '-singlefile', '-'], {
        input,
      });
      const { data } = PNG.sync.read(stdout);
      expect(
        data.filter((value, i) => i % 4 === 1 && value < 60 && data[i - 1] > 200).length,
      ).toBeGreaterThan(3000);
    }
  });

  it.runIf(hasPoppler)(
    'a PDF made during the animation holds the whole border, and nothing more',
    async () => {
      const still = await visitWith({});
      await visitWith({}, 'draw=load duration=60s color="linear-gradient(90deg, #000 5%, #111)"');
      const { stdout } = spawnSync('pdftoppm', ['-png', '-r', '96', '-singlefile', '-'], {
        input: await page.pdf(),
      });
      const printed = PNG.sync.read(stdout);
      for (const n of [0, 1]) {
        // Paper has a finer grain than the screen, so squares of 5 pixels are compared.
        const [paper, screen] = [printed, still].map((image) =>
          cellOf(image, n).reduce(
            (squares, value, i) => (
              (squares[Math.floor(i / 750) * 30 + Math.floor((i % 150) / 5)] += value),
              squares
            ),
            Array(720).fill(0),
          ),
        );
        expect(sum(paper.map((value, i) => Math.abs(value - screen[i]))) / sum(screen)).toBeLessThan(0.25);
      }
    },
  );
});
