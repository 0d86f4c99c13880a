// On a page with many strokes, those far from the viewport wait their turn.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { colorAt, decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const COUNT = 120;
const OPTIONS = 'data-brush=ink data-brush-thickness=12 data-brush-wobble=0 data-brush-color=blue';
/** Each card is in the middle of a cell of 100 pixels. Every other one is painted in place. */
const CARDS = `<brush-border ${OPTIONS}></brush-border><button ${OPTIONS}></button>`.repeat(COUNT / 2);
const CSS = `body{margin:0}main{display:grid;grid:auto-flow 100px/100px}.across{grid:100px/auto-flow 100px}
  main>*{margin:20px;padding:0;border:0;background:none}html{scrollbar-width:none}`;
/** A clock by which no frame has time to spare, until `busy` is cleared. */
const BUSY = `let time=0,now=performance.now.bind(performance);busy=true;performance.now=()=>busy?time+=100:now()`;

let site;
beforeAll(async () => (site = await serve()));
afterAll(() => site.close());

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine, { width: 500, height: 400 })));
  afterAll(() => page.close());

  const poll = (read) => expect.poll(read, { timeout: 20_000, interval: 50 });

  /** All at once: a parser may pause at any card. */
  async function append() {
    await page.evaluate(
      (html) => document.querySelector('main').insertAdjacentHTML('beforeend', html),
      CARDS,
    );
    await frames(page, 5);
  }

  async function visit(flow = 'down') {
    const scripts = `<script>${BUSY}</script><script src=squircle-brush.js></script>`;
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
      await poll(() => inked(4, flow)).toBe(4);
      await page.evaluate(() => scrollTo(9000, 9000));
      await poll(() => inked(4, flow)).toBe(4);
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
    await poll(async () => {
      const [red, , blue] = colorAt(decode(await page.screenshot()), 50, 82);
      return red > 200 && blue < 60;
    }).toBe(true);
  });

  // Only Chromium pictures a whole page here without changing the viewport, and emulates print.
  describe.runIf(engine === 'chromium')('the whole page', () => {
    const whole = () => inked(COUNT, 'down', { fullPage: true });

    test('is drawn once there is time, and then no frame is asked for', async () => {
      await visit();
      expect(await whole()).toBeLessThan(10);
      await page.evaluate('busy = false');
      await poll(whole).toBe(COUNT);
      await frames(page, 10);
      const asked = await page.evaluate(async () => {
        let asked = 0;
        const ask = requestAnimationFrame;
        window.requestAnimationFrame = (callback) => (asked++, ask(callback));
        for (let i = 0; i < 10; i++) await new Promise(ask);
        return asked;
      });
      expect(asked).toBe(0);
    });

    test('has a waiting stroke in place name the tier that will draw it', async () => {
      await visit();
      const tiers = await page.evaluate(async () => {
        const kit = new window.SquircleBrush.Kit();
        const buttons = [1, 91].map((n) => document.querySelector('main').children[n]);
        for (const button of buttons) kit.apply(button, { brush: 'ink', color: 'linear-gradient(red,blue)' });
        // A tag takes the worklet for a gradient, once that has loaded.
        const tag = Object.assign(document.querySelector('brush-border'), {
          color: 'linear-gradient(red,blue)',
        });
        while (tag.activeTier !== 'houdini') await new Promise(requestAnimationFrame);
        return buttons.map((button) => kit.inspect(button).tier);
      });
      expect(tiers).toEqual(['clippath', 'clippath']);
    });

    test('leaves waiting what is added while others wait', async () => {
      await visit();
      await append();
      expect(await inked(2 * COUNT, 'down', { fullPage: true })).toBeLessThan(10);
    });

    test.for([
      ['the media', () => page.emulateMedia({ media: 'print' })],
      ['the event', () => page.evaluate(() => void dispatchEvent(new Event('beforeprint')))],
    ])('is drawn at once when %s says that it prints', async ([, print], { onTestFinished }) => {
      await visit();
      onTestFinished(() => page.emulateMedia({ media: null }));
      await print();
      await poll(whole).toBe(COUNT);
    });
  });
});
