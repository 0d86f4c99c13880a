import {
  checkNumber,
  checkOptions,
  checkPositive,
  checkSize,
  checkWhole,
  checkWork,
  choose,
  isList,
  readNumbers,
  reject,
} from '../check.js';
import type { Position } from '../core/position.js';
import { readRow, readRows, type Xs } from '../regression/rows.js';

/** How alike two rows are. Where `xs` are numbers, each comes as a row of one. */
export type Covariance = (a: readonly number[], b: readonly number[]) => number;

export interface CovarianceOptions {
  /**
   * Scales the squared distance, or the dot product. For `rbf` with a length scale ℓ, it is 1 ÷ 2ℓ².
   * @default 1
   */
  gamma?: number;
  /**
   * Added to the scaled dot product.
   * @default 1
   */
  coef0?: number;
  /** @default 3 */
  degree?: number;
}

function readParameters(options: CovarianceOptions = {}): Required<CovarianceOptions> {
  checkOptions(options);
  const { gamma = 1, coef0 = 1, degree = 3 } = options;
  checkPositive('gamma', gamma);
  checkNumber('coef0', coef0);
  checkWhole('degree', degree, 1);
  return { gamma, coef0, degree };
}

/** Σ (a − b)², or Σ ab. */
function sumPairs(a: Position, b: Position, isDistance: boolean): number {
  const width = a?.length === b?.length ? a?.length : 0;
  let sum = width ? 0 : NaN;
  for (let i = 0; i < width; i++) sum += isDistance ? (a[i] - b[i]) ** 2 : a[i] * b[i];
  // Rows are read only to name a fault, since a matrix makes millions of calls.
  if (Number.isNaN(sum))
    readRow(b, 'b', readNumbers(a, 'a').length || reject('a', 'a row of one or more numbers', a));
  return sum;
}

/** Each makes a function of two rows. */
export const covariances = {
  /** exp(−γ‖a − b‖²) */
  rbf(options?: Pick<CovarianceOptions, 'gamma'>): Covariance {
    const { gamma } = readParameters(options);
    return (a, b) => Math.exp(-gamma * sumPairs(a, b, true));
  },
  /** a·b */
  linear: (): Covariance => (a, b) => sumPairs(a, b, false),
  /** (γ a·b + coef0) to the power of `degree` */
  polynomial(options?: CovarianceOptions): Covariance {
    const { gamma, coef0, degree } = readParameters(options);
    return (a, b) => (gamma * sumPairs(a, b, false) + coef0) ** degree;
  },
  /** tanh(γ a·b + coef0). Its matrices are often not positive definite. */
  sigmoid(options?: Omit<CovarianceOptions, 'degree'>): Covariance {
    const { gamma, coef0 } = readParameters(options);
    return (a, b) => Math.tanh(gamma * sumPairs(a, b, false) + coef0);
  },
};

export type CovarianceName = keyof typeof covariances;

/** A function that gives only finite numbers. A name or a factory stands for the covariance of its defaults. */
export function readCovariance(given: CovarianceName | Covariance): Covariance {
  const entry =
    typeof given === 'function' ? given : choose('covariance', covariances, given, 'a function or ');
  const covariance =
    Object.values(covariances).find((factory) => factory === entry)?.() ?? (entry as Covariance);
  return (a, b) => {
    const value = covariance(a, b);
    return Number.isFinite(value) ? value : reject(`covariance([${a}], [${b}])`, 'a finite number', value);
  };
}

/** The covariance of every pair: one row for each of `a`, and one column for each of `b`. */
export function kernelMatrix(covariance: CovarianceName | Covariance, a: Xs, b: Xs = a): number[][] {
  const between = readCovariance(covariance);
  if (isList(a) && isList(b)) checkSize(a.length * b.length, `${a.length} rows in a and ${b.length} in b`);
  const [down, across] = [readRows(a, 'a'), readRows(b, 'b')];
  const width = down[0]?.length ?? 0;
  if (width && across.length && across[0].length !== width)
    reject('b[0]', `of length ${width}, like a[0]`, b[0]);
  checkWork(down.length * across.length * width, 'use fewer or shorter rows in a and b');
  return down.map((row) => across.map((column) => between(row, column)));
}
