// The areas of a border along any path.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { signedArea } from '../../src/geometry/crossing.ts';
import { borderArea, innerArea, outerArea, rimOf } from '../../src/geometry/paths/border-path.ts';
import { combine } from '../../src/geometry/paths/combine.ts';
import { readPathData } from '../../src/geometry/paths/path-data.ts';
import { pathWithArrow } from '../../src/geometry/paths/with-arrow.ts';

const path = (data, evenOdd = false) => ({ subpaths: readPathData(data).subpaths, evenOdd });
const line = (data, width, evenOdd) => ({ outer: path(data, evenOdd), width });
const areaOf = (rings) => rings.reduce((sum, ring) => sum + signedArea(ring) / 2, 0);

const edgesOf = (rings) => rings.flatMap((ring) => ring.map((point, i) => [point, ring.at(i - 1)]));

const windingAt = (rings, [x, y]) =>
  edgesOf(rings).reduce((sum, [[x2, y2], [x1, y1]]) => {
    const isToRight = y1 <= y !== y2 <= y && x1 + ((x2 - x1) * (y - y1)) / (y2 - y1) > x;
    return sum + (isToRight ? Math.sign(y2 - y1) : 0);
  }, 0);

const distanceTo = (rings, [x, y]) =>
  Math.min(
    ...edgesOf(rings).map(([[x1, y1], [x2, y2]]) => {
      const along = ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1);
      const share = Math.min(Math.max(along, 0), 1);
      return Math.hypot(x1 + (x2 - x1) * share - x, y1 + (y2 - y1) * share - y);
    }),
  );

// On a coarse grid, edges often overlap and meet at their ends.
const onGrid = fc.integer({ min: 0, max: 6 }).map((step) => 20 * step);
const rings = fc.array(fc.array(fc.tuple(onGrid, onGrid), { minLength: 3, maxLength: 9 }), {
  minLength: 1,
  maxLength: 2,
});
const PROBES = Array.from({ length: 100 }, (_, i) => [
  (i % 10) * 14.3 - 5.1,
  Math.floor(i / 10) * 13.7 - 3.3,
]);
const SEEDED = { seed: 1, numRuns: 150 };

const SQUARE = 'M0 0H100V100H0Z';
const CIRCLE = 'M0 50A50 50 0 0 1 100 50A50 50 0 0 1 0 50Z';

describe('areas', () => {
  test.each([
    ['outside a square', outerArea(line(SQUARE, 10)), 110 ** 2],
    ['outside a square that runs the other way', outerArea(line('M0 0V100H100V0Z', 10), 5), 120 ** 2],
    ['inside a square', innerArea(line(SQUARE, 10)), 90 ** 2],
    ['inside a square that has no room', innerArea(line(SQUARE, 120)), 0],
    ['the border of a circle', borderArea(line(CIRCLE, 10)), Math.PI * (55 ** 2 - 45 ** 2)],
    ['a border that is wider than its circle', borderArea(line(CIRCLE, 140)), Math.PI * 120 ** 2],
    ['an open line', borderArea(line('M0 0H100V100', 10)), 2000],
    ['a line that doubles back', borderArea(line('M0 0H100Z', 10)), 1000],
    ['a hole that closes up', outerArea(line(`${SQUARE}M45 45h10v10h-10z`, 12, true)), 112 ** 2],
    ['a hole that stays', outerArea(line(`${SQUARE}M40 40h20v20h-20z`, 10, true)), 110 ** 2 - 100],
    ['between two paths', borderArea({ ...line(SQUARE, 0), inner: path('M50 50h99v99h-99z') }), 7500],
    ['a point', outerArea(line('M5 5Z', 10)), 0],
  ])('%s', (_, found, wanted) => expect(Math.abs(areaOf(found) - wanted)).toBeLessThanOrEqual(wanted / 400));

  test('a difference of any two areas holds just the points that it should', () => {
    fc.assert(
      fc.property(rings, rings, (a, b) => {
        const rule = ([inA, inB]) => inA !== 0 && inB % 2 === 0;
        const found = combine([a, b], rule);
        const probes = PROBES.filter((point) => distanceTo([...a, ...b], point) > 0.01);
        expect(probes.map((point) => windingAt(found, point))).toEqual(
          probes.map((point) => Number(rule([windingAt(a, point), windingAt(b, point)]))),
        );
      }),
      SEEDED,
    );
  });

  test('a border lies between its outer and inner areas, and they differ nowhere else', () => {
    fc.assert(
      fc.property(rings, fc.integer({ min: 1, max: 40 }), (given, width) => {
        const border = line(given.map((ring) => `M${ring.join(' ')}Z`).join(''), width);
        const areas = [outerArea(border), innerArea(border), borderArea(border)];
        for (const point of PROBES.filter((point) => distanceTo(areas.flat(), point) > 0.01)) {
          const [outer, inner, between] = areas.map((area) => windingAt(area, point));
          expect(outer - inner).toBe(between);
          if (windingAt(given, point)) expect(outer).toBe(1);
        }
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  test('a path that crosses itself beyond reason is left as it is', () => {
    const points = Array.from({ length: 999 }, (_, i) =>
      [Math.cos, Math.sin].map((part) => 100 * part(i * 3.1)),
    );
    const tangle = line(`M${points.join(' ')}Z`, 4);
    expect(outerArea(tangle).map(({ length }) => length)).toEqual([999]);
  });
});

describe('the rim that a brush follows', () => {
  test('is the path itself, open or closed', () => {
    const { lines } = rimOf(line('M0 0H50V50M60 0h9v9L60 0M80 0', 0));
    expect(lines.map(({ closed }) => closed)).toEqual([false, true]);
  });

  test('goes round a border, and moves out', () => {
    const [{ outline }] = rimOf(line(SQUARE, 10), 3).lines;
    expect(outline.flat(2).map(Math.round).sort()).toEqual([-8, -8, -8, -8, 108, 108, 108, 108]);
  });
});

test.each([0, 1, 2, 3])("a popover's arrow on side %i reaches the edge of the larger box", (side) => {
  const body = { width: 100, height: 100, path: line(CIRCLE, 0) };
  const { path, width, height } = pathWithArrow(body, { side, size: 10, target: [50, 50] });
  const [ring, ...others] = outerArea(path);
  const extent = (axis) =>
    [Math.min, Math.max].map((end) => Math.abs(Math.round(end(...ring.map((point) => point[axis])))));
  expect([extent(0), extent(1), others]).toEqual([[0, width], [0, height], []]);
  expect(width + height).toBe(210);
});
