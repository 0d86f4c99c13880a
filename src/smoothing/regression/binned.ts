import type { Position } from '../core/position.js';
import type { Observations, Weighting } from '../core/weighted-mean.js';

/** Observations with more between them, which are never stored. */
export interface Densified extends Observations {
  /** How many equal pieces the edge from each row to the next is cut into. Each starts with an observation. */
  pieces: Uint32Array;
}

/** Estimates in time that does not grow with the bandwidth. Successive xs must not descend. */
export interface Binned {
  /** Close to the weighted mean at `x`, or nothing where no row has weight. */
  estimate(x: number): Position | undefined;
  /** The same, leaving out `row`, which was observed at `x`. */
  estimateWithout(x: number, row: Position): Position | undefined;
}

/**
 * Linear binning: shares each observation between the two nearest nodes of a grid, takes sums at nodes only,
 * and interpolates.
 */
export function bin(observations: Observations | Densified, weighting: Weighting, nodesPerH: number): Binned {
  const { kernel, h, reach } = weighting;
  // The half puts the end of a compact kernel midway between nodes, where a boxcar's step does least harm.
  const density = nodesPerH + 0.5;
  const toGrid = (x: number): number => ((x - observations.xs[0]) / h) * density;
  const radius = Math.floor(reach * density);
  const weights = new Float64Array(2 * radius + 1).map((_, i) => kernel((i - radius) / density));
  const sumsAt = poolAsNeeded(observations, toGrid, weights);

  let node = NaN;
  let [below, above]: number[][] = [[], []];
  /** The mean at `x` once `row` has lost `weight`. */
  const meanLess = (x: number, row: Position, weight: number): Position | undefined => {
    const place = toGrid(x);
    const reached = Math.floor(place);
    if (reached !== node) {
      below = reached === node + 1 ? above : sumsAt(reached);
      above = sumsAt(reached + 1);
      node = reached;
    }
    const sum = (column: number): number => below[column] + (above[column] - below[column]) * (place - node);
    const total = sum(row.length) - weight;
    // For a row with no company, the subtraction leaves only rounding error.
    if (total > Math.abs(weight) * 1e-6) return row.map((value, i) => (sum(i) - weight * value) / total);
  };

  const [same, adjacent] = [kernel(0), kernel(1 / density) + kernel(-1 / density)];
  return {
    estimate: (x) => meanLess(x, observations.rows[0], 0),
    estimateWithout(x, row) {
      const share = toGrid(x) % 1;
      return meanLess(x, row, same + share * (1 - share) * (adjacent - 2 * same));
    },
  };
}

/**
 * Gives the weighted sum of each column about a node, then the sum of the weights, for ascending nodes.
 * It holds only the occupied nodes within reach, so neither a long path nor an outlier costs memory.
 */
function poolAsNeeded(
  { xs, rows, pieces }: Observations & Partial<Densified>,
  toGrid: (x: number) => number,
  weights: Float64Array,
): (node: number) => number[] {
  const [width, radius] = [rows[0].length, weights.length >> 1];
  const pool: { node: number; sums: number[] }[] = [];
  let [edge, piece] = [0, 0];

  const poolBetween = (least: number, most: number): void => {
    for (; edge < xs.length; edge++, piece = 0) {
      const next = Math.min(edge + 1, xs.length - 1);
      for (const count = pieces ? pieces[edge] : 1; piece < count; piece++) {
        const along = piece / count;
        const place = toGrid(xs[edge] + (xs[next] - xs[edge]) * along);
        if (place > most) return;
        if (place < least) continue;
        const node = Math.floor(place);
        for (let side = node; side < node + 2; side++) {
          if (pool.length && pool[pool.length - 1].node >= side) continue;
          pool.push({ node: side, sums: Array(width + 1).fill(0) });
        }
        const [below, above] = [pool[pool.length - 2].sums, pool[pool.length - 1].sums];
        for (let column = 0; column <= width; column++) {
          const value =
            column < width ? rows[edge][column] + (rows[next][column] - rows[edge][column]) * along : 1;
          below[column] += value * (1 - (place - node));
          above[column] += value * (place - node);
        }
      }
    }
  };

  return (centre) => {
    while (pool.length && pool[0].node < centre - radius) pool.shift();
    poolBetween(centre - radius - 1, centre + radius + 1);
    const totals: number[] = Array(width + 1).fill(0);
    for (const { node, sums } of pool) {
      if (Math.abs(node - centre) > radius) continue;
      const weight = weights[node - centre + radius];
      for (let column = 0; column <= width; column++) totals[column] += weight * sums[column];
    }
    return totals;
  };
}
