import { blend, type Position } from '../core/position.js';
import { weightedSums, type Observations, type Weighting } from '../core/weighted-mean.js';
import { distance } from '../line.js';
import { bin } from './binned.js';

/** The data to choose h for: `count` observations from index `first`. Any others are padding. */
export interface Problem {
  observations: Observations;
  /** How many columns of a row count towards a miss. */
  axes: number;
  first: number;
  count: number;
}

/** Scores of up to this many weights are exact. They are only compared, and there are dozens to take. */
const EXACT_UP_TO = 2.5e5;

const NODES_PER_H = 8;

/** The weights that one score takes, at the h where that is most. */
export const scoreSteps = ({ observations, count }: Problem, reach: number): number =>
  count * Math.min(observations.xs.length, 2 * reach * NODES_PER_H);

/** The sum of squared misses when each row is estimated by all the others. */
export function leaveOneOutError(
  { observations, axes, first, count }: Problem,
  weighting: Weighting,
): number {
  const { xs, rows } = observations;
  const { h, reach } = weighting;
  const pairs = countPairs(xs, xs.subarray(first, first + count), reach * h);
  // A kernel without an end is never binned: it may be periodic, and finer than the grid.
  const isCrowded = pairs > Math.max(EXACT_UP_TO, count * 2 * reach * NODES_PER_H);
  const binned = isCrowded ? bin(observations, weighting, NODES_PER_H) : undefined;
  let error = 0;
  for (let i = first; i < first + count; i++) {
    const estimate = binned?.estimateWithout(xs[i], rows[i]) ?? estimateWithout(observations, weighting, i);
    error += distance(rows[i], estimate, axes) ** 2;
  }
  return error;
}

function estimateWithout(
  observations: Observations,
  { kernel, h, reach }: Weighting,
  index: number,
): Position {
  const { xs, rows } = observations;
  const [before, after] = [index ? index - 1 : 1, index + 1 < xs.length ? index + 1 : index - 1];
  const gap = Math.min(Math.abs(xs[index] - xs[before]), Math.abs(xs[after] - xs[index]));
  const sums = weightedSums(observations, { kernel, h, reach: reach + gap / h }, xs[index], index);
  const total = sums.pop();
  if (total) return sums.map((sum) => sum / total);
  const span = xs[after] - xs[before];
  return blend(rows[before], rows[after], span && (xs[index] - xs[before]) / span);
}

/** How many pairs of an x and a place lie within `radius` of each other. */
function countPairs(xs: Float64Array, places: Float64Array, radius: number): number {
  let pairs = 0;
  for (let i = 0, from = 0, to = 0; i < places.length; i++) {
    while (from < xs.length && xs[from] < places[i] - radius) from++;
    while (to < xs.length && xs[to] <= places[i] + radius) to++;
    pairs += to - from;
  }
  return pairs;
}
