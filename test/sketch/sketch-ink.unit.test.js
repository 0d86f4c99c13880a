import { expect, it } from 'vitest';
import { brushes } from '../../src/brush/registry.ts';
import { coverOf, insideOf } from '../../src/brush/sketch/region.ts';
import { runsOf } from '../../src/brush/sketch/runs.ts';
import { SketchInk } from '../../src/brush/sketch/sketch-ink.ts';
import { finish } from '../../src/brush/steps.ts';
import { IDENTITY } from '../../src/geometry/matrix.ts';

const [WIDTH, HEIGHT] = [400, 160];

const square = (x, y, color) =>
  JSON.stringify({
    kind: 'shape',
    outline: { d: `M${x} ${y}h50v50h-50z`, matrix: IDENTITY },
    fill: { color: [...color, 255], opacity: 1 },
    manner: { brush: 'pencil', fill: 'hatch', seed: x },
    paper: [255, 255, 255, 255],
    clips: [],
    groups: [],
  });

/** A function that shows items on one canvas, and gives the areas that it painted and all its bytes. */
function canvas(sendsWholeTiles) {
  const ink = new SketchInk();
  const bytes = Buffer.alloc(4 * WIDTH * HEIGHT);
  let version = 0;
  return (items, progress = 1) => {
    const picture = {
      version: ++version,
      items,
      brushes: { pencil: structuredClone(brushes.get('pencil')) },
    };
    const drawing = { frames: [{ x: 2, y: 2, width: WIDTH - 4, height: HEIGHT - 4 }], style: { take: 0 } };
    const layers = [{ name: 'behind', drawing, pigment: {}, progress, sketch: { picture, side: 'behind' } }];
    const [{ patches }] = finish(ink.update({ plan: { layers, resolution: 1 }, sendsWholeTiles })).layers[0]
      .tiles;
    for (const {
      area: [left, top, right, bottom],
      bytes: own,
    } of patches) {
      const row = 4 * (right - left);
      for (let y = top; y < bottom; y++)
        bytes.set(own.subarray((y - top) * row, (y - top + 1) * row), 4 * (y * WIDTH + left));
    }
    return { areas: patches.map(({ area }) => area), bytes };
  };
}

const [a, b, c] = [square(20, 20, [255, 0, 0]), square(45, 45, [0, 0, 255]), square(300, 60, [0, 99, 0])];

it('paints only where a shape has changed', () => {
  const show = canvas();
  show([a, b, c]);
  expect(show([a, b, c]).areas).toEqual([]);
  const { areas } = show([a, b, square(300, 60, [0, 0, 0])]);
  expect(Math.min(...areas.map(([left]) => left))).toBe(288);
});

it.each([false, true])(
  'ends with the pixels of a fresh sketch after any changes; whole tiles: %s',
  (isWhole) => {
    const show = canvas(isWhole);
    const steps = [
      [[a, b, c]],
      [[b, a, c]],
      [[b, a, c], 0.3],
      [[b, a, c], 0.8],
      [[c, a]],
      [[a, c], 0],
      [[a, b]],
    ];
    for (const [i, step] of steps.entries())
      expect(show(...step).bytes.equals(canvas()(...step).bytes), `step ${i}`).toBe(true);
  },
);

it.each([
  ['M1 1h8v8h-8zM3 3h4v4h-4z', false, 64],
  ['M1 1h8v8h-8zM3 3h4v4h-4z', true, 48],
  ['M-5 .5h7.5v2h-7.5z', false, 5],
  ['M0 0h10v10L oops', false, 50],
])('covers the area of %s, even-odd %s', (d, isEvenOdd, area) => {
  const cover = coverOf(insideOf({ d, matrix: IDENTITY, isEvenOdd }), [0, 0, 10, 10], 1);
  expect(cover.reduce((sum, share) => sum + share)).toBeCloseTo(area, 1);
});

it.each([
  [{ dashes: [4, 2] }, '0-4 6-10'],
  [{ dashes: [3], dashOffset: 2 }, '0-1 4-7'],
  [{ dashes: [3], dashOffset: -2 }, '2-5 8-10'],
  [{ dashes: [1, 1], pathLength: 4 }, '0-2.5 5-7.5'],
  [{ dashes: [0, 4], cap: 'round' }, '0 4 8'],
  [{ dashes: [0, 4] }, ''],
  [{ dashes: [1e-9] }, '0-10'],
])('cuts a line of 10 into dashes by %j', (given, expected) => {
  const { runs } = runsOf(
    { d: 'M0 0h10', matrix: IDENTITY },
    { width: 1, cap: 'butt', dashOffset: 0, ...given },
  );
  expect(runs.map(({ points }) => points.map(([x]) => +x.toFixed(3)).join('-')).join(' ')).toBe(expected);
});
