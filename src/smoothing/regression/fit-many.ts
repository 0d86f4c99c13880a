import { checkWork } from '../check.js';
import { blend, separation, type Position } from '../core/position.js';
import { weightedMean, weightedSums, type Observations, type Weighting } from '../core/weighted-mean.js';
import { bin, type Binned } from './binned.js';

interface Precision {
  /** Sums of up to this many weights in all are always exact. */
  exactUpTo: number;
  nodesPerH: number;
}

const FOR_RESULTS: Precision = { exactUpTo: 3e7, nodesPerH: 32 };

/** Scores are only compared, and there are dozens to take. */
const FOR_SCORES: Precision = { exactUpTo: 2.5e5, nodesPerH: 8 };

/** `weightedMean` at each of `places`, which ascend. */
export function fitMany(observations: Observations, weighting: Weighting, places: number[]): Position[] {
  const binned = binIfQuicker(observations, weighting, places, FOR_RESULTS);
  return places.map((place) => binned?.estimate(place) ?? weightedMean(observations, weighting, place));
}

/** The sum of squared misses when each of `count` rows, from index `first`, is estimated by all the others. */
export function leaveOneOutError(
  observations: Observations,
  weighting: Weighting,
  first: number,
  count: number,
): number {
  const { xs, rows } = observations;
  const binned = binIfQuicker(observations, weighting, xs.subarray(first, first + count), FOR_SCORES);
  let error = 0;
  for (let i = first; i < first + count; i++) {
    const estimate = binned?.estimateWithout(xs[i], rows[i]) ?? estimateWithout(observations, weighting, i);
    error += separation(rows[i], estimate) ** 2;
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

/** A kernel without an end is never binned: it may be periodic, and finer than the grid. */
function binIfQuicker(
  observations: Observations,
  weighting: Weighting,
  places: ArrayLike<number>,
  { exactUpTo, nodesPerH }: Precision,
): Binned | undefined {
  const { h, reach } = weighting;
  let work = countPairs(observations.xs, places, reach * h);
  let binned: Binned | undefined;
  const isCrowded = work > places.length * 2 * reach * nodesPerH;
  if (work > exactUpTo && isCrowded) {
    binned = bin(observations, weighting, nodesPerH);
    work = countPairs(binned.nodes, binned.nodes, reach * nodesPerH);
  }
  checkWork(work, 'use fewer points, or a kernel that ends sooner');
  return binned;
}

/** How many pairs of an x and a place lie within `radius` of each other. */
function countPairs(xs: Float64Array, places: ArrayLike<number>, radius: number): number {
  let pairs = 0;
  for (let i = 0, from = 0, to = 0; i < places.length; i++) {
    while (from < xs.length && xs[from] < places[i] - radius) from++;
    while (to < xs.length && xs[to] <= places[i] + radius) to++;
    pairs += to - from;
  }
  return pairs;
}
