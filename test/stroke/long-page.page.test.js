// On a page with many strokes, those far from the viewport wait their turn.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, framesAsked, open } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { colorAt, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const COUNT = 120;
const OPTIONS = 'data-brush=ink data-brush-thickness=12 data-brush-wobble=0 data-brush-color=blue';
/** Each card is in the middle of a cell of 100 pixels. Every other one is painted in place. */
const CARDS = `<brush-border ${OPTIONS}></brush-border><button ${OPTIONS}></button>`.repeat(COUNT / 2);
const CSS = `body{margin:0}main{display:grid;grid:auto-flow 100px/100px}.across{grid:100px/auto-flow 100px}
  main>*{margin:20px;padding:0;border:0;background:none}html{scrollbar-width:none}`;
/** Runs in the page. While it is `busy`, the worker starts on a stroke that is far away only at `letThrough()`. */
function slowDown() {
  const held = [];
  window.busy = true;
  window.letThrough = () => held.splice(0).forEach((send) => send());
  window.Worker = class extends Worker {
    constructor(...input) {
      super(...input);
      // A worker that has work and says nothing is taken for dead.
      setInterval(() => this.dispatchEvent(new MessageEvent('message')), 250);
    }

    postMessage(command) {
      const isFar = command.rank === 3;
      if (isFar && window.busy) held.push(() => super.postMessage(command));
      else super.postMessage(command);
    }
  };
}

let site;
beforeAll(async () => (site = await serve()));
afterAll(() => site.close());

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine, { width: 500, height: 400 })));
  afterAll(() => page.close());

  /** All at once: a parser may pause at any card. */
  async function append() {
    await page.evaluate(
      (html) => document.querySelector('main').insertAdjacentHTML('beforeend', html),
      CARDS,
    );
    await frames(page, 5);
  }

  async function visit(flow = 'down') {
    const scripts = `<script>(${slowDown})()</script><script src=squircle-brush.js></script>`;
    const html = `<!doctype html><style>${CSS}</style>${scripts}<main class=${flow}></main>`;
    await page.goto(site.put('long.html', html));
    await append();
  }

  /** How many of the picture's first cards have ink on their bottom edge, further out than a plain line. */
  async function inked(count, flow = 'down', options) {
    const image = decode(await page.screenshot(options));
    return Array.from({ length: count }, (_, i) =>
      flow === 'down' ? colorAt(image, 50, 100 * i + 82) : colorAt(image, 100 * i + 50, 82),
    ).filter(([red, , blue]) => red < 60 && blue > 200).length;
  }

  test.each(['down', 'across'])(
    'what scrolls into view is drawn on a busy page that runs %s',
    async (flow) => {
      await visit(flow);
      await expect.poll(() => inked(4, flow)).toBe(4);
      await page.evaluate(() => scrollTo(9000, 9000));
      await expect.poll(() => inked(4, flow)).toBe(4);
    },
  );

  test('a stroke that waits names its tier, and takes a change made meanwhile', async () => {
    await visit();
    const tier = await page.evaluate(() => {
      const frame = document.querySelector('main').children[90];
      frame.color = 'red';
      return frame.activeTier;
    });
    expect(tier).toBe('clippath');
    await page.evaluate(() => scrollTo(0, 9000));
    await eventually(async () => {
      const [red, , blue] = colorAt(decode(await page.screenshot()), 50, 82);
      expect(red, 'red').toBeGreaterThan(200);
      expect(blue, 'blue').toBeLessThan(60);
    });
  });

  test('200 pen cards hold at most 40 MB of pixels, as do 200 in spray, and each is drawn when it is seen', async ({
    onTestFinished,
  }) => {
    const page = await open(engine, { dpr: 2, width: 1300, height: 800 });
    onTestFinished(() => page.close());
    for (const brush of ['pen', 'spray']) {
      const cards = Array.from(
        { length: 200 },
        (_, i) => `<brush-border brush=${brush} seed=${i}></brush-border>`,
      ).join('');
      await page.goto(
        site.put(
          'cards.html',
          `<!doctype html><style>brush-border{float:left;width:280px;height:180px;margin:15px}</style><script src=squircle-brush.js></script>${cards}`,
        ),
      );
      const { most, blank } = await page.evaluate(async () => {
        const cards = [...document.querySelectorAll('brush-border')];
        const pixels = (card) =>
          [...card.shadowRoot.querySelectorAll('canvas')].reduce(
            (sum, { width, height }) => sum + width * height,
            0,
          );
        let most = 0;
        // Four bytes on the canvas, and two that are kept for recolouring.
        const count = () => (most = Math.max(most, 6 * cards.reduce((sum, card) => sum + pixels(card), 0)));
        // Much ink can arrive between two frames.
        setInterval(count);
        const blank = [];
        for (const i of [0, 20, 40, 60, 80, 100, 120, 140, 160, 180, 0]) {
          cards[i].scrollIntoView();
          for (let frames = 0; frames < 4 || (!pixels(cards[i + 8]) && frames < 600); frames++)
            await new Promise(requestAnimationFrame);
          count();
          if (!pixels(cards[i + 8])) blank.push(i + 8);
        }
        return { most, blank };
      });
      expect(blank, brush).toEqual([]);
      expect(most, brush).toBeLessThan(40e6);
    }
  });

  test('a box of 760 by 20,000px holds at most 40 MB of pixels, and is hatched wherever it is seen', async ({
    onTestFinished,
  }) => {
    const page = await open(engine, { dpr: 2, width: 800, height: 600 });
    onTestFinished(() => page.close());
    const box =
      '<brush-border brush=ink fill=hatch fill-color=blue style="width:760px;height:20000px"></brush-border>';
    await page.goto(site.put('tall.html', `<!doctype html><script src=squircle-brush.js></script>${box}`));
    const isHatched = async () => {
      const image = decode(await page.screenshot());
      const inRow = (y) =>
        Array.from({ length: 400 }, (_, x) => colorAt(image, 400 + x, y)).some(([red]) => red < 128);
      return [100, 400, 800, 1100].every(inRow);
    };
    for (const top of [0, 9000, 9400, 19_000, 0]) {
      await page.evaluate((top) => scrollTo(0, top), top);
      await expect.poll(isHatched).toBe(true);
      const bytes = await page.evaluate(() =>
        [...document.querySelector('brush-border').shadowRoot.querySelectorAll('canvas')].reduce(
          (sum, { width, height }) => sum + 6 * width * height,
          0,
        ),
      );
      expect(bytes, `bytes at ${top}`).toBeLessThan(40e6);
    }
  });

  // Only Chromium pictures a whole page here without changing the viewport, and emulates print.
  describe.runIf(engine === 'chromium')('the whole page', () => {
    const whole = () => inked(COUNT, 'down', { fullPage: true });

    test('is drawn once there is time, and then no frame is asked for', async () => {
      await visit();
      expect(await whole()).toBeLessThan(COUNT / 4);
      await page.evaluate('busy = false, letThrough()');
      await expect.poll(whole).toBe(COUNT);
      await frames(page, 10);
      await expect.poll(() => framesAsked(page, 10)).toBe(0);
    });

    test('is drawn when settled() resolves, but only what is in sight with visible', async () => {
      await visit();
      await page.evaluate('SquircleBrush.settled({ visible: true })');
      expect(await inked(4)).toBe(4);
      expect(await whole()).toBeLessThan(COUNT / 4);
      await page.evaluate('setInterval(letThrough, 1500), SquircleBrush.settled()');
      expect(await whole()).toBe(COUNT);
    });

    test.for([
      [
        '5,000 small strokes',
        5000,
        // Chromium sorts the canvases within 4,000px of the viewport into layers, at a cost of their number squared.
        "'<brush-border style=float:left;width:24px;height:16px;margin:24px></brush-border>'",
      ],
      ['1,000 annotations in one block', 1000, "'<span>word</span> '"],
    ])('with %s is drawn in the end, and then runs no script', async ([, count, html]) => {
      await page.goto(
        site.put('many.html', '<!doctype html><script src=squircle-brush.js></script><main></main>'),
      );
      await page.evaluate(`main = document.querySelector('main'); main.innerHTML = ${html}.repeat(${count});
        for (const word of main.querySelectorAll('span')) SquircleBrush.annotate(word, { type: 'underline', animate: false }).show()`);
      const drawn = () =>
        page.evaluate(
          `[...main.children].filter(({ shadowRoot }) => shadowRoot?.querySelector('canvas')).length`,
        );
      await expect.poll(drawn, { timeout: 200_000, interval: 500 }).toBe(count);
      await expect.poll(() => framesAsked(page, 10)).toBe(0);
    });

    test('leaves waiting what is added while others wait', async () => {
      await visit();
      await append();
      expect(await inked(2 * COUNT, 'down', { fullPage: true })).toBeLessThan(COUNT / 4);
    });

    test.for([
      ['the media', () => page.emulateMedia({ media: 'print' })],
      ['the event', () => page.evaluate(() => void dispatchEvent(new Event('beforeprint')))],
    ])('is drawn at once when %s says that it prints', async ([, print], { onTestFinished }) => {
      await visit();
      onTestFinished(() => page.emulateMedia({ media: null }));
      await print();
      await expect.poll(whole).toBe(COUNT);
    });
  });
});
