import peer from 'kernel-smooth';
import { describe, expect, it } from 'vitest';
import { kernelRegression, kernels } from '../../src/geometry.ts';
import { normal, uniform } from '../support/noise.js';

/** A noisy sine wave at unordered xs from 0 to 10. */
function wave(count) {
  const [place, noise] = [uniform(2), normal(3)];
  const xs = Array.from({ length: count }, () => 10 * place());
  return [xs, xs.map((x) => Math.sin(x) + 0.3 * noise())];
}

const [xs, ys] = wave(200);
const places = Array.from({ length: 41 }, (_, i) => i / 4);

/** The estimator as a textbook gives it, leaving out the point at index `skip`. */
function plainEstimate([inputs, outputs], kernel, h, x, skip) {
  let [sum, total] = [0, 0];
  inputs.forEach((at, i) => {
    const weight = i === skip ? 0 : kernel((at - x) / h);
    sum += weight * outputs[i];
    total += weight;
  });
  return sum / total;
}

describe('kernels', () => {
  const compact = [
    'epanechnikov',
    'biweight',
    'triweight',
    'tricube',
    'triangle',
    'boxcar',
    'cosine',
    'parzen',
  ];

  // With the area, the variance tells each kernel from the others.
  it.each([
    ['gaussian', 1],
    ['epanechnikov', 1 / 5],
    ['biweight', 1 / 7],
    ['triweight', 1 / 9],
    ['tricube', 35 / 243],
    ['triangle', 1 / 6],
    ['boxcar', 1 / 3],
    ['cosine', 1 - 8 / Math.PI ** 2],
    ['parzen', 1 / 12],
    ['logistic', Math.PI ** 2 / 3],
  ])('%s integrates to 1, with its known variance', (name, variance) => {
    const step = 1 / 2000;
    const moments = [0, 0, 0];
    for (let i = -40 / step; i < 40 / step; i++) {
      const u = (i + 0.5) * step;
      for (const power of [0, 1, 2]) moments[power] += kernels[name](u) * u ** power * step;
    }
    [1, 0, variance].forEach((moment, power) => expect(moments[power]).toBeCloseTo(moment, 6));
  });

  it.each(compact)('%s ends at ±1', (name) => {
    expect([-1.001, 1.001].map(kernels[name])).toEqual([0, 0]);
    expect(kernels[name](0.999)).toBeGreaterThan(0);
  });

  it('makes the parameterised kernels', () => {
    expect(kernels.rationalQuadratic({ alpha: 2 })(2)).toBeCloseTo(1 / 4, 12);
    expect(kernels.periodic({ period: 3 })(6)).toBeCloseTo(1, 12);
    expect(kernels.periodic({ period: 3, lengthScale: 2 })(1.5)).toBeCloseTo(Math.exp(-1 / 2), 12);
    expect(kernels.locallyPeriodic({ period: 2 })(2)).toBeCloseTo(Math.exp(-2), 12);
    expect(() => kernels.periodic({ period: 0 })).toThrow(/period must be/);
  });
});

describe('kernelRegression', () => {
  it.each(Object.keys(peer.fun))('agrees with kernel-smooth for %s', (kernel) => {
    for (const bandwidth of [0.4, 1, 25]) {
      const theirs = peer.regression(xs, ys, peer.fun[kernel], bandwidth);
      const ours = kernelRegression(xs, ys, { kernel, bandwidth });
      for (const x of places) expect(ours(x)).toBeCloseTo(theirs(x), 11);
    }
  });

  it("has Silverman's bandwidth unless told otherwise", () => {
    expect(kernelRegression(xs, ys).bandwidth).toBeCloseTo(peer.silverman(xs), 12);
  });

  it.each([
    ['a sum', (u) => kernels.triangle(u) + kernels.gaussian(u / 3)],
    ['a one-sided kernel', (u) => (u <= 0.5 ? Math.exp(u) : 0)],
    ['a kernel without an end', kernels.periodic({ period: 7 })],
    ['a long tail', kernels.logistic],
  ])('takes %s as a function', (_, kernel) => {
    const estimate = kernelRegression(xs, ys, { kernel, bandwidth: 0.3 });
    for (const x of places) expect(estimate(x)).toBeCloseTo(plainEstimate([xs, ys], kernel, 0.3, x), 11);
  });

  it.each([
    ['gaussian', 200],
    ['epanechnikov', 200],
    ['gaussian', 1200],
  ])('cross-validates %s on %i points to the least leave-one-out error', (kernel, count) => {
    const data = wave(count);
    const error = (h) =>
      data[0].reduce(
        (sum, x, i) => sum + (data[1][i] - plainEstimate(data, kernels[kernel], h, x, i)) ** 2,
        0,
      );
    const { bandwidth } = kernelRegression(...data, { kernel, bandwidth: 'cross-validation' });
    const others = [0.6, 0.85, 1.2, 2].map((factor) => error(bandwidth * factor));
    expect(error(bandwidth)).toBeLessThan(Math.min(...others.filter(Number.isFinite)));
  });

  it('joins the points straight where none has weight, and holds the ends', () => {
    const estimate = kernelRegression([10, 0], [30, 10], { kernel: 'boxcar', bandwidth: 1 });
    expect([-1e9, 2.5, 1e9].map(estimate)).toEqual([10, 15, 30]);
  });

  it.each(['silverman', 'cross-validation'])('gives the mean for one x, with %s', (bandwidth) => {
    expect(kernelRegression([3], [8], { bandwidth })(0)).toBe(8);
    expect(kernelRegression([3, 3], [8, 4], { bandwidth })(3)).toBeCloseTo(6, 12);
  });

  it('neither changes its input nor follows later changes to it', () => {
    const data = [
      [2, 1],
      [5, 3],
    ];
    const estimate = kernelRegression(...data, { bandwidth: 1 });
    expect(data).toEqual([
      [2, 1],
      [5, 3],
    ]);
    data[1][0] = 99;
    expect(estimate(1.5)).toBeCloseTo(4, 12);
  });

  it.each([
    [[], [], {}, /xs must be one or more numbers/],
    [[1, 2], [1], {}, /ys must be as long as xs, 2/],
    [[1, NaN], [1, 2], {}, /xs\[1\] must be a finite number/],
    [[1], [1], { bandwidth: 0 }, /bandwidth must be a finite number above 0; got 0/],
    [[1], [1], { kernel: 'normal' }, /kernel must be a function or one of gaussian, .*got 'normal'/],
    [[1], [1], { kernel: (u) => Math.sin(u) / u }, /kernel\(0\) must be a finite number; got NaN/],
    [[1], [1], { kernel: () => 0 }, /kernel must be other than 0 somewhere/],
  ])('refuses %j and %j with %j', (inputs, outputs, options, message) => {
    expect(() => kernelRegression(inputs, outputs, options)).toThrow(message);
  });
});
