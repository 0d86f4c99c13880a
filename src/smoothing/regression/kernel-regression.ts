import { checkWork } from '../check.js';
import type { Path, Position } from '../core/position.js';
import { firstFrom, weightedMean } from '../core/weighted-mean.js';
import { rules, searchSteps, type Bandwidth, type Problem } from './bandwidth.js';
import {
  chooseH,
  momentsAt,
  nearest,
  readWeights,
  toNeighborhood,
  type Fitted,
  type RegressionOptions,
  type Weights,
} from './neighborhood.js';
import { readSample, readYs, type X, type Xs } from './rows.js';

export type { RegressionOptions };

/**
 * The Nadaraya–Watson estimator: y at any x, as the mean of `ys` weighted by how near their `xs` are.
 * Where no point has weight, it joins the points on either side straight, or holds the one at the end.
 * Among rows, it takes the nearest.
 */
export function kernelRegression<Given extends Xs = ArrayLike<number>>(
  xs: Given,
  ys: ArrayLike<number>,
  options: RegressionOptions = {},
): Fitted<X<Given>, number> {
  const weights = readWeights(options);
  const sample = readSample(xs);
  const { rows, readX } = sample;
  const { h, estimate } = (rows[0].length > 1 ? fitRows : fitNumbers)(rows, readYs(ys, sample), weights);
  return Object.assign((x: X<Given>) => estimate(readX(x)), { bandwidth: h });
}

interface Fit {
  h: number;
  estimate(x: Position): number;
}

function fitRows(rows: Path, ys: number[], weights: Weights): Fit {
  const near = toNeighborhood(rows, weights);
  const h = chooseH(near, (row, h) => (ys[row] - momentsAt(near, ys, rows[row], h, row).mean) ** 2);
  return { h, estimate: (x) => momentsAt(near, ys, x, h).mean };
}

/** Sorted numbers can be pooled on a grid, which lets cross-validation try every scale. */
function fitNumbers(rows: Path, ys: number[], weights: Weights): Fit {
  const order = rows.map((_, i) => i).sort((a, b) => rows[a][0] - rows[b][0]);
  const xs = new Float64Array(order.map((i) => rows[i][0]));
  const observations = { xs, rows: order.map((i) => [ys[i]]) };
  const { kernel, reach, bandwidth } = weights;
  const h =
    bandwidth === 'nearest'
      ? nearest(toNeighborhood(rows, weights))
      : chooseAlongLine({ observations, axes: 1, first: 0, count: xs.length }, { ...weights, bandwidth });
  return {
    h,
    estimate([x]) {
      // Weights matter only beside the largest, so the reach is counted from the nearest point.
      const next = firstFrom(xs, x);
      const gap = Math.min(x - (xs[next - 1] ?? -Infinity), (xs[next] ?? Infinity) - x);
      return weightedMean(observations, { kernel, h, reach: reach + gap / h }, x)[0];
    },
  };
}

function chooseAlongLine(
  problem: Problem,
  { bandwidth, kernel, reach }: Weights & { bandwidth: Bandwidth },
): number {
  if (typeof bandwidth === 'number') return bandwidth;
  if (bandwidth === 'cross-validation') {
    checkWork(
      searchSteps(problem, { kernel, reach }),
      'give bandwidth a number, or use a kernel that ends sooner',
    );
  }
  return rules[bandwidth](problem, { kernel, reach });
}
