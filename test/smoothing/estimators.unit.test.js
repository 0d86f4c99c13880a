import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import * as geometry from '../../src/geometry.ts';
import {
  covariances,
  gaussianProcess,
  kernelDensity,
  kernelMatrix,
  kernelRegression,
  kernels,
  likelihoodRegression,
} from '../../src/kernels.ts';
import { densities } from '../../src/smoothing/regression/kernels.ts';
import { between, forAll } from '../geometry/outlines.js';
import { normal, uniform } from '../support/noise.js';
import reference from './data/estimators.json';

const { rows, queryRows, xs, queryXs, ys, counts, flags, bandwidth, gamma, degree, coef0, noise } =
  reference.input;
const sum = (values) => values.reduce((a, b) => a + b, 0);
const range = (count) => Array.from({ length: count }, (_, i) => i);
const read = (text) => text.split(', ').map((row) => row.split(' ').map(Number));

describe('against scikit-learn and statsmodels', () => {
  const fits = (values, likelihood, name) =>
    queryRows.map(likelihoodRegression(rows, values, { likelihood, bandwidth })).map((fit) => fit[name]);
  const matrix = (name) =>
    kernelMatrix(covariances[name]({ gamma, degree, coef0 }), queryRows, rows.slice(0, 3));
  const process = () =>
    queryRows.map(gaussianProcess(rows, ys, { covariance: covariances.rbf({ gamma }), noise }));
  const ours = {
    densityGaussian: () => queryXs.map(kernelDensity(xs, { bandwidth })),
    densityEpanechnikov: () => queryXs.map(kernelDensity(xs, { bandwidth, kernel: 'epanechnikov' })),
    densityRows: () => queryRows.map(kernelDensity(rows, { bandwidth })),
    regressionRows: () => queryRows.map(kernelRegression(rows, ys, { bandwidth })),
    regressionNorm1: () => queryRows.map(kernelRegression(rows, ys, { bandwidth, norm: 1 })),
    nearestBandwidth: () => [kernelRegression(rows, ys, { bandwidth: 'nearest' }).bandwidth],
    deviation: () => fits(ys, 'gaussian', 'deviation'),
    rate: () => fits(counts, 'poisson', 'rate'),
    probability: () => fits(flags, 'bernoulli', 'probability'),
    rbf: () => matrix('rbf'),
    linear: () => matrix('linear'),
    polynomial: () => matrix('polynomial'),
    sigmoid: () => matrix('sigmoid'),
    processMean: () => process().map(({ mean }) => mean),
    processVariance: () => process().map(({ variance }) => variance),
  };
  const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 9));

  it.each(Object.entries(reference.expected))('%s agrees', (name, expected) => {
    expect(ours[name]()).toEqual(near(expected));
  });
});

it('shares kernels and kernelRegression with /geometry', () => {
  expect(kernels).toBe(geometry.kernels);
  expect(kernelRegression).toBe(geometry.kernelRegression);
});

const number = between(-3, 3);
const table = (width) => fc.array(fc.tuple(...Array(width).fill(number)), { minLength: 1, maxLength: 12 });

/** Each h in `others` loses more than the chosen one, or is outside the bounds of the search. */
function expectBest(chosen, usual, loss) {
  expect(chosen / usual).toBeGreaterThanOrEqual(0.2 - 1e-12);
  expect(chosen / usual).toBeLessThanOrEqual(5 + 1e-12);
  const least = Math.min(...range(40).map((i) => loss(0.2 * usual * 25 ** (i / 39))));
  expect(loss(chosen)).toBeLessThan(least + 0.01);
}
const without = (list, index) => list.filter((_, i) => i !== index);

describe('kernelDensity', () => {
  it.each(Object.keys(densities))('integrates to 1 with %s', (kernel) => {
    forAll(fc.array(number, { minLength: 1, maxLength: 5 }), between(0.5, 2), (values, h) => {
      const density = kernelDensity(values, { kernel, bandwidth: h });
      // A whole number of steps across the kernel, so that a boxcar's ends cancel.
      const [step, end] = [h / 20, 3 + h * (kernel === 'logistic' ? 12 : 5)];
      const heights = range(Math.ceil((2 * end) / step)).map((i) => density(-end + (i + 0.31831) * step));
      expect(Math.min(...heights)).toBeGreaterThanOrEqual(0);
      expect(sum(heights) * step).toBeCloseTo(1, 2);
    });
  });

  it.each(['gaussian', 'triangle', 'boxcar'])('integrates to 1 over the plane with %s', (kernel) => {
    forAll(table(2), (points) => {
      const density = kernelDensity(points, { kernel, bandwidth: 2 });
      const places = range(28).map((i) => i - 13.618);
      expect(sum(places.flatMap((x) => places.map((y) => density([x, y]))))).toBeCloseTo(1, 4);
    });
  });

  it('takes x − xᵢ for a one-sided kernel', () => {
    const density = kernelDensity([0], { kernel: (u) => (u < 0 ? 0 : Math.exp(-u)), bandwidth: 1 });
    expect([-1, 1].map(density)).toEqual([0, Math.exp(-1)]);
  });

  it("has Silverman's bandwidth for its number of columns", () => {
    expect(kernelDensity(xs).bandwidth).toBeCloseTo(kernelRegression(xs, ys).bandwidth, 12);
    expect(kernelDensity(read('0 0, 2 4')).bandwidth).toBeCloseTo(Math.sqrt(5) * 2 ** (-1 / 6), 12);
  });

  it('cross-validates to the greatest leave-one-out likelihood', () => {
    const [chosen, usual] = ['cross-validation', 'nearest'].map(
      (rule) => kernelDensity(rows, { bandwidth: rule }).bandwidth,
    );
    expectBest(
      chosen,
      usual,
      (h) => -sum(rows.map((row, i) => Math.log(kernelDensity(without(rows, i), { bandwidth: h })(row)))),
    );
  });
});

describe('kernelRegression on rows', () => {
  it.each([0.5, 1, 2, 3, Infinity])('weighs by the distance in the %d-norm', (norm) => {
    const next = uniform(1);
    const cloud = range(300).map(() => [next(), 9 * next(), next()]);
    const values = cloud.map(next);
    const distance = (a, b) => {
      const offsets = a.map((value, i) => Math.abs(value - b[i]));
      return norm === Infinity ? Math.max(...offsets) : sum(offsets.map((d) => d ** norm)) ** (1 / norm);
    };
    const estimate = kernelRegression(cloud, values, { kernel: 'tricube', bandwidth: 'nearest', norm });
    const tenths = cloud.map((a) => cloud.map((b) => distance(a, b)).sort((c, d) => c - d)[10]);
    expect(estimate.bandwidth).toBeCloseTo(sum(tenths) / 300, 12);
    for (const x of cloud.slice(0, 30)) {
      const weights = cloud.map((row) => kernels.tricube(distance(x, row) / estimate.bandwidth));
      expect(estimate(x)).toBeCloseTo(sum(weights.map((weight, i) => weight * values[i])) / sum(weights), 12);
    }
  });

  it('gives for rows of one what it gives for numbers', () => {
    for (const rule of ['silverman', 'nearest', 'cross-validation']) {
      const [flat, tall] = [xs, xs.map((x) => [x])].map((given) =>
        kernelRegression(given, ys, { bandwidth: rule }),
      );
      expect(queryXs.map((x) => tall([x]))).toEqual(queryXs.map(flat));
    }
  });

  it.each(['boxcar', 'gaussian'])('takes the nearest rows where %s gives none weight', (kernel) => {
    const estimate = kernelRegression(read('0 0, 1000 0'), [2, 4], { kernel, bandwidth: 1 });
    expect(read('-500 3, 500 9, 1e9 0').map(estimate)).toEqual([2, 3, 4]);
  });

  it('cross-validates to the least leave-one-out error', () => {
    const [chosen, usual] = ['cross-validation', 'nearest'].map(
      (rule) => kernelRegression(rows, ys, { bandwidth: rule }).bandwidth,
    );
    const miss = (h, i) =>
      ys[i] - kernelRegression(without(rows, i), without(ys, i), { bandwidth: h })(rows[i]);
    expectBest(chosen, usual, (h) => sum(rows.map((_, i) => miss(h, i) ** 2)));
  });

  it.each(['silverman', 'nearest', 'cross-validation'])(
    'has a usable %s for few or repeated rows',
    (rule) => {
      for (const few of [read('1 2'), read('1 2, 3 4'), Array(20).fill([1, 2])]) {
        const estimate = kernelRegression(
          few,
          few.map(() => 7),
          { bandwidth: rule },
        );
        expect(kernelDensity(few, { bandwidth: estimate.bandwidth })([1, 2])).toBeGreaterThan(0);
        expect(estimate([0, 0])).toBeCloseTo(7, 12);
      }
    },
  );

  it('reads typed rows, and does not follow later changes to them', () => {
    const typed = rows.map((row) => new Float64Array(row));
    const estimate = kernelRegression(typed, new Float64Array(ys));
    typed[0].fill(99);
    expect(estimate(typed[1])).toBe(kernelRegression(rows, ys)(rows[1]));
  });
});

describe('likelihoodRegression', () => {
  const [place, error, chance] = [uniform(1), normal(2), uniform(3)];
  const places = range(60).map(() => 6 * place());
  const draw = (trials, share) => range(trials).filter(() => chance() < share).length;

  it.each([
    [
      'gaussian',
      places.map((x) => Math.sin(x) + 0.3 * error()),
      (y, { mean, deviation }) => Math.log(deviation) + ((y - mean) / deviation) ** 2 / 2,
    ],
    [
      'poisson',
      places.map((x) => draw(100, 0.06 + 0.05 * Math.sin(x))),
      (y, { rate }) => rate - y * Math.log(rate),
    ],
    [
      'bernoulli',
      places.map((x) => draw(1, 0.5 + 0.4 * Math.sin(x))),
      (y, { probability }) => -Math.log(y ? probability : 1 - probability),
    ],
  ])('cross-validates %s to the greatest leave-one-out likelihood', (likelihood, values, loss) => {
    const [chosen, usual] = ['cross-validation', 'nearest'].map(
      (rule) => likelihoodRegression(places, values, { likelihood, bandwidth: rule }).bandwidth,
    );
    const fit = (h, i) =>
      likelihoodRegression(without(places, i), without(values, i), { likelihood, bandwidth: h });
    expectBest(chosen, usual, (h) => sum(places.map((x, i) => loss(values[i], fit(h, i)(x)))));
  });

  it('has a deviation that is never negative, and the mean of kernelRegression', () => {
    forAll(table(3), between(0.1, 3), fc.tuple(number, number), (data, h, x) => {
      const given = [data.map((row) => row.slice(1)), data.map(([y]) => y), { bandwidth: h }];
      const { mean, deviation } = likelihoodRegression(...given)(x);
      expect(deviation).toBeGreaterThanOrEqual(0);
      expect(mean).toBe(kernelRegression(...given)(x));
    });
  });

  it('keeps the digits of a small deviation about a large mean', () => {
    expect(likelihoodRegression([0, 0], [1e9 - 1, 1e9 + 1])(0)).toEqual({ mean: 1e9, deviation: 1 });
  });

  it.each([
    ['gaussian', { mean: 0, deviation: 0 }],
    ['poisson', { rate: 0 }],
    ['bernoulli', { probability: 0 }],
  ])('cross-validates %s when every y is 0', (likelihood, fit) => {
    expect(
      likelihoodRegression(
        xs,
        xs.map(() => 0),
        { likelihood, bandwidth: 'cross-validation' },
      )(0),
    ).toEqual(fit);
  });
});

describe('gaussianProcess', () => {
  it.each(['rbf', 'linear', 'polynomial'])('has a variance from 0 to the prior with %s', (name) => {
    forAll(table(2), fc.constantFrom(1e-8, 1e-3, 1), fc.tuple(number, number), (points, noise, x) => {
      const covariance = covariances[name]();
      const posterior = gaussianProcess(points, points.map(sum), { covariance, noise });
      for (const at of [x, ...points]) {
        expect(posterior(at).variance).toBeGreaterThanOrEqual(0);
        expect(posterior(at).variance).toBeLessThanOrEqual(covariance(at, at));
      }
    });
  });

  it('passes through exact points, and returns to the prior far from them', () => {
    const posterior = gaussianProcess([0, 1, 3], [2, -1, 5], { noise: 0 });
    expect(posterior(1)).toEqual({ mean: expect.closeTo(-1, 12), variance: expect.closeTo(0, 12) });
    expect(posterior(99)).toEqual({ mean: 0, variance: 1 });
  });

  it("takes a user's own covariance, a name or a factory", () => {
    const brownian = ([a], [b]) => Math.min(a, b);
    expect(gaussianProcess([4], [8], { covariance: brownian, noise: 0 })(2)).toEqual({
      mean: 4,
      variance: 1,
    });
    expect(kernelMatrix(brownian, [1, 2])).toEqual(read('1 1, 1 2'));
    for (const given of ['linear', covariances.linear])
      expect(kernelMatrix(given, [2], [3, 4])).toEqual([[6, 8]]);
    expect([kernelMatrix('rbf', []), kernelMatrix('rbf', rows.slice(0, 1), [])]).toEqual([[], [[]]]);
  });
});

describe('the discrete kernels', () => {
  it.each([
    ['liRacine', [0.6, 0.6, 0.6]],
    ['liRacineOrdered', [0.6, 0.36, 0.216]],
    ['habbena', [0.6, 0.6 ** 4, 0.6 ** 9]],
    ['logDistance', [2, 3, 4].map((n) => 0.6 ** Math.log(n))],
    ['discreteTriangle', [0.6, 0.2, 0]],
  ])('%s has its weights, and takes whole steps unless told otherwise', (name, weights) => {
    const kernel = kernels[name]({ lambda: 0.6 });
    expect([0, 1, -2, 3].map(kernel)).toEqual([1, ...weights].map((weight) => expect.closeTo(weight, 12)));
    const estimate = (lambda) =>
      kernelRegression(range(4), [0, 0, 8, 0], { kernel: kernels[name]({ lambda }) })(0);
    expect(estimate(0.6)).toBeCloseTo((8 * weights[1]) / (1 + sum(weights)), 12);
    expect([estimate(0), estimate(1)]).toEqual([0, 2]);
    for (const lambda of [-0.1, 1.1, NaN, '1'])
      expect(() => kernels[name]({ lambda })).toThrow(/lambda must be a number from 0 to 1/);
  });
});

describe('bad input', () => {
  const pair = read('1 2, 3 4');

  it.each([
    kernelRegression,
    likelihoodRegression,
    gaussianProcess,
    (given, _, options) => kernelDensity(given, options),
  ])('in xs or x is named, by estimator %#', (fit) => {
    expect(() => fit([], [])).toThrow(/xs must be one or more/);
    expect(() => fit(read('1 2, 3'), [1, 2])).toThrow(
      'xs[1] must be a row of length 2, like the first; got an array of length 1',
    );
    expect(() => fit([[1, 2], 3], [1, 2])).toThrow(/xs\[1\] must be a row.*got 3/);
    expect(() => fit([[]], [1])).toThrow(/xs\[0\] must be a row of one or more/);
    expect(() => fit(read('1 2, 3 NaN'), [1, 2])).toThrow(/xs\[1\]\[1\] must be a finite number.*got NaN/);
    expect(() => fit(pair, [1, 2], 5)).toThrow(/options must be an object/);
    expect(() => fit(pair, [1, 2])([1])).toThrow(/x must be a row of length 2/);
    expect(() => fit(pair, [1, 2])([1, NaN])).toThrow(/x\[1\] must be a finite number/);
    expect(() => fit([1, 2], [1, 2])([1])).toThrow(/x must be a finite number/);
  });

  it.each([
    [
      () => likelihoodRegression(pair, [1]),
      TypeError,
      /ys must be as long as xs, 2; got an array of length 1/,
    ],
    [() => gaussianProcess(pair, [1, NaN]), RangeError, /ys\[1\] must be a finite number/],
    [
      () => likelihoodRegression(pair, [1, -1], { likelihood: 'poisson' }),
      RangeError,
      /ys\[1\] must be a whole number, 0 or more, for the poisson likelihood; got -1/,
    ],
    [() => likelihoodRegression(pair, [1.5, 1], { likelihood: 'poisson' }), RangeError, /ys\[0\].*got 1.5/],
    [
      () => likelihoodRegression(pair, [0, 2], { likelihood: 'bernoulli' }),
      RangeError,
      /ys\[1\] must be 0 or 1/,
    ],
    [
      () => likelihoodRegression(pair, [0, 2], { likelihood: 'normal' }),
      TypeError,
      /likelihood must be one of gaussian/,
    ],
    [() => kernelRegression(pair, [0, 2], { norm: 0 }), RangeError, /norm must be a number above 0; got 0/],
    [
      () => kernelDensity(pair, { bandwidth: 'scott' }),
      TypeError,
      /bandwidth must be a number or one of silverman, nearest/,
    ],
    [
      () => gaussianProcess(pair, [0, 2], { noise: -1 }),
      RangeError,
      /noise must be a finite number, 0 or more/,
    ],
    [
      () => gaussianProcess([1, 1], [0, 2], { noise: 0 }),
      RangeError,
      /not positive definite at xs\[1\]: raise noise/,
    ],
    [() => gaussianProcess(rows, ys, { covariance: 'sigmoid' }), RangeError, /raise noise/],
    [() => gaussianProcess(rows, ys, { covariance: 'linear', noise: 0 }), RangeError, /xs\[2\]: raise noise/],
    [
      () => kernelMatrix(() => NaN, pair),
      RangeError,
      /covariance\(\[1,2\], \[1,2\]\) must be a finite number/,
    ],
    [() => kernelMatrix(7, pair), RangeError, /covariance must be a function or one of rbf/],
    [() => kernelMatrix('rbf', pair, [[1]]), TypeError, /b\[0\] must be of length 2, like a\[0\]/],
    [() => covariances.rbf({ gamma: 0 }), RangeError, /gamma must be a finite number above 0/],
    [() => covariances.polynomial({ degree: 1.5 }), RangeError, /degree must be a whole number/],
    [() => covariances.linear()([1, 2], [1]), TypeError, /b must be a row of length 2/],
    [() => covariances.rbf()([NaN], [1]), RangeError, /a\[0\] must be a finite number/],
  ])('%# is refused', (run, type, message) => {
    expect(run).toThrow(type);
    expect(run).toThrow(message);
  });

  it('past a limit is refused before the work', () => {
    const covariance = vi.fn();
    expect(() => gaussianProcess(range(2001), range(2001), { covariance })).toThrow(
      /2001 points, and the limit is 2000/,
    );
    expect(() => kernelMatrix(covariance, range(4000))).toThrow(/4000 rows in a.*the limit is 10000000/);
    expect(() => kernelMatrix(covariance, Array(3000).fill(range(200)))).toThrow(/shorter rows/);
    expect(covariance).not.toHaveBeenCalled();

    const next = uniform(1);
    const cloud = (count, width) => range(count).map(() => range(width).map(next));
    expect(() => kernelDensity(cloud(9000, 2), { bandwidth: 'cross-validation' })).toThrow(
      /give bandwidth a number/,
    );
    expect(() => kernelDensity(cloud(9000, 20), { bandwidth: 'nearest' })).toThrow(/give bandwidth a number/);
  });
});
