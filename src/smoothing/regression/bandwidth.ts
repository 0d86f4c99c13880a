import { checkPositive, checkWork, choose } from '../check.js';
import type { Observations } from '../core/weighted-mean.js';
import { leaveOneOutError } from './fit-many.js';
import type { KernelShape } from './read-kernel.js';

/** A number, Silverman's rule of thumb, or whatever best predicts each point from the others. */
export type Bandwidth = number | 'silverman' | 'cross-validation';

/** The data to choose h for: `count` observations from index `first`. Any others are padding. */
export interface Problem {
  observations: Observations;
  first: number;
  count: number;
}

type Rule = (problem: Problem, shape: KernelShape) => number;

const rules: Record<Exclude<Bandwidth, number>, Rule> = { silverman, 'cross-validation': crossValidate };

/** The `bandwidth` option as a number or the rule that it names. */
export function readBandwidth(bandwidth: Bandwidth): number | Rule {
  if (typeof bandwidth !== 'number') return choose('bandwidth', rules, bandwidth, 'a number or ');
  checkPositive('bandwidth', bandwidth);
  return bandwidth;
}

/** When every x is the same, every h gives the same mean there. */
const ANY_H = 1;

/** σ·(4 ÷ 3n)^⅕, which is best for the density of normally distributed xs. */
function silverman({ observations, first, count }: Problem): number {
  const xs = observations.xs.subarray(first, first + count);
  const mean = xs.reduce((sum, x) => sum + (x - xs[0]), 0) / count;
  const variance = xs.reduce((sum, x) => sum + (x - xs[0] - mean) ** 2, 0) / (count - 1);
  return Math.sqrt(variance) * (4 / (3 * count)) ** 0.2 || ANY_H;
}

/** The ratio of one h to the next in the scan. */
const SCAN_STEP = Math.SQRT2;

/** Each halves the step, so five end within about 1% of the best h. */
const REFINEMENTS = 5;

/** The loss can have several minima, so this scans every scale before it closes in on the best. */
function crossValidate({ observations, first, count }: Problem, shape: KernelShape): number {
  const xs = observations.xs.subarray(first, first + count);
  const span = xs[count - 1] - xs[0];
  if (!span) return ANY_H;
  const gaps = xs.map((x, i) => i && x - xs[i - 1]).filter((gap) => gap > 0);
  // The median gap suits clustered xs; the floor keeps the scan short when most are nearly equal.
  const least = Math.max(gaps.sort()[gaps.length >> 1], span / count / 1000) / 4;
  const steps = Math.ceil(Math.log(span / least) / Math.log(SCAN_STEP));
  if (shape.reach === Infinity) {
    const pairs = count * observations.xs.length;
    checkWork(pairs * (steps + 2 * REFINEMENTS), 'give bandwidth a number, or use a kernel that ends');
  }

  let [best, bestLoss] = [least, Infinity];
  const attempt = (h: number): void => {
    const missed = leaveOneOutError(observations, { ...shape, h }, first, count);
    // Rounding error must not break a tie: the least h keeps the most of the shape.
    if (missed < bestLoss * (1 - 1e-9)) [best, bestLoss] = [h, missed];
  };
  for (let step = 0; step <= steps; step++) attempt(least * SCAN_STEP ** step);
  for (let round = 1; round <= REFINEMENTS; round++) {
    const ratio = SCAN_STEP ** (0.5 ** round);
    [best / ratio, best * ratio].forEach(attempt);
  }
  return best;
}
