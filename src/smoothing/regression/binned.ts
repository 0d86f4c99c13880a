import type { Position } from '../core/position.js';
import { weightedSums, type Observations, type Weighting } from '../core/weighted-mean.js';

/** Estimates in time that does not grow with the bandwidth. They are quick when successive xs ascend. */
export interface Binned {
  /** Where the occupied nodes are, counted in nodes. */
  nodes: Float64Array;
  /** Close to `weightedMean` at `x`, or nothing where no row has weight. */
  estimate(x: number): Position | undefined;
  /** The same, leaving out `row`, which was observed at `x`. */
  estimateWithout(x: number, row: Position): Position | undefined;
}

/**
 * Linear binning: shares each observation between the two nearest nodes of a grid, takes sums at nodes only,
 * and interpolates. Only occupied nodes are stored, so an outlier costs nothing.
 */
export function bin({ xs, rows }: Observations, weighting: Weighting, nodesPerH: number): Binned {
  // The half puts the end of a compact kernel midway between nodes, where a boxcar's step does least harm.
  const density = nodesPerH + 0.5;
  const toGrid = (x: number): number => ((x - xs[0]) / weighting.h) * density;
  const pooled = pool({ xs: xs.map(toGrid), rows });
  const onGrid = { ...weighting, h: density };

  let node = NaN;
  let [below, above]: number[][] = [[], []];
  /** The mean at `x` once `row` has lost `weight`. */
  const meanLess = (x: number, row: Position, weight: number): Position | undefined => {
    const place = toGrid(x);
    const reached = Math.floor(place);
    if (reached !== node) {
      below = reached === node + 1 ? above : weightedSums(pooled, onGrid, reached);
      above = weightedSums(pooled, onGrid, reached + 1);
      node = reached;
    }
    const sum = (column: number): number => below[column] + (above[column] - below[column]) * (place - node);
    const total = sum(row.length) - weight;
    // For a row with no company, the subtraction leaves only rounding error.
    if (total > Math.abs(weight) * 1e-6) return row.map((value, i) => (sum(i) - weight * value) / total);
  };

  const { kernel } = weighting;
  const [same, adjacent] = [kernel(0), kernel(1 / density) + kernel(-1 / density)];
  return {
    nodes: pooled.xs,
    estimate: (x) => meanLess(x, rows[0], 0),
    estimateWithout(x, row) {
      const share = toGrid(x) % 1;
      return meanLess(x, row, same + share * (1 - share) * (adjacent - 2 * same));
    },
  };
}

/** Shares each row between the whole numbers on either side of its x. A last column counts the rows at each. */
function pool({ xs, rows }: Observations): Observations {
  const width = rows[0].length;
  const nodes: number[] = [];
  const sums: number[][] = [];
  rows.forEach((row, i) => {
    const node = Math.floor(xs[i]);
    for (let side = 0; side < 2; side++) {
      if (nodes.length && nodes[nodes.length - 1] >= node + side) continue;
      nodes.push(node + side);
      sums.push(Array(width + 1).fill(0));
    }
    const share = xs[i] - node;
    const [below, above] = [sums[sums.length - 2], sums[sums.length - 1]];
    for (let column = 0; column <= width; column++) {
      const value = column < width ? row[column] : 1;
      below[column] += value * (1 - share);
      above[column] += value * share;
    }
  });
  return { xs: new Float64Array(nodes), rows: sums };
}
