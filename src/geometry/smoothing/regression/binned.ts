import { weightedSums, type Observations, type Weighting } from '../core/weighted-mean.js';

/** Weighted sums in time that does not grow with the bandwidth. */
export interface Binned {
  /** The observations pooled at the nodes. The last column is how many each node holds. */
  nodes: Observations;
  /** Close to `weightedSums` at `x`. Quick when successive calls ascend. */
  sumsAt(x: number): number[];
  /** The weight that an observation at `x` has in `sumsAt(x)`. */
  ownWeight(x: number): number;
}

/**
 * Linear binning: shares each observation between the two nearest nodes of a grid, takes sums at nodes only,
 * and interpolates. Only occupied nodes are stored, so an outlier costs nothing.
 */
export function bin({ xs, rows }: Observations, weighting: Weighting, nodesPerH: number): Binned {
  const width = rows[0].length;
  // The half puts the end of a compact kernel midway between nodes, where a boxcar's step does least harm.
  const density = nodesPerH + 0.5;
  const toGrid = (x: number): number => ((x - xs[0]) / weighting.h) * density;

  const places: number[] = [];
  const pooled: number[][] = [];
  rows.forEach((row, i) => {
    const place = toGrid(xs[i]);
    const node = Math.floor(place);
    for (let side = 0; side < 2; side++) {
      if (places.length && places[places.length - 1] >= node + side) continue;
      places.push(node + side);
      pooled.push(Array(width + 1).fill(0));
    }
    const share = place - node;
    const [below, above] = [pooled[pooled.length - 2], pooled[pooled.length - 1]];
    for (let column = 0; column <= width; column++) {
      const value = column < width ? row[column] : 1;
      below[column] += value * (1 - share);
      above[column] += value * share;
    }
  });
  const nodes = { xs: new Float64Array(places), rows: pooled };

  const onGrid = { ...weighting, h: density };
  const atNode = (node: number): number[] => weightedSums(nodes, onGrid, node).slice(0, -1);
  const { kernel } = weighting;
  const [same, adjacent] = [kernel(0), kernel(1 / density) + kernel(-1 / density)];
  let current = NaN;
  let [below, above]: number[][] = [[], []];
  return {
    nodes,
    sumsAt(x) {
      const place = toGrid(x);
      const node = Math.floor(place);
      if (node !== current) {
        below = node === current + 1 ? above : atNode(node);
        above = atNode(node + 1);
        current = node;
      }
      return below.map((sum, column) => sum + (above[column] - sum) * (place - node));
    },
    ownWeight(x) {
      const share = toGrid(x) % 1;
      return same + share * (1 - share) * (adjacent - 2 * same);
    },
  };
}
