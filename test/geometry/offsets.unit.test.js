import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outlineOf } from '../../src/geometry/shape.ts';
import {
  apart,
  areaOf,
  between,
  box,
  depthIn,
  forAll,
  four,
  ringOf,
  winding,
  worstKink,
} from './outlines.js';

const offset = (shape, inset, spread) => ringOf(outlineOf(shape, four(inset), spread), 8);

describe('the offset of a box', () => {
  const size = between(100, 300);

  // As in CSS, a superellipse's border is wider on the diagonal (by 7% here), and a mitre's point is farther out (8%).
  it.each([
    ['round', { smoothing: 0 }, 0.01],
    ['smoothed', { smoothing: 0.6 }, 0.08],
    ['bevel', { curvatures: four(0) }, 0.09],
  ])('runs parallel to %s corners, inward and outward', (_, corners, tolerance) =>
    forAll(size, size, between(20, 30), between(-12, 12), (width, height, radius, inset) => {
      const shape = box(width, height, radius, corners);
      const [edge, moved] = [offset(shape, 0), offset(shape, inset)];
      const worst = Math.max(...moved.map((point) => Math.abs(depthIn(edge, point) - inset)));
      expect(worst).toBeLessThan(0.05 + tolerance * Math.abs(inset));
    }),
  );

  it('lies inside the outline when inward, and around it when outward', () => {
    const fourOf = (item) => fc.array(item, { minLength: 4, maxLength: 4 });
    const shapes = fc.record({
      width: size,
      height: size,
      radii: fourOf(between(0, 90).map((radius) => [radius, radius])),
      smoothing: between(0, 1),
      curvatures: fc.option(fourOf(between(-3, 3)), { nil: undefined }),
    });
    forAll(shapes, between(1, 12), (shape, width) => {
      const [outer, edge, inner] = [-width, 0, width].map((inset) => offset(shape, inset));
      expect(Math.min(...inner.map((point) => depthIn(edge, point)))).toBeGreaterThan(width / 2);
      expect(Math.min(...edge.map((point) => depthIn(outer, point)))).toBeGreaterThan(width / 2);
    });
  });

  it('gives each side its own width, with elliptical inner corners', () => {
    const [topLeft, , bottomRight] = outlineOf(box(200, 100, 30), [2, 4, 6, 8]);
    const ends = [topLeft[0], topLeft.at(-1), bottomRight[0], bottomRight.at(-1)];
    expect(ends).toEqual([
      [8, 30],
      [30, 2],
      [196, 70],
      [170, 94],
    ]);
    expect(worstKink(outlineOf(box(200, 100, 30, { smoothing: 0.6 }), [2, 4, 6, 8]))).toBeLessThan(0.01);
  });

  it('is sharp inside a border wider than the radius, and empty inside one that fills the box', () => {
    expect(outlineOf(box(100, 60, 5), four(10)).flat()).toEqual([
      [10, 10],
      [90, 10],
      [90, 50],
      [10, 50],
    ]);
    expect(outlineOf(box(100, 60, 5), four(30))).toEqual([]);
  });

  it('keeps a sharp corner sharp, and a small one sharper in a shadow than in an outline', () => {
    expect(areaOf(offset(box(100, 100, 0), -20, true))).toBe(140 * 140);
    expect(
      apart(
        offset(box(100, 100, 5), -20),
        offset(box(140, 140, 25), 0).map(([x, y]) => [x - 20, y - 20]),
      ),
    ).toBeLessThan(1e-9);
    const [[start]] = outlineOf(box(100, 100, 5), four(-20), true);
    expect(start[1] + 20).toBeCloseTo(5 + 20 * (1 - 0.75 ** 3 * (1 - 0.1 ** 3)), 9);
  });

  it('leaves two pieces where scoops pinch the middle', () => {
    const radii = [
      [80, 80],
      [0, 0],
      [80, 80],
      [0, 0],
    ];
    const inner = offset(box(120, 120, 0, { radii, curvatures: four(-1) }), 10);
    expect(
      [
        [100, 18],
        [60, 61],
        [18, 100],
      ].map((point) => winding(inner, point)),
    ).toEqual([1, 0, 1]);
  });
});
