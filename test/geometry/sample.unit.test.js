import { describe, expect, it } from 'vitest';
import { flatten, measure } from '../../src/geometry/sample.ts';
import { outlineOf } from '../../src/geometry/shape.ts';
import { between, box, depthIn, distanceTo, forAll, four, gap, pointsOn, ringOf } from './outlines.js';

function measureOutline(outline) {
  const points = outline.flatMap(flatten);
  return measure([...points, ...points.slice(0, 1)]);
}

describe('sampling by arc length', () => {
  it('flattens a corner to within a twentieth of a pixel', () =>
    forAll(between(1, 1000), between(-3, 3), (radius, k) => {
      const [corner] = outlineOf(box(4000, 4000, radius, { curvatures: four(k) }));
      const line = [...flatten(corner), [4000, 0], [0, 4000]];
      expect(Math.max(...pointsOn(corner).map((point) => distanceTo(line, point)))).toBeLessThan(0.05);
    }));

  it('measures the sides and arcs of a round box', () => {
    expect(measureOutline(outlineOf(box(200, 100, 30))).length).toBeCloseTo(360 + 60 * Math.PI, 0);
  });

  it('goes once round at an even pace, with unit normals that point outward', () =>
    forAll(between(40, 300), between(10, 200), between(0, 1), (width, radius, smoothing) => {
      const outline = outlineOf(box(width, 100, radius, { smoothing }));
      const { length, at } = measureOutline(outline);
      const ring = ringOf(outline);
      expect(gap(at(length).point, outline[0][0])).toBeLessThan(1e-9);
      for (let along = 0; along < length - 1; along += length / 11) {
        const { point, normal } = at(along);
        expect(gap(point, at(along + 1).point)).toBeCloseTo(1, 1);
        expect(depthIn(ring, [point[0] + 5 * normal[0], point[1] + 5 * normal[1]])).toBeCloseTo(-5, 0);
        expect(Math.hypot(...normal)).toBeCloseTo(1, 9);
      }
    }));

  it('skips repeated points and stops at the ends', () => {
    const { length, at } = measure([
      [0, 0],
      [0, 0],
      [30, 40],
      [30, 50],
      [30, 50],
    ]);
    expect(length).toBe(60);
    expect([-5, 25, 55, 99].map((along) => at(along).point)).toEqual([
      [0, 0],
      [15, 20],
      [30, 45],
      [30, 50],
    ]);
    expect(gap(at(0).normal, [0.8, -0.6])).toBeLessThan(1e-9);
    expect(gap(at(60).normal, [1, 0])).toBeLessThan(1e-9);
  });

  it('gives finite numbers for a path of no length', () => {
    for (const path of [measure([]), measure([[3, 4]]), measureOutline(outlineOf(box(0, 0, 16)))]) {
      expect(path.length).toBe(0);
      expect(
        Object.values(path.at(1))
          .flat()
          .filter((value) => !Number.isFinite(value)),
      ).toEqual([]);
    }
  });
});
