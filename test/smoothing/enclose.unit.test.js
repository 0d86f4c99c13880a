import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { strokeToSvg } from '../../src/brush.ts';
import { smooth } from '../../src/geometry.ts';
import { enclose, kernelDensity } from '../../src/kernels.ts';
import { between, forAll } from '../geometry/outlines.js';
import { clusters, noisyCircle, normal } from '../support/noise.js';

/** By the even-odd rule. */
function isInside(rings, [x, y]) {
  let crossings = 0;
  for (const ring of rings) {
    ring.forEach(([x1, y1], i) => {
      const [x0, y0] = ring.at(i - 1);
      if (y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0)) crossings++;
    });
  }
  return crossings % 2 === 1;
}
const held = (rings, points) => points.filter((point) => isInside(rings, point));
const areaOf = (ring) =>
  ring.reduce((sum, [x, y], i) => sum + (ring.at(i - 1)[0] * y - x * ring.at(i - 1)[1]) / 2, 0);
const circle = (count, radius) =>
  noisyCircle({ count, noise: 0.01 }).map(([x, y]) => [radius * x, radius * y]);

describe('enclose', () => {
  it('holds its share of any points', () => {
    const point = fc.oneof(
      fc.tuple(between(-50, 50), between(-50, 50)),
      fc.tuple(fc.nat(3), fc.nat(3)),
      fc.tuple(fc.integer(), fc.nat(9)),
    );
    const bandwidth = fc.oneof(between(0.5, 30), fc.constantFrom(undefined, 'nearest', 'cross-validation'));
    forAll(
      fc.array(point, { minLength: 1, maxLength: 25 }),
      bandwidth,
      between(0.01, 1),
      (points, bandwidth, share) => {
        expect(held(enclose(points, { bandwidth, share }), points).length).toBeGreaterThanOrEqual(
          share * points.length - 1e-9,
        );
        expect(held(enclose(points, { bandwidth }), points)).toEqual(points);
      },
    );
  });

  it('holds no more than its share of points in clusters', () => {
    forAll(fc.nat(), between(12, 60), fc.integer({ min: 1, max: 100 }), (seed, bandwidth, percent) => {
      const points = clusters({ count: 200, seed });
      expect(held(enclose(points, { bandwidth, share: percent / 100 }), points)).toHaveLength(2 * percent);
    });
  });

  it('follows one level of the Gaussian density', () => {
    const points = clusters({ count: 600 });
    const density = kernelDensity(points, { bandwidth: 20 });
    const level = points.map(density).sort((a, b) => a - b)[60];
    for (const point of enclose(points, { bandwidth: 20, share: 0.9 }).flat()) {
      expect(Math.abs(density(point) / level - 1)).toBeLessThan(0.08);
    }
  });

  it('gives a closed ring for each cluster, largest first, and joins them at a wide bandwidth', () => {
    const points = clusters({ count: 600 });
    const rings = enclose(points, { bandwidth: 25, share: 0.9 });
    expect(
      rings.map((ring) =>
        [
          [220, 200],
          [740, 210],
          [500, 330],
        ].findIndex((centre) => isInside([ring], centre)),
      ),
    ).toEqual([0, 1, 2]);
    for (const ring of rings) expect(ring.at(-1)).toEqual(ring[0]);
    expect(enclose(points, { bandwidth: 150 })).toHaveLength(1);
    expect(enclose(points).flat(2)).toEqual(
      enclose(points, { bandwidth: kernelDensity(points).bandwidth })
        .flat(2)
        .map((value) => expect.closeTo(value, 6)),
    );
  });

  it('gives a lone point a circle of one bandwidth, however far out it is', () => {
    const rings = enclose([...clusters({ count: 300 }), [1e9, -1e7]], { bandwidth: 20 });
    for (const [x, y] of rings.at(-1)) expect(Math.abs(Math.hypot(x - 1e9, y + 1e7) - 20)).toBeLessThan(2.5);
    expect(enclose([])).toEqual([]);
  });

  it('stays round far out in the tail of a heap of points', () => {
    const [ring] = enclose([...Array(50_000).fill([0, 0]), [100, 0]], { bandwidth: 1 });
    const radius = Math.sqrt(2 * Math.log(50_000) + 1);
    for (const point of ring) expect(Math.abs(Math.hypot(...point) - radius)).toBeLessThan(0.15);
  });

  it('leaves a hole only for points that are left out', () => {
    const hoop = circle(300, 100);
    expect(enclose([...hoop, ...circle(30, 3)], { bandwidth: 8 })).toHaveLength(1);
    const rings = enclose([...hoop, [0, 0]], { bandwidth: 8, share: 300 / 301 });
    expect(rings.map((ring) => Math.sign(areaOf(ring)))).toEqual([1, -1]);
    expect(held(rings, [...hoop, [0, 0]])).toEqual(hoop);
  });

  it('thins a long ring to what the points option takes, and loses no point', () => {
    const next = normal(1);
    const wave = (length) => Array.from({ length }, (_, x) => [x, 30 * Math.sin(x / 20) + next()]);
    const [short, long] = [wave(600), wave(6000)];
    const [[thinned], [exact]] = [short, long].map((points) => enclose(points, { bandwidth: 4 }));
    expect(thinned).toHaveLength(500);
    expect(held([thinned], short)).toEqual(short);
    expect(exact.length).toBeGreaterThan(500);
    const asText = String(exact)
      .split(', ')
      .map((pair) => pair.split(' ').map(parseFloat));
    expect(asText).toHaveLength(500);
    expect(held([asText], long)).toEqual(long);
  });

  it('gives rings that the other functions take', () => {
    const [ring] = enclose(clusters({ count: 90 }).map((point) => new Float32Array(point)));
    expect(strokeToSvg(ring, { brush: 'pen' })).toContain('<path');
    expect(smooth({ type: 'Polygon', coordinates: [ring] }).coordinates[0]).toHaveLength(8 * ring.length - 7);
    expect(held(enclose(ring), ring)).toHaveLength(ring.length);
  });

  it.each([
    [null, {}, /points must be an array of \[x, y\]; got null/],
    [[1, 2], {}, /points\[0\] must be \[x, y\]; got 1/],
    [[[1, 2, 3]], {}, /points\[0\] must be \[x, y\]; got an array of length 3/],
    [[[1, NaN]], {}, /points\[0\]\[1\] must be a finite number.*got NaN/],
    [[], { share: 90 }, /share must be a number above 0, up to 1; got 90/],
    [[], { share: 0 }, /share must be/],
    [[], { bandwidth: -1 }, /bandwidth must be a finite number above 0; got -1/],
    [[], { bandwidth: 'wide' }, /bandwidth must be a number or one of/],
  ])('refuses %j with %j', (points, options, message) => {
    expect(() => enclose(points, options)).toThrow(message);
  });

  it('refuses a grid past its limit', () => {
    expect(() => enclose(clusters({ count: 900 }), { bandwidth: 0.001 })).toThrow(
      /limit is 10000000: raise bandwidth/,
    );
  });
});
