// A Gaussian density on a grid. Each cell is two triangles, cut from its first corner to its last.
import type { Path, Position } from '../core/position.js';
import type { Range } from './gaps.js';

export interface Grid {
  /** The log of the density at each node, a row at a time. A lone point peaks at about 0, and the edge is empty. */
  levels: Float64Array;
  width: number;
  /** The least x and y of the points, which are `margin` nodes in from the first. */
  left: number;
  top: number;
  margin: number;
  nodesPerUnit: number;
}

/** The grid is as fine as this many nodes allow, within the two bounds below. */
const USUAL_NODES = 12_000;

const LEAST_NODES_PER_H = 1.5;
const MOST_NODES_PER_H = 4;

/** About two thousand bandwidths each way, and 160 MB. */
const MOST_NODES = 1e7;

/** The level where no point reaches. */
const EMPTY = -100;

/** In bandwidths. Past this, `count` points together weigh less than 1% of one at its peak. */
export const reachOf = (count: number): number => Math.sqrt(2 * Math.log(100 * count));

/** `ranges` are those of x and y. */
export function densityGrid(points: Path, ranges: Range[], h: number): Grid {
  const reach = reachOf(points.length);
  const [wide, high] = ranges.map(([least, most]) => (most - least) / h + 2 * reach);
  const nodesPerH = Math.min(
    Math.max(Math.sqrt(USUAL_NODES / wide / high), LEAST_NODES_PER_H),
    MOST_NODES_PER_H,
  );
  const radius = Math.ceil(reach * nodesPerH);
  const [margin, nodesPerUnit] = [radius + 2, nodesPerH / h];
  const [width, height] = ranges.map(
    ([least, most]) => Math.ceil((most - least) * nodesPerUnit) + 2 * margin + 1,
  );
  const nodes = width * height;
  if (!(nodes <= MOST_NODES)) {
    throw new RangeError(
      `With bandwidth ${h}, these points would need a grid of ${nodes} nodes, and the limit is ${MOST_NODES}: ` +
        'raise bandwidth',
    );
  }

  const levels = new Float64Array(nodes);
  const grid = { levels, width, left: ranges[0][0], top: ranges[1][0], margin, nodesPerUnit };
  shareAmongNodes(grid, points);
  // Sharing has already spread each point, by a variance of 1/6.
  const variance = nodesPerH ** 2 - 1 / 6;
  const weights = new Float64Array(radius + 1).map((_, i) => Math.exp((-i * i) / (2 * variance)));
  const blurred = new Float64Array(nodes);
  blur(levels, blurred, weights, 1);
  blur(blurred, levels.fill(0), weights, width);
  takeLogs(levels);
  return grid;
}

function shareAmongNodes({ levels: sums, width, left, top, margin, nodesPerUnit }: Grid, points: Path): void {
  for (let i = 0; i < points.length; i++) {
    const x = (points[i][0] - left) * nodesPerUnit + margin;
    const y = (points[i][1] - top) * nodesPerUnit + margin;
    const node = (y | 0) * width + (x | 0);
    const right = x - Math.floor(x);
    const below = y - Math.floor(y);
    sums[node] += (1 - right) * (1 - below);
    sums[node + 1] += right * (1 - below);
    sums[node + width] += (1 - right) * below;
    sums[node + width + 1] += right * below;
  }
}

/** Spreads each node of `from` along one axis. Most are empty, and cost nothing. */
function blur(from: Float64Array, into: Float64Array, weights: Float64Array, stride: number): void {
  for (let node = 0; node < from.length; node++) {
    const value = from[node];
    if (!value) continue;
    into[node] += value;
    for (let i = 1; i < weights.length; i++) {
      const share = value * weights[i];
      into[node - i * stride] += share;
      into[node + i * stride] += share;
    }
  }
}

/** The log of a Gaussian is a parabola, which straight pieces follow well even in the tail. */
function takeLogs(sums: Float64Array): void {
  for (let node = 0; node < sums.length; node++) sums[node] = sums[node] ? Math.log(sums[node]) : EMPTY;
}

/** The level at each point, flat across each triangle. A contour is too, so the two never disagree. */
export function levelsAt(
  { levels, width, left, top, margin, nodesPerUnit }: Grid,
  points: Path,
): Float64Array {
  const found = new Float64Array(points.length);
  for (let i = 0; i < points.length; i++) {
    const x = (points[i][0] - left) * nodesPerUnit + margin;
    const y = (points[i][1] - top) * nodesPerUnit + margin;
    const node = (y | 0) * width + (x | 0);
    const right = x - Math.floor(x);
    const below = y - Math.floor(y);
    const larger = (right + below + Math.abs(right - below)) / 2;
    found[i] =
      levels[node] * (1 - larger) +
      levels[node + 1] * (larger - below) +
      levels[node + width] * (larger - right) +
      levels[node + width + 1] * (right + below - larger);
  }
  return found;
}

/** The lowest corner of the triangle that a point is in. */
export function lowestCorner(
  { levels, width, left, top, margin, nodesPerUnit }: Grid,
  point: Position,
): number {
  const x = (point[0] - left) * nodesPerUnit + margin;
  const y = (point[1] - top) * nodesPerUnit + margin;
  const first = (y | 0) * width + (x | 0);
  const middle = first + (x - (x | 0) > y - (y | 0) ? 1 : width);
  const lower = levels[first] < levels[middle] ? first : middle;
  return levels[lower] < levels[first + width + 1] ? lower : first + width + 1;
}

/** From a place in nodes to the points' own units. */
export const toPoint = (
  { left, top, margin, nodesPerUnit }: Grid,
  [x, y]: Position,
): [x: number, y: number] => [left + (x - margin) / nodesPerUnit, top + (y - margin) / nodesPerUnit];
