import { blend, type Path, type Position } from './position.js';

/** A row of values at each of `xs`, which ascend. */
export interface Observations {
  xs: Float64Array;
  rows: Path;
}

export interface Weighting {
  kernel: (u: number) => number;
  /** The distance at which u is 1. */
  h: number;
  /** The u beyond which nothing is weighed. */
  reach: number;
}

/** The index of the first of `xs` that is at least `x`, or their count. */
export function firstFrom(xs: Float64Array, x: number): number {
  let low = 0;
  for (let high = xs.length; low < high;) {
    const middle = (low + high) >> 1;
    if (xs[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The weighted sum of each column about `x`, then the sum of the weights. Row `skip` is left out. */
export function weightedSums(
  { xs, rows }: Observations,
  { kernel, h, reach }: Weighting,
  x: number,
  skip = -1,
): number[] {
  const width = rows[0].length;
  const sums: number[] = Array(width + 1).fill(0);
  for (let i = firstFrom(xs, x - reach * h); i < xs.length && xs[i] <= x + reach * h; i++) {
    const weight = i === skip ? 0 : kernel((xs[i] - x) / h);
    for (let column = 0; column < width; column++) sums[column] += weight * rows[i][column];
    sums[width] += weight;
  }
  return sums;
}

/** The Nadaraya–Watson estimate at `x`. Where nothing has weight, it joins the rows on either side straight. */
export function weightedMean(observations: Observations, weighting: Weighting, x: number): Position {
  const sums = weightedSums(observations, weighting, x);
  const total = sums.pop();
  if (total) return sums.map((sum) => sum / total);
  const { xs, rows } = observations;
  const next = firstFrom(xs, x);
  return next && rows[next]
    ? blend(rows[next - 1], rows[next], (x - xs[next - 1]) / (xs[next] - xs[next - 1]))
    : rows[next && next - 1];
}
