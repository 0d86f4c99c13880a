import fc from 'fast-check';
import { getSvgPath } from 'figma-squircle';
import { describe, expect, it } from 'vitest';
import { fitCorners } from '../../src/geometry/box.ts';
import { placeCorner } from '../../src/geometry/corner.ts';
import { circleError, fitError, fitScale, fitSuperellipse } from '../../src/geometry/fit.ts';
import { trace } from '../../src/geometry/outline.ts';
import { toPathData } from '../../src/geometry/path-text.ts';
import { outlineOf } from '../../src/geometry/shape.ts';
import { apart, areaOf, between, box, crossingsOf, distanceTo, forAll, four, gap } from './outlines.js';
import { pointsOn, ringOf, worstKink } from './outlines.js';

const fourOf = (item) => fc.array(item, { minLength: 4, maxLength: 4 });
const curvature = fc.oneof(between(-4, 4), fc.constantFrom(-Infinity, -1, 0, 1, 2, Infinity));
const boxes = (size, radius, curvatures) =>
  fc.record({
    width: size,
    height: size,
    radii: fourOf(fc.tuple(radius, radius)),
    smoothing: fc.oneof(between(0, 1), fc.constantFrom(0, 1)),
    preserveSmoothing: fc.boolean(),
    curvatures,
  });
const anyCurvatures = fc.option(fourOf(curvature), { nil: undefined, freq: 2 });
const anyBox = boxes(between(1, 400), fc.oneof(between(0, 300), between(0, 30)), anyCurvatures);

describe('the outline of a box', () => {
  it('is closed, and the same as path data and as canvas calls', () =>
    forAll(anyBox, (shape) => {
      const outline = outlineOf(shape);
      let drawn = '';
      const record =
        (letter) =>
        (...numbers) =>
          (drawn += letter + numbers.map((value) => Math.round(value * 1000) / 1000).join(' '));
      trace(outline, {
        moveTo: record('M'),
        lineTo: record('L'),
        bezierCurveTo: record('C'),
        closePath: record('Z'),
      });
      expect(toPathData(outline)).toMatch(/^M[\d. LC]+Z$/);
      expect(drawn).toBe(toPathData(outline));
    }));

  it('stays inside the box, runs clockwise and never crosses itself', () =>
    forAll(anyBox, (shape) => {
      const ring = ringOf(outlineOf(shape), 4);
      const past = ring.flatMap(([x, y]) => [-x, -y, x - shape.width, y - shape.height]);
      expect(Math.max(...past)).toBeLessThan(1e-9);
      expect(areaOf(ring)).toBeGreaterThan(-1e-6);
      expect(crossingsOf(ring)).toEqual([]);
    }));

  it('has no kink when smoothed, or shaped rounder than a bevel', () => {
    const curvatures = fc.option(fourOf(between(0.25, 6)), { nil: undefined, freq: 2 });
    forAll(boxes(between(1, 400), between(1, 300), curvatures), (shape) => {
      expect(worstKink(outlineOf(shape))).toBeLessThan(0.01);
    });
  });

  it('has no kink when smoothing is preserved in a tight space', () => {
    const shape = box(100, 40, 20, { smoothing: 1, preserveSmoothing: true });
    expect(fitCorners(shape)).toEqual(four({ reach: [10, 10], smoothing: 1 }));
    expect(worstKink(outlineOf(shape))).toBeLessThan(0.01);
  });

  it('is mirrored when the box is', () =>
    forAll(anyBox, (shape) => {
      const swap = (list) => list && [list[1], list[0], list[3], list[2]];
      const mirror = outlineOf({ ...shape, radii: swap(shape.radii), curvatures: swap(shape.curvatures) });
      const back = swap(mirror).flatMap((corner) => corner.map(([x, y]) => [shape.width - x, y]).reverse());
      expect(apart(outlineOf(shape).flat(), back)).toBeLessThan(1e-6);
    }));

  it('is symmetric both ways when its corners are alike', () =>
    forAll(anyBox, (shape) => {
      const { width, height, radii, curvatures } = shape;
      const alike = { ...shape, radii: four(radii[0]), curvatures: curvatures && four(curvatures[0]) };
      const points = outlineOf(alike).flat();
      const mirrored = points.flatMap(([x, y]) => [
        [width - x, y],
        [x, height - y],
      ]);
      expect(Math.max(...mirrored.map((point) => distanceTo(points, point)))).toBeLessThan(1e-6);
    }));

  it('holds only finite numbers at any size and inset, zero included', () => {
    const extreme = fc.constantFrom(0, 0, 1e-9, 0.5, 16, 100, 1e7, 3.4e38);
    const insets = fourOf(fc.constantFrom(0, 0, 0.5, 8, -8, 1e7, -1e7));
    forAll(boxes(extreme, extreme, anyCurvatures), insets, (shape, inset) => {
      const numbers = [outlineOf(shape), outlineOf(shape, inset), outlineOf(shape, inset, true)].flat(3);
      expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
    });
  });

  it('is a circle when the radius fills a square', () => {
    const radii = ringOf(outlineOf(box(200, 200, 999, { smoothing: 0.6 }))).map((at) => gap(at, [100, 100]));
    expect(Math.max(...radii.map((radius) => Math.abs(radius - 100)))).toBeLessThan(0.001);
  });
});

/** Points on the path data that figma-squircle writes: absolute lines, relative cubics and quarter arcs at most. */
function figmaRing(options) {
  const ring = [];
  const commands = {
    M: (point) => [point],
    L: (point) => [point],
    l: ([dx, dy], [x, y]) => [[x + dx, y + dy]],
    c: (numbers, [x, y]) => pointsOn([[x, y], ...[0, 2, 4].map((i) => [x + numbers[i], y + numbers[i + 1]])]),
    a([radius, , , , , dx, dy], [x, y]) {
      const chord = Math.hypot(dx, dy);
      if (!chord) return [];
      const half = Math.asin(chord / 2 / radius);
      return Array.from({ length: 32 }, (_, i) => {
        const swept = (half * (i + 1)) / 32;
        const [length, heading] = [2 * radius * Math.sin(swept), Math.atan2(dy, dx) - half + swept];
        return [x + length * Math.cos(heading), y + length * Math.sin(heading)];
      });
    },
  };
  for (const [, letter, text] of getSvgPath(options).matchAll(/([MLlca])([-\d.\s]+)/g)) {
    ring.push(...commands[letter](text.trim().split(/\s+/).map(Number), ring.at(-1)));
  }
  return ring;
}

describe('smoothed corners', () => {
  const radius = fc.oneof(between(1, 150), between(1, 30), fc.constant(0));

  it('agree with figma-squircle, with room and without', () =>
    forAll(
      between(20, 300),
      between(20, 300),
      fourOf(radius),
      between(0, 1),
      (width, height, radii, smoothing) => {
        const theirs = figmaRing({
          width,
          height,
          cornerSmoothing: smoothing,
          topLeftCornerRadius: radii[0],
          topRightCornerRadius: radii[1],
          bottomRightCornerRadius: radii[2],
          bottomLeftCornerRadius: radii[3],
        });
        const ours = outlineOf({ width, height, smoothing, radii: radii.map((size) => [size, size]) });
        expect(apart(ringOf(ours), theirs)).toBeLessThan(0.05);
      },
    ));
});

/** A top left corner, closed through a far point so that only the curve and its sides are near. */
const cornerRing = (rounding) => {
  const curve = pointsOn(placeCorner([0, 0], [0, 1], [1, 0], rounding), 40);
  return [[0, 9000], ...curve, [9000, 0], [9000, 9000]];
};

/** The same for the true superellipse, whose points are closer together where it is tight. */
function exactRing({ reach: [radius], curvature }) {
  const n = 2 ** Math.abs(curvature);
  const xs = Array.from({ length: 161 }, (_, i) => 0.5 ** (1 / n) * (1 - (1 - i / 160) ** 2));
  const half = xs.map((x) => [x, (1 - x ** n) ** (1 / n)]);
  const curve = [...half, ...half.map(([x, y]) => [y, x]).reverse()]
    .map(([x, y]) => (curvature > 0 ? [1 - y, 1 - x] : [x, y]))
    .map(([x, y]) => [x * radius, y * radius]);
  return [[0, 9000], ...curve, [9000, 0], [9000, 9000]];
}

describe('superellipse corners', () => {
  const curvatures = [...Array.from({ length: 81 }, (_, i) => i / 20), 5, 6, 8, 12];

  it.each([1, -1])('are within 0.0013 radii of the true curve, for K of sign %i', (sign) => {
    for (const k of curvatures) {
      const corner = { reach: [1000, 1000], smoothing: 0, curvature: sign * k };
      expect(apart(cornerRing(corner), exactRing(corner)), `K ${sign * k}`).toBeLessThan(1.3);
    }
  });

  it.each([
    ['notch', -Infinity, 400],
    ['scoop', -1, 100 * Math.PI],
    ['bevel', 0, 200],
    ['square', Infinity, 0],
  ])('cut the right area for a %s', (_, k, cut) => {
    const area = areaOf(ringOf(outlineOf(box(100, 50, 10, { curvatures: four(k) }))));
    expect(5000 - area).toBeCloseTo(cut, 0);
  });

  it('shrink together where sides are short, as in CSS', () => {
    const shape = box(100, 40, 0, {
      curvatures: four(2),
      radii: [
        [60, 60],
        [8, 8],
        [0, 0],
        [20, 20],
      ],
    });
    expect(fitCorners(shape).map(({ reach }) => reach[0])).toEqual([30, 4, 0, 10]);
  });
});

describe('the stand-ins for a smoothed corner', () => {
  const reach = [1000, 1000];
  const smoothed = Array.from({ length: 41 }, (_, i) => ({ reach, smoothing: i / 40 }));
  const circle = cornerRing({ reach, smoothing: 0 });
  // What sampling the curves adds, at this radius.
  const SAMPLING = 0.06;

  it('fit a superellipse within the stated error, and inside the same room', () => {
    for (const corner of smoothed) {
      const error = apart(cornerRing(corner), exactRing(fitSuperellipse(corner)));
      expect(error, `smoothing ${corner.smoothing}`).toBeLessThan(fitError(corner) + SAMPLING);
      expect(fitError(corner)).toBeLessThan(5.3);
      expect(fitScale(corner.smoothing)).toBeLessThanOrEqual(1 + corner.smoothing);
    }
  });

  it('bound how far off a plain circle is, closely', () => {
    const curvatures = [-Infinity, -3, -1, -0.5, 0, 0.5, 1, 1.5, 2, 5, Infinity];
    for (const corner of [...smoothed, ...curvatures.map((k) => ({ reach, smoothing: 0, curvature: k }))]) {
      const error = apart(cornerRing(corner), circle);
      expect(error, JSON.stringify(corner)).toBeLessThan(circleError(corner) + SAMPLING);
      expect(circleError(corner), JSON.stringify(corner)).toBeLessThan(1.2 * error + SAMPLING);
    }
  });

  it('find no error in a corner of no size', () => {
    expect(circleError({ reach: [0, 0], smoothing: 0, curvature: Infinity })).toBe(0);
  });
});
