import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arrowPath } from '../../src/geometry.ts';
import { arrowLinesOf } from '../../src/geometry/routes/lines.ts';
import { laneOf } from '../../src/geometry/routes/lanes.ts';
import { routeOf } from '../../src/geometry/routes/route.ts';
import { HEADS, ROUTES } from '../../src/geometry/routes/types.ts';
import { toPin } from '../../src/options/route.ts';
import { depthIn, distanceTo as distanceToRing, gap } from './outlines.js';

/** `RUNS=2000` searches harder. */
const check = (...property) =>
  fc.assert(fc.property(...property), { seed: 28, numRuns: Number(process.env.RUNS ?? 60) });

const box = (x, y, width, height) => ({ x, y, width, height });
const ring = (count, radiusAt) => (area) =>
  Array.from({ length: count }, (_, i) => [
    area.x + (area.width / 2) * (1 + radiusAt(i) * Math.sin((2 * Math.PI * i) / count)),
    area.y + (area.height / 2) * (1 - radiusAt(i) * Math.cos((2 * Math.PI * i) / count)),
  ]);
const SHAPES = {
  box: ({ x, y, width, height }) => [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ],
  ellipse: ring(32, () => 1),
  diamond: ring(4, () => 1),
  star: ring(16, (i) => (i % 2 ? 0.6 : 1)),
};

const lengthOf = (line) => line.reduce((sum, point, i) => sum + (i && gap(line[i - 1], point)), 0);
/** Points along a line, at most three pixels apart. */
const dense = (line) =>
  line.flatMap(([x, y], i) => {
    const [toX, toY] = line[i + 1] ?? [x, y];
    const count = Math.ceil(Math.hypot(toX - x, toY - y) / 3) || 1;
    return Array.from({ length: count }, (_, k) => [
      x + ((toX - x) * k) / count,
      y + ((toY - y) * k) / count,
    ]);
  });

const distanceTo = (line, point) => distanceToRing([...line, ...line.toReversed()], point);
const clearance = (outline, point) => -depthIn(outline, point);
const leastClearance = (outline, line) => Math.min(...dense(line).map((point) => clearance(outline, point)));

const requestOf = (from, to, options) => ({
  route: 'arc',
  distance: 6,
  headSize: 14,
  ...options,
  from: { outline: SHAPES[from.shape ?? 'box'](from), ...options?.from },
  to: { outline: SHAPES[to.shape ?? 'box'](to), ...options?.to },
});
const lineOf = (...request) => routeOf(requestOf(...request)).line;

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const area = fc.record({
  x: whole(-200, 200),
  y: whole(-200, 200),
  width: whole(20, 200),
  height: whole(20, 140),
});
const shape = fc
  .tuple(area, fc.constantFrom(...Object.keys(SHAPES)))
  .map(([area, shape]) => ({ ...area, shape }));
const spaceBetween = (a, b) =>
  Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);
const isWithin = (a, b) =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;
const pairs = (of, least) => fc.tuple(of, of).filter(([a, b]) => spaceBetween(a, b) >= least);
const bend = fc.option(
  whole(-10, 10).map((tenths) => tenths / 10),
  { nil: undefined },
);
const side = whole(0, 3);

describe.each(ROUTES)('%s', (route) => {
  test('stops at its distance from both outlines, and touches neither on the way', () => {
    check(pairs(shape, 0), whole(2, 12), bend, ([from, to], distance, bend) => {
      const request = requestOf(from, to, { route, distance, bend });
      const { line } = routeOf(request);
      expect(clearance(request.from.outline, line[0])).toBeCloseTo(distance, 3);
      expect(clearance(request.to.outline, line.at(-1))).toBeCloseTo(distance, 3);
      expect(lengthOf(line)).toBeGreaterThanOrEqual(11.99);
      for (const { outline } of [request.from, request.to])
        expect(leastClearance(outline, line)).toBeGreaterThan(0);
    });
  });

  test('goes round boxes that overlap', () => {
    const overlapping = fc
      .tuple(area, area)
      .filter(([a, b]) => spaceBetween(a, b) < 0 && !isWithin(a, b) && !isWithin(b, a));
    check(overlapping, ([from, to]) => {
      const line = lineOf(from, to, { route });
      expect(lengthOf(line)).toBeGreaterThanOrEqual(11.99);
      for (const end of [from, to]) expect(leastClearance(SHAPES.box(end), line)).toBeGreaterThan(-1.01);
    });
  });

  test('joins a box to the inside of one that it lies in, either way', () => {
    check(area, whole(30, 200), whole(0, 200), fc.boolean(), (inner, left, top, isOutward) => {
      const outer = box(inner.x - left, inner.y - top, inner.width + left + 5, inner.height + top + 5);
      const line = isOutward ? lineOf(inner, outer, { route }) : lineOf(outer, inner, { route }).toReversed();
      expect(clearance(SHAPES.box(inner), line[0])).toBeCloseTo(6, 3);
      expect(clearance(SHAPES.box(outer), line.at(-1))).toBeCloseTo(-6, 3);
      expect(leastClearance(SHAPES.box(inner), line)).toBeGreaterThan(0);
    });
  });

  test('loops from a shape back to itself', () => {
    check(shape, fc.option(side, { nil: undefined }), bend, (end, side, bend) => {
      const request = requestOf(end, end, { route, bend, from: { side } });
      const { line } = routeOf(request);
      expect(lengthOf(line)).toBeGreaterThan(40);
      expect(gap(line[0], line.at(-1))).toBeGreaterThan(12);
      expect(leastClearance(request.from.outline, line)).toBeGreaterThan(0);
    });
  });

  test('meets the place on each side that was asked for', () => {
    const pin = fc.record({ side, share: whole(0, 10).map((tenths) => tenths / 10) });
    const placeOf = ({ x, y, width, height }, { side, share }) =>
      [
        [x + width * share, y - 6],
        [x + width + 6, y + height * share],
        [x + width * share, y + height + 6],
        [x - 6, y + height * share],
      ][side];
    check(pairs(area, 30), pin, pin, ([from, to], first, second) => {
      const line = lineOf(from, to, { route, from: first, to: second });
      expect(gap(line[0], placeOf(from, first))).toBeLessThan(0.001);
      expect(gap(line.at(-1), placeOf(to, second))).toBeLessThan(0.001);
      if (route === 'straight') return;
      for (const end of [from, to]) expect(leastClearance(SHAPES.box(end), line)).toBeGreaterThan(0);
    });
  });

  test('is the same line wherever the pair stands', () => {
    check(shape, shape, whole(-5000, 5000), whole(-5000, 5000), (from, to, dx, dy) => {
      const moved = (end) => ({ ...end, x: end.x + dx, y: end.y + dy });
      const line = lineOf(from, to, { route });
      const back = lineOf(moved(from), moved(to), { route }).map(([x, y]) => [x - dx, y - dy]);
      expect(Math.max(...back.map((point) => distanceTo(line, point)))).toBeLessThan(0.2);
    });
  });

  test('keeps several arrows between one pair off each other', () => {
    const roomy = area.map((end) => ({ ...end, width: end.width + 30, height: end.height + 30 }));
    check(pairs(roomy, 0), fc.array(fc.boolean(), { minLength: 2, maxLength: 3 }), ([a, b], returning) => {
      const all = returning.map((isReturning) => ({ isReturning, pins: [{}, {}] }));
      const ends = [a, b].map((end) => ({ outline: SHAPES.box(end) }));
      const lines = all.map((own) =>
        lineOf(...(own.isReturning ? [b, a] : [a, b]), { route, lane: laneOf(own, all, ends) }),
      );
      lines.forEach((line, i) => {
        const points = dense(line);
        const shared = points.filter((point) => distanceTo(lines.at(i - 1), point) < 2);
        expect(shared.length / points.length).toBeLessThan(0.15);
      });
    });
  });

  test('gives finite points for any boxes, however thin, far or alike', () => {
    const size = fc.constantFrom(0, 0.001, 1, 30, 1e6);
    const place = fc.constantFrom(0, 0.5, 30, -1e6);
    const odd = fc.record({ x: place, y: place, width: size, height: size });
    const named = fc.constantFrom('auto', 'center', 'top', 'left 0%', 'inline-end 100%');
    const options = fc.record({
      bend,
      fromSide: named,
      toSide: named,
      head: fc.constantFrom(...HEADS),
      distance: fc.constantFrom(0, 6, 1000),
      headSize: fc.constantFrom(undefined, 0, 1000),
      thickness: fc.constantFrom(0, 2, 200),
    });
    check(odd, odd, options, (from, to, options) => {
      expect(arrowPath(from, to, { ...options, route })).toMatch(/^M[-\d. LM]+$/);
    });
  });
});

const [LEFT, RIGHT, BELOW] = [box(0, 0, 100, 50), box(300, 0, 100, 50), box(300, 200, 100, 50)];

test('an elbow runs level or upright, and has no sharp turn', () => {
  check(pairs(area, 60), ([from, to]) => {
    const line = lineOf(from, to, { route: 'elbow' }).filter(
      (point, i, all) => !i || gap(all[i - 1], point) > 1e-6,
    );
    const headings = line.slice(1).map(([x, y], i) => Math.atan2(y - line[i][1], x - line[i][0]));
    headings.forEach((heading, i) => {
      if (gap(line[i], line[i + 1]) > 5) expect(Math.sin(2 * heading)).toBeCloseTo(0, 3);
      if (i) expect(Math.cos(heading - headings[i - 1])).toBeGreaterThan(0.9);
    });
  });
});

test('an arc bows upward by itself, and to its left by bend', () => {
  const middleOf = (line) => dense(line).find(([x]) => Math.abs(x - 200) < 2)[1];
  expect(middleOf(lineOf(LEFT, RIGHT))).toBeLessThan(10);
  expect(middleOf(lineOf(RIGHT, LEFT))).toBeLessThan(10);
  expect(middleOf(lineOf(LEFT, RIGHT, { bend: 0 }))).toBeCloseTo(25);
  const heights = [-1, -0.5, 0, 0.5, 1].map((bend) => middleOf(lineOf(LEFT, RIGHT, { bend })));
  expect(heights).toEqual(heights.toSorted((a, b) => b - a));
  expect(middleOf(lineOf(RIGHT, LEFT, { bend: 0.5 }))).toBeCloseTo(heights[1], 0);
});

test('a loop turns once right round, and an arc does not', () => {
  const turnOf = (line) => {
    const headings = line.slice(1).map(([x, y], i) => Math.atan2(y - line[i][1], x - line[i][0]));
    return headings.slice(1).reduce((sum, heading, i) => sum + Math.asin(Math.sin(heading - headings[i])), 0);
  };
  expect(turnOf(lineOf(LEFT, BELOW, { route: 'loop' })) - turnOf(lineOf(LEFT, BELOW))).toBeCloseTo(
    2 * Math.PI,
    1,
  );
});

test('ends that are nearly in line are joined squarely', () => {
  for (const route of ['straight', 'curve', 'elbow']) {
    const levels = lineOf(LEFT, { ...RIGHT, y: 6 }, { route }).map(([, y]) => Math.round(y));
    expect(new Set(levels), route).toEqual(new Set([28]));
  }
});

test('arrows by different sides share no lanes, and lanes are ordered by bend', () => {
  const ends = [LEFT, RIGHT].map((end) => ({ outline: SHAPES.box(end) }));
  const all = [
    { pins: [{}, {}], isReturning: false, bend: -0.3 },
    { pins: [{ side: 1 }, { side: 3 }], isReturning: false, bend: 0.3 },
    { pins: [{ side: 0 }, { side: 0 }], isReturning: false },
  ];
  expect(all.map((own) => laneOf(own, all, ends))).toEqual([
    { place: -0.5, count: 2 },
    { place: 0.5, count: 2 },
    { place: 0, count: 1 },
  ]);
});

test('no line or head runs under a label', () => {
  const size = fc.tuple(whole(10, 120), whole(10, 24));
  check(pairs(area, 30), fc.constantFrom(...ROUTES), size, ([from, to], route, label) => {
    const routed = routeOf(requestOf(from, to, { route, hasLabel: true }));
    const figure = arrowLinesOf(routed, { head: 'arrow', tail: 'none', thickness: 2, label });
    const [x, y] = figure.label.center;
    const outline = SHAPES.box(box(x - label[0] / 2, y - label[1] / 2, ...label));
    for (const line of [...figure.shaft, ...figure.heads])
      expect(leastClearance(outline, line)).toBeGreaterThan(1);
  });
});

test('a label breaks a long line at its middle, and stands above a short one', () => {
  const figureTo = (to) =>
    arrowLinesOf(routeOf(requestOf(LEFT, to, { route: 'straight' })), {
      head: 'arrow',
      tail: 'none',
      thickness: 2,
      label: [60, 20],
    });
  const long = figureTo(RIGHT);
  expect(long.shaft).toHaveLength(2);
  expect(gap(long.label.center, [200, 25])).toBeLessThan(0.01);
  const short = figureTo(box(140, 0, 100, 50));
  expect(short.shaft).toHaveLength(1);
  expect(short.label.center[1]).toBeLessThan(-10);
});

test('a triangle and a dot leave no hole at the thickness that they are drawn with', () => {
  check(fc.constantFrom('triangle', 'dot'), whole(8, 60), whole(1, 8), (head, headSize, thickness) => {
    const routed = routeOf(requestOf(LEFT, RIGHT, { route: 'straight', headSize }));
    const { heads, shaft } = arrowLinesOf(routed, { head, tail: 'none', thickness });
    const axis = dense([shaft[0].at(-1), [294 - thickness / 2, 25]]);
    expect(Math.max(...axis.map((point) => distanceTo(heads[0], point)))).toBeLessThan(thickness / 2);
  });
});

test.each([
  ['inline-end', 0.25, 'horizontal-tb', 'rtl', { side: 3, share: 0.25 }],
  ['block-end', 0.25, 'horizontal-tb', 'rtl', { side: 2, share: 0.75 }],
  ['bottom', 0.25, 'horizontal-tb', 'rtl', { side: 2, share: 0.25 }],
  ['block-start', 0.25, 'vertical-rl', 'ltr', { side: 1, share: 0.25 }],
  ['inline-start', 0.25, 'vertical-rl', 'ltr', { side: 0, share: 0.75 }],
])('%s %d in %s %s', (side, share, writingMode, direction, pin) => {
  expect(toPin({ side, share }, { writingMode, direction })).toEqual(pin);
});

describe('arrowPath', () => {
  test('gives the shaft, then the head, then the tail', () => {
    expect(arrowPath(LEFT, RIGHT, { route: 'straight', head: 'none', thickness: 0 })).toBe('M106 25L294 25');
    expect(
      arrowPath(LEFT, RIGHT, { route: 'straight', head: 'bar', tail: 'bar', headSize: '15pt', distance: 9 }),
    ).toBe('M110 25L290 25M290 36L290 14M110 14L110 36');
  });

  test('center is the very centre', () => {
    const options = { route: 'straight', fromSide: 'center', toSide: ' Center ', head: 'none', thickness: 0 };
    expect(arrowPath(LEFT, BELOW, options)).toBe('M50 25L350 225');
  });

  test.each([
    [[undefined, RIGHT], 'from cannot be "undefined". Use an object with x, y, width and height.'],
    [[LEFT, { ...RIGHT, width: -1 }], 'to.width cannot be "-1". Use a number from 0.'],
    [[{ ...LEFT, x: NaN }, RIGHT], 'from.x cannot be "NaN". Use a number.'],
    [
      [LEFT, RIGHT, { route: 'wiggle' }],
      'route cannot be "wiggle". Use one of arc, straight, curve, elbow, loop.',
    ],
    [[LEFT, RIGHT, { bend: 2 }], 'bend cannot be "2". Use a number from -1 to 1.'],
    [[LEFT, RIGHT, { toSide: 'top 120%' }], 'toSide cannot be "top 120%". Use auto, center, or a side'],
    [[LEFT, RIGHT, { distance: '1em' }], 'distance cannot be "1em". Use a length up to 1000px.'],
  ])('refuses bad input %#', (input, message) => {
    expect(() => arrowPath(...input)).toThrow(RangeError);
    expect(() => arrowPath(...input)).toThrow(`arrowPath: ${message}`);
  });
});

describe.each(ROUTES)('%s, between stacked cards that are close', (route) => {
  const room = { min: [0, 0], max: [400, 300] };
  const stacked = (x, width) => [box(x, 8, width, 38), box(x, 62, width, 38)];
  const extentOf = (line, axis) =>
    [Math.min, Math.max].map((pick) => pick(...line.map((point) => point[axis])));

  test('goes from side to side, even with a large head', () => {
    const line = lineOf(...stacked(100, 100), { route, headSize: 22 });
    expect([line[0], line.at(-1)].flat().map(Math.round)).toEqual([206, 27, 206, 81]);
  });

  test('goes round by the side that has room', () => {
    const [left, right] = extentOf(lineOf(...stacked(292, 100), { route, room }), 0);
    expect([left > 200, Math.round(right)]).toEqual([true, 286]);
  });

  test('crosses the gap if neither has', () => {
    const line = lineOf(...stacked(8, 384), { route, room });
    expect([0, 1].flatMap((axis) => extentOf(line, axis)).map(Math.round)).toEqual([200, 200, 47, 61]);
  });
});

test('an arc is flat where its bow would be cut off, unless it was given a bend', () => {
  const room = { min: [0, 0], max: [400, 40] };
  const topOf = (bend) =>
    Math.min(...lineOf(box(0, 0, 50, 40), box(350, 0, 50, 40), { room, bend }).map(([, y]) => y));
  expect(topOf()).toBeCloseTo(20);
  expect(topOf(0.5)).toBeLessThan(0);
});

test('a label with no free place stays by its line, and covers as little of the ends as it can', () => {
  const room = { min: [0, 0], max: [480, 66] };
  const routed = routeOf(requestOf(box(10, 10, 200, 46), box(270, 10, 200, 46), { room, headSize: 22 }));
  const { center } = arrowLinesOf(routed, {
    head: 'arrow',
    tail: 'none',
    thickness: 5,
    label: [98, 17],
    room,
  }).label;
  expect(Math.abs(center[0] - 240)).toBeLessThan(10);
  expect(Math.abs(center[1] - 33)).toBeGreaterThan(15);
});

test('a label keeps within the room', () => {
  const room = { min: [-200, -200], max: [400, 340] };
  check(shape, shape, fc.constantFrom(...ROUTES), (from, to, route) => {
    const options = { head: 'arrow', tail: 'none', thickness: 2, label: [220, 40], room };
    const { center } = arrowLinesOf(routeOf(requestOf(from, to, { route, room })), options).label;
    expect(Math.abs(center[0] - 100)).toBeLessThanOrEqual(300 - 110);
    expect(Math.abs(center[1] - 70)).toBeLessThanOrEqual(270 - 20);
  });
});
