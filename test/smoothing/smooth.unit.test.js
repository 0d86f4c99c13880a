import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as geometry from '../../src/geometry.ts';
import { chaikinRing } from '../../src/smoothing/core/chaikin.ts';
import { kernelRing } from '../../src/smoothing/core/kernel.ts';
import { splineRing } from '../../src/smoothing/core/spline.ts';
import { noisyCircle, uniform } from '../support/noise.js';
import reference from './data/smoothr.json';
import { between, forAll } from '../geometry/outlines.js';

const { smooth, kernels } = geometry;
const METHODS = ['chaikin', 'densify', 'spline', 'kernel', 'flow'];
const square = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
];
const close = (ring) => [...ring, ring[0]];

function expectNear(actual, expected, tolerance = 1e-9) {
  expect(actual.map((point) => point.length)).toEqual(expected.map((point) => point.length));
  const misses = actual.flatMap((point, i) => point.map((value, k) => Math.abs(value - expected[i][k])));
  expect(misses.reduce((a, b) => Math.max(a, b), 0)).toBeLessThan(tolerance);
}

describe('smooth', () => {
  it.each(reference.cases)('agrees with smoothr on $name', ({ points, options, expected }) => {
    expectNear(smooth(points, options), expected, 1e-6);
  });

  it('cuts corners three times unless told otherwise, and not at all for 0 refinements', () => {
    expect(smooth(square)).toEqual(geometry.chaikin(square, { refinements: 3 }));
    expect(smooth(close(square), { refinements: 0 })).toEqual(close(square));
  });

  it('gives the same ring as the unchecked cores', () => {
    const cores = { chaikin: chaikinRing, kernel: kernelRing, spline: splineRing };
    for (const [method, core] of Object.entries(cores)) {
      expectNear(core(square), smooth(square, { method, closed: true }));
    }
  });

  describe.each(METHODS)('by %s', (method) => {
    it('is also exported by name', () => {
      expect(geometry[method](square)).toEqual(smooth(square, { method }));
    });

    it('repeats the first point of a ring only if the input did', () => {
      expect(smooth(close(square), { method })).toEqual(close(smooth(square, { method, closed: true })));
    });

    it('neither changes its input nor shares points with it', () => {
      const frozen = Object.freeze(close(square).map((point) => Object.freeze([...point])));
      for (const closed of [true, false]) {
        const result = smooth(frozen, { method, closed });
        expect(result.filter(Object.isFrozen)).toEqual([]);
        expect(new Set(result).size).toBe(result.length);
      }
    });

    it('returns empty input, one point and one repeated point as they are', () => {
      for (const points of [
        [],
        [[1, 2]],
        [
          [1, 2],
          [1, 2],
          [1, 2],
        ],
      ]) {
        for (const closed of [undefined, true]) expect(smooth(points, { method, closed })).toEqual(points);
      }
    });

    it('gives finite points of the same width for any path, repeats included', () => {
      const point = fc.oneof(fc.constant([0, 0, 0]), fc.tuple(between(-9, 9), between(-9, 9), fc.nat(1)));
      forAll(fc.array(point, { minLength: 2, maxLength: 6 }), fc.boolean(), (points, closed) => {
        const result = smooth(points, { method, closed });
        expect(result.length).toBeGreaterThan(1);
        expect(result.filter((each) => each.length !== 3 || !each.every(Number.isFinite))).toEqual([]);
        if (!closed && method !== 'flow')
          expect([result[0], result.at(-1)]).toEqual([points[0], points.at(-1)]);
      });
    });

    it('reads typed arrays', () => {
      expect(
        smooth(
          square.map((point) => new Float32Array(point)),
          { method },
        ),
      ).toEqual(smooth(square, { method }));
    });
  });

  it.each([
    [
      [
        [0, 0],
        [1, NaN],
      ],
      {},
      /points\[1\]\[1\] must be a finite number.*got NaN/,
    ],
    [
      [
        [0, 0],
        [1, '2'],
      ],
      {},
      /points\[1\]\[1\].*got '2'/,
    ],
    [
      [
        [0, 0],
        [1, 2, 3],
      ],
      {},
      /points\[1\] must be 2 numbers, like the first point/,
    ],
    [[[0], [1]], {}, /points\[0\] must be an array of two or more numbers/],
    [Array(2), {}, /points\[0\].*got undefined/],
    [undefined, {}, /points must be an array of points or a GeoJSON object; got undefined/],
    [square, 'spline', /options must be an object; got 'spline'/],
    [square, { method: 'toString' }, /method must be one of chaikin, densify, spline, kernel, flow/],
    [square, { closed: 'yes' }, /closed must be true or false/],
    [square, { refinements: 1.5 }, /refinements must be a whole number.*got 1.5/],
    [square, { refinements: 40 }, /With refinements 40, .* the limit is 10000000/],
    [square, { method: 'densify', maxDistance: 0 }, /maxDistance must be a finite number above 0/],
    [square, { method: 'densify', maxDistance: 1e-9 }, /With maxDistance 1e-9/],
    [square, { method: 'spline', n: 1e9 }, /With n 1000000000/],
    [square, { method: 'kernel', n: 1e7 }, /With n 10000000/],
    [square, { method: 'kernel', bandwidth: 'auto' }, /bandwidth must be a number or one of silverman/],
    [square, { method: 'kernel', n: 2e4, kernel: 'periodic' }, /steps, and the limit is 1000000000/],
    [square, { method: 'flow', step: 2 }, /step must be at most 1/],
    [square, { method: 'flow', iterations: 1e12 }, /lower neighbors \(5\) or iterations/],
  ])('refuses %j with %j', (points, options, message) => {
    expect(() => smooth(points, options)).toThrow(message);
  });
});

describe('the kernel method', () => {
  const ring = (options, points = square) => smooth(points, { method: 'kernel', closed: true, ...options });

  it('leaves the densified path where the bandwidth reaches no other point', () => {
    expectNear(ring({ bandwidth: 1e-9 }), smooth(square, { method: 'densify', closed: true }));
    const sparse = ring({ bandwidth: 1e-9, kernel: 'boxcar', n: 1 }, [
      [0, 0],
      [3, 0],
      [3, 4],
    ]);
    expectNear(sparse, [
      [0, 0],
      [3, 1],
      [2.4, 3.2],
    ]);
  });

  it('takes a function where it takes a name, with h at 0.3706506 bandwidths', () => {
    expectNear(ring({ kernel: (u) => Math.max(0, 1 - Math.abs(u)) }), ring({ kernel: 'triangle' }));
    // At the first corner, a boxcar of h 2.5 takes in two points of each side.
    expectNear(ring({ kernel: kernels.boxcar, bandwidth: 2.5 / 0.3706506 }).slice(0, 1), [[0.6, 0.6]]);
  });

  it.each(['gaussian', 'epanechnikov'])('stays near the exact mean when it bins a wide %s', (kernel) => {
    const [count, h] = [12_000, 0.7];
    const circle = noisyCircle({ count, noise: 0 });
    const [edge, cut] = [(2 * Math.PI) / count, Math.floor((4 * h * count) / (2 * Math.PI))];
    let [sum, total] = [0, 0];
    for (let i = -cut; i <= cut; i++) {
      sum += kernels[kernel]((i * edge) / h) * Math.cos(i * edge);
      total += kernels[kernel]((i * edge) / h);
    }
    const exact = circle.map((point) => point.map((value) => (value * sum) / total));
    expectNear(ring({ kernel, n: 1, bandwidth: h / 0.3706506 }, circle), exact, 5e-4 * h);
  });

  it('chooses a bandwidth for the shortest paths', () => {
    for (const bandwidth of ['silverman', 'cross-validation']) {
      for (const closed of [true, false]) {
        const result = ring({ bandwidth, closed }, [
          [0, 0],
          [0, 0],
          [4, 2],
        ]);
        const isOnLine = ([x, y]) => x >= 0 && x <= 4 && Math.abs(x - 2 * y) < 1e-9;
        expect(result.filter((point) => !isOnLine(point))).toEqual([]);
      }
    }
  });
});

describe('a noisy circle', () => {
  const meanMiss = (points) =>
    points.reduce((sum, point) => sum + Math.abs(Math.hypot(...point) - 1), 0) / points.length;
  const missLeft = (points, options) => meanMiss(smooth(points, options)) / meanMiss(points);
  const crossValidated = { method: 'kernel', bandwidth: 'cross-validation', closed: true };

  it.each([
    { count: 200, noise: 0.02 },
    { count: 200, noise: 0.08 },
    { count: 200, noise: 0.08, radial: true },
    { count: 600, noise: 0.05 },
  ])('is at least twice as true after a cross-validated kernel, for %j', (circle) => {
    expect(missLeft(noisyCircle(circle), crossValidated)).toBeLessThan(0.5);
  });

  it('is cleaned as well when the pointer rests on each point', () => {
    const resting = noisyCircle({ count: 200, noise: 0.03 }).flatMap((point) => [point, point]);
    expect(missLeft(resting, crossValidated)).toBeLessThan(0.5);
  });

  it.each([
    [{ count: 200, noise: 0.01 }, {}],
    [{ count: 200, noise: 0.01 }, { normalProjection: true }],
    [{ count: 500, noise: 0.05 }, { neighbors: 20 }],
  ])('is at least twice as true after flow, for %j with %j', (circle, options) => {
    expect(missLeft(noisyCircle(circle), { method: 'flow', ...options })).toBeLessThan(0.5);
  });
});

describe('the flow method', () => {
  it('follows the gradient to the nearest input points, in any dimension', () => {
    const next = uniform(4);
    const cloud = Array.from({ length: 150 }, () => [next(), next(), next()]);
    const descend = (point) => {
      const away = (other) => Math.hypot(...other.map((value, k) => value - point[k]));
      const near = cloud.toSorted((a, b) => away(a) - away(b)).slice(0, 7);
      return point.map(
        (value, k) => value - (0.3 * 2 * near.reduce((sum, other) => sum + value - other[k], 0)) / 7,
      );
    };
    const expected = cloud.map(descend).map(descend);
    expectNear(smooth(cloud, { method: 'flow', neighbors: 7, step: 0.3, iterations: 2 }), expected);
  });

  it('moves nothing along a straight line with normalProjection', () => {
    const line = [0, 1, 3, 7, 8, 20].map((t) => [t, 2 * t]);
    expectNear(smooth(line, { method: 'flow', normalProjection: true }), line);
    expect(smooth(line, { method: 'flow' })[0][0]).toBeGreaterThan(1);
  });
});
