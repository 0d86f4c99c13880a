import { choose, reject } from '../check.js';
import {
  chooseH,
  momentsAt,
  readWeights,
  toNeighborhood,
  type Fitted,
  type Moments,
  type RegressionOptions,
} from '../regression/neighborhood.js';
import { readSample, readYs, type X, type Xs } from '../regression/rows.js';

/** What each likelihood fits. */
export interface LikelihoodFits {
  gaussian: { mean: number; deviation: number };
  poisson: { rate: number };
  bernoulli: { probability: number };
}

export interface LikelihoodOptions<
  Name extends keyof LikelihoodFits = keyof LikelihoodFits,
> extends RegressionOptions {
  /**
   * How `ys` are distributed: `'gaussian'` for measurements, `'poisson'` for counts, `'bernoulli'` for 0 or 1.
   * @default 'gaussian'
   */
  likelihood?: Name;
}

interface Likelihood<Fit> {
  support?: { words: string; has(y: number): boolean };
  /** For each of these, the weighted maximum has a closed form in the weighted moments. */
  fit(moments: Moments): Fit;
  /** The negative log likelihood, less any term that no fit changes. */
  loss(y: number, fit: Fit): number;
}

/** Keeps the likelihood finite where the neighbours all agree. */
const LEAST_DEVIATION = 1e-150;

// A kernel with negative weights can take a mean outside the support, hence the bounds.
const likelihoods: { [Name in keyof LikelihoodFits]: Likelihood<LikelihoodFits[Name]> } = {
  gaussian: {
    fit: ({ mean, variance }) => ({ mean, deviation: Math.sqrt(variance) }),
    loss(y, { mean, deviation }) {
      // Differences within rounding error are none.
      const least = Math.max(deviation, Math.abs(y) * 1e-12, LEAST_DEVIATION);
      return Math.log(least) + ((y - mean) / least) ** 2 / 2;
    },
  },
  poisson: {
    support: { words: 'a whole number, 0 or more', has: (y) => Number.isInteger(y) && y >= 0 },
    fit: ({ mean }) => ({ rate: Math.max(mean, 0) }),
    loss: (y, { rate }) => rate - (y && y * Math.log(rate)),
  },
  bernoulli: {
    support: { words: '0 or 1', has: (y) => y === 0 || y === 1 },
    fit: ({ mean }) => ({ probability: Math.min(Math.max(mean, 0), 1) }),
    loss: (y, { probability }) => -Math.log(y ? probability : 1 - probability),
  },
};

/** The loss of a y that the fit rules out. It is finite, so that one such y does not make every h as bad. */
const MOST_LOSS = 1e6;

/**
 * The distribution of y at any x: the one under which `ys` are most likely, each weighted by how near its x is.
 * Where no point has weight, the nearest stands alone.
 */
export function likelihoodRegression<Given extends Xs, Name extends keyof LikelihoodFits = 'gaussian'>(
  xs: Given,
  ys: ArrayLike<number>,
  options: LikelihoodOptions<Name> = {},
): Fitted<X<Given>, LikelihoodFits[Name]> {
  const weights = readWeights(options);
  const name = options.likelihood ?? 'gaussian';
  const { support, fit, loss } = choose<unknown>('likelihood', likelihoods, name) as Likelihood<
    LikelihoodFits[Name]
  >;
  const sample = readSample(xs);
  const values = readYs(ys, sample);
  const outside = support ? values.findIndex((y) => !support.has(y)) : -1;
  if (outside >= 0)
    reject(`ys[${outside}]`, `${support!.words}, for the ${name} likelihood`, values[outside]);

  const { rows, readX } = sample;
  const near = toNeighborhood(rows, weights);
  const h = chooseH(near, (row, h) =>
    Math.min(loss(values[row], fit(momentsAt(near, values, rows[row], h, row))), MOST_LOSS),
  );
  return Object.assign((x: X<Given>) => fit(momentsAt(near, values, readX(x), h)), { bandwidth: h });
}
