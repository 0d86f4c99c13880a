import { checkOptions, checkWork, reject } from '../check.js';
import type { Path } from '../core/position.js';
import { readSample, readYs, type X, type Xs } from '../regression/rows.js';
import { readCovariance, type Covariance, type CovarianceName } from './covariances.js';

export interface ProcessOptions {
  /**
   * The prior covariance of y at two rows, or the name of one.
   * @default 'rbf'
   */
  covariance?: CovarianceName | Covariance;
  /**
   * The variance of the error in each of `ys`. It is not added to the result.
   * @default 1e-10
   */
  noise?: number;
}

export interface Posterior {
  mean: number;
  variance: number;
}

/** Factoring takes n³ ÷ 6 steps, which here is a second or two. */
const MOST_POINTS = 2000;

/** What is known of y at any x, given `ys` and a prior mean of 0. */
export function gaussianProcess<Given extends Xs>(
  xs: Given,
  ys: ArrayLike<number>,
  options: ProcessOptions = {},
): (x: X<Given>) => Posterior {
  checkOptions(options);
  const covariance = readCovariance(options.covariance ?? 'rbf');
  const { noise = 1e-10 } = options;
  if (!Number.isFinite(noise) || noise < 0) reject('noise', 'a finite number, 0 or more', noise);
  const sample = readSample(xs);
  const { rows, readX } = sample;
  const values = readYs(ys, sample);
  if (rows.length > MOST_POINTS) {
    throw new RangeError(
      `xs has ${rows.length} points, and the limit is ${MOST_POINTS}: use fewer, or likelihoodRegression`,
    );
  }
  checkWork((rows.length ** 2 / 2) * rows[0].length, 'use fewer or shorter rows in xs');

  // With LLᵀ = K + noise·I and v = L⁻¹k, the mean is v·L⁻¹y and the variance is k(x, x) − v·v.
  const lower = cholesky(rows, covariance, noise);
  const whitened = solve(lower, new Float64Array(values));
  return (x) => {
    const row = readX(x);
    const shared = solve(lower, new Float64Array(rows.map((other) => covariance(row, other))));
    // Rounding can take the difference just below 0.
    return { mean: dot(shared, whitened), variance: Math.max(covariance(row, row) - dot(shared, shared), 0) };
  };
}

function dot(a: Float64Array, b: Float64Array, length = a.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}

/** Turns the first of `values`, one for each row of `lower`, into L⁻¹ times them. */
function solve(lower: Float64Array[], values: Float64Array): Float64Array {
  lower.forEach((row, i) => (values[i] = (values[i] - dot(row, values, i)) / row[i]));
  return values;
}

/** The rows of L, each as far as the diagonal. */
function cholesky(rows: Path, covariance: Covariance, noise: number): Float64Array[] {
  const lower: Float64Array[] = [];
  rows.forEach((row, i) => {
    const next = solve(
      lower,
      new Float64Array(i + 1).map((_, j) => covariance(row, rows[j])),
    );
    const diagonal = next[i] + noise;
    const unexplained = diagonal - dot(next, next, i);
    // What is left may be rounding error alone, and dividing by that would give nonsense.
    if (!(unexplained > Math.abs(diagonal) * (i + 1) * Number.EPSILON)) {
      throw new RangeError(
        `The covariance matrix is not positive definite at xs[${i}]: raise noise (${noise})`,
      );
    }
    next[i] = Math.sqrt(unexplained);
    lower.push(next);
  });
  return lower;
}
