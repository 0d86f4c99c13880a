import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outlineOf } from '../../src/geometry/shape.ts';
import { apart, areaOf, between, box, crossingsOf, depthIn, forAll, four, gap } from './outlines.js';
import { pointsOn, ringOf, winding, worstKink } from './outlines.js';

const parse = (text) => text.split(', ').map((pair) => pair.split(' ').map(Number));

const polygon = (points, radius, rest) => ({ ...box(120, 120, radius, { smoothing: 0.6, ...rest }), points });

const shapes = {
  hexagon: parse('30 0, 90 0, 120 55, 90 110, 30 110, 0 55'),
  tag: parse('0 20, 90 20, 120 55, 90 90, 0 90, 25 55'),
  bubble: parse('0 0, 120 0, 120 80, 50 80, 40 110, 35 80, 0 80'),
  elbow: parse('0 0, 120 0, 120 14, 14 14, 14 110, 0 110'),
  hourglass: parse('0 0, 120 0, 66 55, 120 110, 0 110, 54 55'),
  slot: parse('0 0, 50 0, 50 70, 62 70, 62 0, 120 0, 120 110, 0 110'),
  crack: parse('0 0, 120 0, 120 110, 70 110, 20 15, 30 110, 0 110'),
  arrow: parse('0 45, 70 45, 70 10, 120 52, 70 95, 70 59, 0 59'),
};

/** Polygons that never cross themselves: each vertex has its own slice of a circle, at any distance out. */
const anyPoints = fc
  .array(fc.tuple(between(0, 0.95), between(5, 100)), { minLength: 4, maxLength: 12 })
  .map((spokes) =>
    spokes.map(([share, length], i) => {
      const angle = (2 * Math.PI * (i + share)) / spokes.length;
      return [length * Math.cos(angle), length * Math.sin(angle)];
    }),
  );
const anyPolygon = fc.record({
  points: anyPoints,
  radii: fc.array(
    between(1, 80).map((radius) => [radius, radius]),
    { minLength: 1, maxLength: 4 },
  ),
  smoothing: between(0, 1),
  preserveSmoothing: fc.boolean(),
});

describe('a rounded polygon', () => {
  it('has no kink and no overlap, at convex and concave vertices of any angle', () =>
    forAll(anyPolygon, (shape) => {
      const outline = outlineOf(shape);
      expect(worstKink(outline)).toBeLessThan(0.01);
      expect(crossingsOf(ringOf(outline, 4))).toEqual([]);
    }));

  it('has no overlap with any corner shape', () =>
    forAll(anyPolygon, between(-3, 3), (shape, k) => {
      expect(crossingsOf(ringOf(outlineOf({ ...shape, curvatures: [k] }), 6))).toEqual([]);
    }));

  it('keeps a large outer corner from cutting through a thin limb', () => {
    const radii = [[90, 90], ...Array(5).fill([2, 2])];
    const ring = ringOf(outlineOf(polygon(shapes.elbow, 0, { radii })));
    expect(crossingsOf(ring)).toEqual([]);
    expect(winding(ring, [8, 8])).toBe(0);
  });

  it.each([1, 20, 60, 90, 135, 179])('rounds an angle of %i° with an arc of the radius', (degrees) => {
    const half = (degrees * Math.PI) / 360;
    const [x, y] = [1e5 * Math.cos(half), 1e5 * Math.sin(half)];
    const [corner] = outlineOf(
      polygon(
        [
          [0, 0],
          [x, -y],
          [2e5, 0],
          [x, y],
        ],
        10,
        { smoothing: 0 },
      ),
    );
    for (const point of pointsOn(corner)) expect(gap(point, [10 / Math.sin(half), 0])).toBeCloseTo(10, 2);
  });

  it('is the box when its points are', () =>
    forAll(between(0, 90), between(0, 1), between(0, 8), (radius, smoothing, inset) => {
      const plain = box(120, 80, radius, { smoothing });
      const points = parse('0 0, 120 0, 120 80, 0 80');
      const away = (shape, insets) =>
        apart(...[shape, { ...shape, points }].map((each) => ringOf(outlineOf(each, insets), 8)));
      expect(away(plain)).toBeLessThan(1e-9);
      expect(away({ ...plain, smoothing: 0 }, four(inset))).toBeLessThan(1e-9);
    }));

  it('keeps each radius and corner shape on its own point, whichever way the points run', () => {
    const points = parse('0 0, 0 100, 100 100, 100 0');
    const radii = [
      [30, 30],
      [0, 0],
      [10, 10],
      [0, 0],
    ];
    const ring = ringOf(outlineOf(polygon(points, 0, { radii, curvatures: [-Infinity, 1, 0, 1] })));
    expect(areaOf(ring)).toBeCloseTo(100 * 100 - 30 * 30 - 50, 6);
  });

  it('ignores repeated points, points along a side, and spikes of no width', () => {
    const untidy = parse('0 0, 0 0, 30 0, 60 0, 60 -20, 60 0, 140 0, 120 0, 60 110, 0 0');
    const outline = outlineOf(polygon(untidy, 10));
    expect(apart(ringOf(outline), ringOf(outlineOf(polygon(parse('0 0, 120 0, 60 110'), 10))))).toBeLessThan(
      1e-9,
    );
  });

  it('is empty when it has no area', () => {
    for (const points of [[], parse('5 5'), parse('0 0, 9 9'), parse('0 0, 5 5, 9 9'), four([0, 0])]) {
      for (const inset of [0, 4, -4]) expect(outlineOf(polygon(points, 10), four(inset))).toEqual([]);
    }
  });

  it('holds only finite numbers, even when its sides cross or touch', () => {
    const points = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { maxLength: 9 });
    const scale = fc.constantFrom(1e-7, 1, 25);
    const radius = fc.constantFrom(0, 5, 1e7);
    const curvatures = fc.constantFrom(undefined, [-Infinity], [0], [Infinity]);
    forAll(points, scale, radius, curvatures, between(-20, 20), (grid, by, size, shape, inset) => {
      const scaled = grid.map(([x, y]) => [x * by, y * by]);
      const outline = outlineOf(polygon(scaled, size, { curvatures: shape }), four(inset));
      expect(outline.flat(2).filter((value) => !Number.isFinite(value))).toEqual([]);
    });
  });
});

describe('the offset of a polygon', () => {
  const corners = {
    sharp: [0],
    small: [10],
    large: [60],
    bevel: [14, { curvatures: [0] }],
    scoop: [14, { curvatures: [-1] }],
  };
  const grid = Array.from({ length: 900 }, (_, i) => [
    (i % 30) * 5.3 - 20.1,
    Math.floor(i / 30) * 5.1 - 20.2,
  ]);

  it.each(Object.keys(shapes))('covers the points that are deep enough in the %s, once each', (name) => {
    for (const [kind, options] of Object.entries(corners)) {
      const shape = polygon(shapes[name], ...options);
      const edge = ringOf(outlineOf(shape), 4);
      const depths = grid.map((point) => depthIn(edge, point));
      for (const inset of [4, 12, -4, -12]) {
        const moved = ringOf(outlineOf(shape, four(inset)), 4);
        // A mitre reaches up to four times as far as the sides do.
        const [near, far] = [0.9 * inset, (kind === 'small' || kind === 'large' ? 1.3 : 4) * inset];
        const [outside, inside] = [Math.min(near, far), Math.max(near, far)];
        const wrong = grid.filter((point, i) => {
          const turns = winding(moved, point);
          return turns === 1 ? depths[i] < outside : turns !== 0 || depths[i] > inside;
        });
        expect(wrong, `${kind}, inset ${inset}`).toEqual([]);
      }
    }
  });

  it('keeps a border of even width round any polygon', () =>
    forAll(anyPolygon, between(1, 6), (shape, inset) => {
      const edge = ringOf(outlineOf(shape), 12);
      const depths = ringOf(outlineOf(shape, four(inset)), 2).map((point) => depthIn(edge, point));
      expect(Math.min(...depths)).toBeGreaterThan(0.8 * inset - 0.1);
    }));

  it('is empty once the border fills it', () => {
    for (const [name, points] of Object.entries(shapes)) {
      for (const inset of [60, 100, 1000])
        expect(outlineOf(polygon(points, 10), four(inset)), name).toEqual([]);
    }
  });
});

it('keeps one corner for each vertex of a polygon that crosses itself, at any inset', () => {
  const points = [0, 2, 4, 1, 3].map((i) => [
    100 + 90 * Math.sin(i * 0.4 * Math.PI),
    100 - 90 * Math.cos(i * 0.4 * Math.PI),
  ]);
  for (const inset of [0, 2, -2]) {
    const tops = outlineOf(polygon(points, 4), [inset, inset, inset, inset]).map((corner) =>
      Math.min(...corner.map(([, y]) => y)),
    );
    expect(tops).toHaveLength(5);
    expect(Math.min(...tops)).toBeCloseTo(19 + inset, 0);
  }
});
