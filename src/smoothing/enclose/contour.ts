import { blend, type Path, type Position } from '../core/position.js';
import type { Grid } from './grid.js';

/** From a node to its six neighbours, anticlockwise if y is up. */
const STEPS = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
];

const offsetsIn = (width: number): number[] => STEPS.map(([x, y]) => y * width + x);

export interface Contour {
  /** In nodes. It has the high side on its left, if y is up. */
  ring: Path;
  /** Below 0 for a hole. */
  area: number;
  /** A node just on its low side. */
  lowNode: number;
}

/** The rings where the grid crosses `level`, by marching triangles. */
export function trace({ levels, width }: Pick<Grid, 'levels' | 'width'>, level: number): Contour[] {
  const offsets = offsetsIn(width);
  const traced = new Uint8Array(levels.length);
  const contours: Contour[] = [];
  for (let start = 0; start < levels.length - 1; start++) {
    if (levels[start] < level || levels[start + 1] >= level || traced[start]) continue;
    const ring: Position[] = [];
    // The edge being crossed runs from a high node, by one of the steps, to a low one.
    let [node, step] = [start, 0];
    do {
      if (!step) traced[node] = 1;
      const share = (levels[node] - level) / (levels[node] - levels[node + offsets[step]]);
      ring.push([(node % width) + share * STEPS[step][0], Math.floor(node / width) + share * STEPS[step][1]]);
      const third = node + offsets[(step + 1) % 6];
      const isHigh = levels[third] >= level;
      if (isHigh) node = third;
      step = (step + (isHigh ? 5 : 1)) % 6;
    } while (node !== start || step);
    contours.push({ ring, area: signedArea(ring), lowNode: start + 1 });
  }
  return contours;
}

/** Raises the low region that a node is in above `level`, unless it has one of the nodes to `keep`. Says if it did. */
export function fillHole({ levels, width }: Grid, level: number, start: number, keep: Set<number>): boolean {
  const offsets = offsetsIn(width);
  const region = new Set([start]);
  for (const node of region) {
    if (keep.has(node)) return false;
    for (const offset of offsets) if (levels[node + offset] < level) region.add(node + offset);
  }
  for (const node of region) levels[node] = level + 1;
  return true;
}

/** The cross product of the edge from `a` to `b` and the edge from `c` to `d`. */
const cross = (a: Position, b: Position, c: Position, d: Position): number =>
  (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);

const signedArea = (ring: Path): number =>
  ring.reduce((sum, point, i) => sum + cross(ring[0], ring.at(i - 1)!, ring[0], point), 0) / 2;

/**
 * Cuts a ring down to `most` points, by the least changes first, and by none of more than `mostArea`.
 * Each adds to what is on the ring's left, so no point that it held is lost.
 */
export function thin(ring: Path, most: number, mostArea = Infinity): Path {
  if (ring.length <= most) return ring;
  // About what one point cuts off a circle of this area.
  const least = (10 * Math.abs(signedArea(ring))) / ring.length ** 3;
  for (let area = least; ring.length > most && area && area < mostArea; area *= 2) {
    const kept = [ring[0]];
    for (let i = 1; i < ring.length; i++) {
      const isLong = kept.length + ring.length - i > most && i + 1 < ring.length;
      const merged =
        isLong && merge(kept[kept.length - 1], ring[i], ring[i + 1], ring[(i + 2) % ring.length], area);
      kept.push(merged || ring[i]);
      if (merged) i++;
    }
    ring = kept;
  }
  return ring;
}

/** One point to stand for `b` and `c`, if that adds at most `area`. */
function merge(a: Position, b: Position, c: Position, d: Position, area: number): Position | undefined {
  const turn = cross(a, b, b, c) / 2;
  if (turn <= 0) return -turn <= area ? c : undefined;
  // Round a bulge, the edges before and after are run on until they meet.
  const [next, both] = [cross(b, c, c, d), cross(a, b, c, d)];
  if (next > 0 && both > 0 && (turn * next) / both <= area) return blend(a, b, 1 + next / both);
}
