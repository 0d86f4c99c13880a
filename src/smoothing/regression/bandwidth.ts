import { checkPositive, choose } from '../check.js';
import { leaveOneOutError, scoreSteps, type Problem } from './leave-one-out.js';
import type { KernelShape } from './read-kernel.js';

export type { Problem };

/** A number, Silverman's rule of thumb, or whatever best predicts each point from the others. */
export type Bandwidth = number | 'silverman' | 'cross-validation';

/** The rules for observations along a line. */
export const rules = { silverman, 'cross-validation': crossValidate };

/** The `bandwidth` option as a number or the rule that it names. */
export function readBandwidth<Rule>(bandwidth: unknown, named: Record<string, Rule>): number | Rule {
  if (typeof bandwidth !== 'number') return choose('bandwidth', named, bandwidth, 'a number or ');
  checkPositive('bandwidth', bandwidth);
  return bandwidth;
}

/** When every x is the same, every h gives the same mean there. */
export const ANY_H = 1;

/** Silverman's h, which is best for the density of normally distributed xs: σ·(4 ÷ 3n)^⅕ for one column. */
export const ruleOfThumb = (variance: number, count: number, width: number): number =>
  Math.sqrt(variance) * (4 / ((width + 2) * count)) ** (1 / (width + 4)) || ANY_H;

const xsOf = ({ observations, first, count }: Problem): Float64Array =>
  observations.xs.subarray(first, first + count);

function silverman(problem: Problem): number {
  const xs = xsOf(problem);
  const mean = xs.reduce((sum, x) => sum + (x - xs[0]), 0) / xs.length;
  const variance = xs.reduce((sum, x) => sum + (x - xs[0] - mean) ** 2, 0) / (xs.length - 1);
  return ruleOfThumb(variance, xs.length, 1);
}

/** The ratio of one h to the next in the scan. */
const SCAN_STEP = Math.SQRT2;

/** Each halves the step, so five end within about 1% of the best h. */
const REFINEMENTS = 5;

const scanSteps = (least: number, most: number): number =>
  Math.ceil(Math.log(most / least) / Math.log(SCAN_STEP));

/** How many times `search` takes the loss. */
export const attemptsBetween = (least: number, most: number): number =>
  scanSteps(least, most) + 1 + 2 * REFINEMENTS;

/**
 * The h of least loss, from about `least` to about `most`. The loss can have several minima, so this scans every
 * scale before it closes in on the best.
 */
export function search(loss: (h: number) => number, least: number, most: number): number {
  let [best, bestLoss] = [least, Infinity];
  const attempt = (h: number): void => {
    const lost = loss(h);
    // Rounding error must not break a tie: the least h keeps the most of the shape.
    if (lost < bestLoss * (1 - Math.sign(bestLoss) * 1e-9)) [best, bestLoss] = [h, lost];
  };
  for (let step = 0; step <= scanSteps(least, most); step++) attempt(least * SCAN_STEP ** step);
  for (let round = 1; round <= REFINEMENTS; round++) {
    const ratio = SCAN_STEP ** (0.5 ** round);
    [best / ratio, best * ratio].forEach(attempt);
  }
  return best;
}

/** The hs worth trying, unless every x is the same. */
function searchRange(problem: Problem): [least: number, most: number] | undefined {
  const xs = xsOf(problem);
  const span = xs[xs.length - 1] - xs[0];
  if (!span) return;
  const gaps = xs.map((x, i) => i && x - xs[i - 1]).filter((gap) => gap > 0);
  // The median gap suits clustered xs; the floor keeps the scan short when most are nearly equal.
  return [Math.max(gaps.sort()[gaps.length >> 1], span / xs.length / 1000) / 4, span];
}

/** The weights that cross-validation takes. If the kernel ends, they fall away on both sides of the costliest h. */
export function searchSteps(problem: Problem, { reach }: KernelShape): number {
  if (reach < Infinity) return scoreSteps(problem, reach);
  const range = searchRange(problem);
  return range ? scoreSteps(problem, reach) * attemptsBetween(...range) : 0;
}

function crossValidate(problem: Problem, shape: KernelShape): number {
  const range = searchRange(problem);
  return range ? search((h) => leaveOneOutError(problem, { ...shape, h }), ...range) : ANY_H;
}
