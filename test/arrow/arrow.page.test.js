// What an arrow costs a page, and what becomes of it on paper and for a screen reader.
import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';

const hasPoppler = !spawnSync('pdftoppm', ['-v']).error;
const site = await serve();
afterAll(() => site.close());

/** Runs in the page, first. It counts the callbacks that the browser is asked for, and the worker's answers. */
function spy() {
  window.counts = { frames: 0, timers: 0, observers: 0, styles: 0, inks: 0 };
  const counted = { frames: 'requestAnimationFrame', timers: 'setTimeout', styles: 'getComputedStyle' };
  window.pause = setTimeout.bind(window);
  for (const [count, name] of Object.entries(counted)) {
    const original = window[name];
    window[name] = (...input) => {
      window.counts[count]++;
      return original(...input);
    };
  }
  window.IntersectionObserver = class extends IntersectionObserver {
    constructor(...input) {
      super(...input);
      window.counts.observers++;
    }
  };
  window.Worker = class extends Worker {
    constructor(...input) {
      super(...input);
      this.addEventListener('message', ({ data }) => (window.counts.inks += data ? 1 : 0));
    }
  };
}

const node = (id, left, top) =>
  `<div id=${id} style="position:absolute;left:${left}px;top:${top}px;width:80px;height:50px;border-radius:12px;background:#ddd"></div>`;

// The first arrow is long enough to be made in the worker. The others have an end out of sight, and one clipped away.
const DIAGRAM = `<!doctype html><script>(${spy})()</script><script src=squircle-brush.js></script>
  <body style="margin:0;height:3000px"><time id=clock>0</time>
  <div id=group>${node('a', 10, 20)}${node('b', 690, 400)}</div>${node('far', 10, 2500)}
  <div style="position:relative;overflow:hidden;height:10px">${node('clipped', 300, 100)}</div>
  <brush-arrow from=a to=b brush=crayon>label</brush-arrow>
  <brush-arrow from=far to=clipped brush=monoline></brush-arrow>`;

describe.each(engines)('in %s', (engine) => {
  let page;

  /** What was counted from the start of `action` until the page has been left alone for `ms`. */
  const countsOf = (action, ms = 500) =>
    page.evaluate(`(async () => {
      for (const name in counts) counts[name] = 0;
      await (${action});
      await new Promise((done) => pause(done, ${ms}));
      return { ...counts };
    })()`);

  beforeAll(async () => {
    page = await open(engine);
    await page.goto(site.put('diagram.html', DIAGRAM));
    await page.evaluate('SquircleBrush.settled()');
    await frames(page, 20);
    await countsOf('0', 300);
  });
  afterAll(() => page.close());

  test('a still page runs no script', async () => {
    expect(await countsOf('0', 1300)).toEqual({ frames: 0, timers: 0, observers: 0, styles: 0, inks: 0 });
  });

  test('scrolling and a change elsewhere read no style, and make no ink', async () => {
    expect(await countsOf('void (scrollTo(0, 100), clock.textContent++)')).toMatchObject({
      styles: 0,
      inks: 0,
    });
    await countsOf('scrollTo(0, 0)');
  });

  test('an arrow that slides as a whole keeps its ink, and one that stretches gets more', async () => {
    const labelLeft = () =>
      page.evaluate(
        'document.querySelector("brush-arrow").shadowRoot.querySelector("slot").getBoundingClientRect().left',
      );
    const before = await labelLeft();
    const slide = `(async () => {
      for (const by of [3.3, 7.7, 12]) {
        for (const end of [a, b]) end.style.translate = by + 'px ' + by + 'px';
        await SquircleBrush.settled();
      }
    })()`;
    expect((await countsOf(slide, 0)).inks).toBe(0);
    expect((await labelLeft()) - before).toBe(12);
    expect((await countsOf('(b.style.translate = "", SquircleBrush.settled())', 0)).inks).toBeGreaterThan(0);
  });
});

describe.runIf(engines.includes('chromium'))('in chromium', () => {
  let page;
  beforeAll(async () => (page = await open('chromium', { width: 1000, height: 600 })));
  afterAll(() => page.close());

  async function visit(body) {
    await page.goto(
      site.put(
        'page.html',
        `<!doctype html><script src=squircle-brush.js></script><body style="margin:0">${body}`,
      ),
    );
    await page.evaluate('SquircleBrush.settled()');
  }

  test('a screen reader finds the label, even before it is drawn, and nothing else', async () => {
    await visit(
      `${node('a', 0, 0)}${node('b', 300, 0)}<brush-arrow from=a to=b draw=manual>request</brush-arrow>`,
    );
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const told = nodes.filter(
      ({ ignored, role }) => !ignored && !/Root|generic|InlineTextBox/.test(role.value),
    );
    expect(told.map(({ role, name }) => [role.value, name.value])).toEqual([['StaticText', 'request']]);
  });

  /** The box round the red ink on one page, as `[left, right, level]`. */
  function inkOnPage(input, number) {
    const { stdout } = spawnSync('pdftoppm', ['-png', '-r', '96', '-f', `${number}`, '-singlefile', '-'], {
      input,
    });
    const { data, width } = decode(stdout);
    const [xs, ys] = [[], []];
    for (let i = 0; i < data.length / 4; i++) {
      if (data[4 * i] < 200 || data[4 * i + 1] > 128) continue;
      xs.push(i % width);
      ys.push(Math.floor(i / width));
    }
    return [Math.min(...xs), Math.max(...xs) + 1, (Math.min(...ys) + Math.max(...ys) + 1) / 2];
  }

  test.runIf(hasPoppler)('it prints whole, between its ends as they lie on paper', async () => {
    const end = (id) => `<div id=${id} style="width:100px;height:60px;background:#ddd"></div>`;
    const diagram = (
      n,
    ) => `<div style="display:flex;justify-content:space-between;padding:50px;break-after:page">${end(`a${n}`)}${end(`b${n}`)}
      <brush-arrow from=a${n} to=b${n} brush=monoline wobble=0 thickness=4 color=#f00 route=straight draw=visible duration=60s></brush-arrow></div>`;
    await visit(diagram(1) + diagram(2));
    const pdf = await page.pdf({ width: 600, height: 400 });
    for (const number of [1, 2]) {
      const errors = inkOnPage(pdf, number).map((found, i) => Math.abs(found - [156, 444, 80][i]));
      expect(Math.max(...errors), `on page ${number} the ink is at ${inkOnPage(pdf, number)}`).toBeLessThan(
        3,
      );
    }
  });
});
