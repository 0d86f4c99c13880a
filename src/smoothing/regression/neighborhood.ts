// Kernel weights of rows about any x, and the rules that choose their bandwidth.
import { checkOptions, checkWork, reject } from '../check.js';
import type { Path, Position } from '../core/position.js';
import { indexPoints, type PointIndex } from '../nearest.js';
import { attemptsBetween, readBandwidth, ruleOfThumb, search, type Bandwidth } from './bandwidth.js';
import { discreteKernels, type Kernel, type KernelName } from './kernels.js';
import { readKernel, type KernelShape } from './read-kernel.js';

export interface WeightOptions {
  /**
   * The weight function, or its name.
   * @default 'gaussian'
   */
  kernel?: KernelName | Kernel;
  /**
   * The kernel's h, in the units of `xs`, or a rule that chooses it. `'nearest'` is the mean distance from a
   * point to its tenth nearest other point.
   * @default 'silverman', or 1 for a discrete kernel
   */
  bandwidth?: Bandwidth | 'nearest';
}

export interface RegressionOptions extends WeightOptions {
  /**
   * The p of the distance between rows: 1 adds the columns' differences, and `Infinity` takes the largest.
   * @default 2
   */
  norm?: number;
}

/** A function of x that has been fitted with a kernel. */
export interface Fitted<Argument, Result> {
  (x: Argument): Result;
  /** The h in use, as given or as chosen. */
  readonly bandwidth: number;
}

export interface Weights extends KernelShape {
  bandwidth: Bandwidth | 'nearest';
  norm: number;
}

export function readWeights(options: RegressionOptions): Weights {
  checkOptions(options);
  const shape = readKernel(options.kernel ?? 'gaussian');
  const bandwidth = options.bandwidth ?? (discreteKernels.has(shape.kernel) ? 1 : 'silverman');
  readBandwidth(bandwidth, rules);
  const { norm = 2 } = options;
  if (typeof norm !== 'number' || !(norm > 0)) reject('norm', 'a number above 0', norm);
  return { ...shape, bandwidth, norm };
}

/** Rows, ready to be weighed. */
export interface Neighborhood extends Weights {
  rows: Path;
  index: PointIndex;
}

export const toNeighborhood = (rows: Path, weights: Weights): Neighborhood => ({
  ...weights,
  rows,
  index: indexPoints(rows, weights.norm),
});

/** Visits the rows that may have weight at `x`, and always the nearest. Row `skip`, which is at `x`, is left out. */
export function visitNear(
  { index, reach }: Neighborhood,
  x: Position,
  h: number,
  skip: number,
  visit: (row: number, distance: number) => void,
): void {
  // Weights matter only beside the largest, so the reach is counted from the nearest row, with room for rounding.
  const radius = index.radius(x, skip < 0 ? 1 : 2) * (1 + 1e-9) + reach * h;
  index.within(x, radius, (row, distance) => row === skip || visit(row, distance));
}

export interface Moments {
  mean: number;
  variance: number;
}

/** The weighted mean and variance of `ys` at `x`. Where no row has weight, the nearest share it. */
export function momentsAt(near: Neighborhood, ys: number[], x: Position, h: number, skip = -1): Moments {
  const [values, distances]: number[][] = [[], []];
  let weights: number[] = [];
  visitNear(near, x, h, skip, (row, distance) => {
    values.push(ys[row]);
    distances.push(distance);
    // Along a line u has a sign, for a kernel that is one-sided.
    weights.push(near.kernel((x.length > 1 ? distance : near.rows[row][0] - x[0]) / h));
  });
  if (!sumOf(weights)) {
    const least = distances.reduce((a, b) => Math.min(a, b));
    weights = distances.map((distance) => Number(distance === least));
  }
  const total = sumOf(weights);
  const mean = weights.reduce((sum, weight, i) => sum + (weight / total) * values[i], 0);
  const variance = weights.reduce((sum, weight, i) => sum + (weight / total) * (values[i] - mean) ** 2, 0);
  return { mean, variance: Math.max(variance, 0) };
}

const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** How badly a row is predicted by all the others, at some h. */
export type Loss = (row: number, h: number) => number;

const rules = { silverman, nearest, 'cross-validation': crossValidate };

export function chooseH(near: Neighborhood, loss: Loss): number {
  const rule = readBandwidth(near.bandwidth, rules);
  return typeof rule === 'number' ? rule : rule(near, loss);
}

/** One h serves every column, so this takes the mean of their variances. */
function silverman({ rows }: Neighborhood): number {
  const squares = rows[0].map((origin, column) => {
    const mean = rows.reduce((sum, row) => sum + (row[column] - origin), 0) / rows.length;
    return rows.reduce((sum, row) => sum + (row[column] - origin - mean) ** 2, 0);
  });
  return ruleOfThumb(sumOf(squares) / squares.length / (rows.length - 1), rows.length, squares.length);
}

const NEAREST_RANK = 10;

/** Visiting a row takes about as long as a kernel weight for each column, and two more. */
const visitSteps = (rows: Path): number => rows[0].length + 2;

export function nearest(near: Neighborhood): number {
  const { rows, index } = near;
  // A row is its own nearest.
  const count = Math.min(NEAREST_RANK + 1, rows.length);
  // A k-d tree spares half as much with each column.
  const visits = Math.min(count * 2 ** rows[0].length, rows.length);
  checkWork(rows.length * visits * visitSteps(rows), 'give bandwidth a number, or use fewer xs');
  const mean = index.order.reduce((sum, row) => sum + index.radius(rows[row], count), 0) / rows.length;
  // Where every row is repeated more than ten times, this says nothing.
  return mean || silverman(near);
}

/** The bounds of the search, as multiples of `'nearest'`. */
const LEAST_MULTIPLE = 0.2;
const MOST_MULTIPLE = 5;

/** The cost of the search is judged from about this many rows. */
const PROBES = 32;

function crossValidate(near: Neighborhood, loss: Loss): number {
  const { rows, index } = near;
  const usual = nearest(near);
  if (rows.length < 2) return usual;
  const [least, most] = [LEAST_MULTIPLE * usual, MOST_MULTIPLE * usual];

  const stride = Math.ceil(rows.length / PROBES);
  let visits = 0;
  for (let i = 0; i < rows.length; i += stride)
    visitNear(near, rows[index.order[i]], most, -1, () => (visits += stride));
  checkWork(
    visits * visitSteps(rows) * attemptsBetween(least, most),
    'give bandwidth a number, or use fewer xs or a kernel that ends sooner',
  );

  const bounded = (h: number): number => Math.min(Math.max(h, least), most);
  return bounded(
    search((h) => index.order.reduce((sum, row) => sum + loss(row, bounded(h)), 0), least, most),
  );
}
