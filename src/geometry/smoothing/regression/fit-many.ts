import { checkWork } from '../check.js';
import { blend, type Position } from '../core/position.js';
import { weightedMean, weightedSums, type Observations, type Weighting } from '../core/weighted-mean.js';
import { bin, type Binned } from './binned.js';

interface Precision {
  /** Sums of up to this many weights in all are always exact. */
  exactUpTo: number;
  nodesPerH: number;
}

const FOR_RESULTS: Precision = { exactUpTo: 3e7, nodesPerH: 32 };

/** Scores are only compared, and there are dozens to take. */
const FOR_SCORES: Precision = { exactUpTo: 1e6, nodesPerH: 8 };

/** `weightedMean` at each of `places`, which ascend. */
export function fitMany(observations: Observations, weighting: Weighting, places: number[]): Position[] {
  const binned = binIfQuicker(observations, weighting, places, FOR_RESULTS);
  return places.map((place) => {
    const sums = binned?.sumsAt(place);
    const total = sums?.pop();
    return sums && total ? sums.map((sum) => sum / total) : weightedMean(observations, weighting, place);
  });
}

/** The estimate of each of `count` rows, from index `first`, by all the other rows. */
export function leaveOneOut(
  observations: Observations,
  weighting: Weighting,
  first: number,
  count: number,
): Position[] {
  const { xs, rows } = observations;
  const binned = binIfQuicker(observations, weighting, xs.subarray(first, first + count), FOR_SCORES);
  return rows.slice(first, first + count).map((row, offset) => {
    const index = first + offset;
    if (binned) {
      const sums = binned.sumsAt(xs[index]);
      const own = binned.ownWeight(xs[index]);
      const others = sums[row.length] - own;
      // For a row with no company, the subtraction leaves only rounding error.
      if (others > Math.abs(own) * 1e-6)
        return row.map((value, column) => (sums[column] - own * value) / others);
    }
    return estimateWithout(observations, weighting, index);
  });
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
    work = countPairs(binned.nodes.xs, binned.nodes.xs, reach * nodesPerH);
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
