// A box, a stroke and annotations share one element. Each order has a cell of its own, and all take each step together.
import { expect } from 'chai';
import { annotate } from '../../dist/annotate.js';
import Kit from '../../dist/apply.js';
import { largestStep } from '../support/largest-step.js';
import { eventually, frames, screenshot, show } from '../support/stage.js';
import { expectSame } from './support.js';

const applying = (config) => (element) => {
  const kit = new Kit();
  kit.apply(element, config);
  return () => kit.remove(element);
};

const annotating = (config) => (element) => {
  const annotation = annotate(element, { seed: 1, animate: false, ...config });
  annotation.show();
  return () => annotation.remove();
};

/** Each adds a part, and returns what removes it. The annotations do not touch, since a later one may lie over an earlier. */
const PARTS = {
  box: applying({ shape: 'bevel', radius: 12, border: { width: 6, color: 'red' } }),
  stroke: applying({ brush: 'ink', thickness: 3, seed: 1, color: 'blue' }),
  highlight: annotating({ type: 'highlight', color: 'lime' }),
  frame: annotating({ type: 'box', padding: 18, color: 'magenta' }),
};
const NAMES = Object.keys(PARTS);

const ordersOf = (names) =>
  names.length
    ? names.flatMap((first) =>
        ordersOf(names.filter((name) => name !== first)).map((rest) => [first, ...rest]),
      )
    : [[]];
const ORDERS = ordersOf(NAMES);

/** Of 255. WebKit smooths one and the same edge this differently in another of the screen's tiles. */
const ANTI_ALIASING = 72;

const [COLUMNS, WIDTH, HEIGHT] = [6, 128, 120];
const STYLE = `<style>
  #grid { display: grid; grid: auto-flow ${HEIGHT}px / repeat(${COLUMNS}, ${WIDTH}px); font: 16px/20px monospace }
  #grid > div { padding: 32px; background: #eee }
  .subject { box-sizing: border-box; width: 64px; height: 48px; padding: 8px; border: 0; background: #fff; color: #000; font: inherit }
</style>`;

const ELEMENTS = {
  'a div': '<div class=subject>Text</div>',
  'a span': '<span class=subject>Text</span>',
  'a button': '<button class=subject>Text</button>',
};

async function cells() {
  const shot = await screenshot();
  return ORDERS.map((_, i) =>
    shot.crop((i % COLUMNS) * WIDTH, Math.floor(i / COLUMNS) * HEIGHT, WIDTH, HEIGHT),
  );
}

/** Every part shows: no two sets of them look alike. */
function expectDistinct(pictures) {
  const entries = [...pictures];
  entries.forEach(([parts, image], i) => {
    for (const [others, other] of entries.slice(0, i))
      expect(
        largestStep(image.data, other.data),
        `the largest difference of [${parts}] from [${others}]`,
      ).above(2 * ANTI_ALIASING);
  });
}

/** What a page can see of an element and its parent. The library's custom properties are left out. */
function stateOf(element) {
  const state = { html: element.parentNode.outerHTML, rect: JSON.stringify(element.getBoundingClientRect()) };
  for (const [owner, node] of Object.entries({ element, parent: element.parentNode })) {
    const style = getComputedStyle(node);
    for (const name of style) {
      if (!name.startsWith('--')) state[`${owner}'s ${name}`] = style.getPropertyValue(name);
    }
  }
  return state;
}

for (const [name, html] of Object.entries(ELEMENTS)) {
  it(`${name} looks the same in whatever order its parts come and go, and is left as it was`, async () => {
    const { grid } = await show(`${STYLE}<div id=grid>${`<div>${html}</div>`.repeat(ORDERS.length)}</div>`);
    const elements = [...grid.querySelectorAll('.subject')];
    const before = elements.map(stateOf);
    const removers = elements.map(() => ({}));
    /** The first picture of each set of parts, which every other way to that set must match. */
    let pictures = new Map([['', (await cells())[0]]]);

    async function expectParts(partsOf, verb) {
      await frames();
      pictures = await eventually(async () => {
        const seen = new Map(pictures);
        const [earlier, now] = [await cells(), await cells()];
        now.forEach((cell, i) => {
          const parts = partsOf(ORDERS[i]);
          const label = `the cell with [${parts}], ${verb} in the order ${ORDERS[i]}`;
          expectSame(cell, earlier[i], `two pictures of ${label}`);
          const key = parts.toSorted().join();
          if (!seen.has(key)) seen.set(key, cell);
          expect(largestStep(cell.data, seen.get(key).data), `the largest difference in ${label}`).most(
            ANTI_ALIASING,
          );
        });
        expectDistinct(seen);
        return seen;
      });
    }

    for (const step of NAMES.keys()) {
      ORDERS.forEach((order, i) => (removers[i][order[step]] = PARTS[order[step]](elements[i])));
      await expectParts((order) => order.slice(0, step + 1), 'added');
    }
    for (const step of NAMES.keys()) {
      ORDERS.forEach((order, i) => removers[i][order[step]]());
      await expectParts((order) => order.slice(step + 1), 'removed');
    }

    elements.forEach((element, i) => expect(stateOf(element), `after ${ORDERS[i]}`).include(before[i]));
    expect(
      document.getAnimations().map(({ id }) => id),
      'animations left',
    ).eql([]);
  }).timeout(60_000);
}
