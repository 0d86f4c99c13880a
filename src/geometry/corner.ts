// Corners in unit coordinates: the vertex is (0, 0), the curve starts at (1, 0) and ends at (0, 1).
import type { Corner, Point } from './outline.js';
import { lookUp, mix, move } from './vector.js';

/** How one vertex is rounded. */
export interface Rounding {
  /** From the vertex to where the unsmoothed corner would meet the side before it, and the side after it. */
  reach: Point;
  /** Figma's corner smoothing. The curve starts `1 + smoothing` times as far out. */
  smoothing: number;
  /** The K of CSS `superellipse(K)`. When set, `smoothing` is 0. */
  curvature?: number;
}

/** Completes a corner from its first half, which ends on the diagonal. */
const mirrored = (half: Corner): Corner => [
  ...half,
  ...half
    .slice(0, -1)
    .map(([a, b]): Point => [b, a])
    .reverse(),
];

/** Figma's corner where the path turns by `turn` radians: a cubic, a circular arc and the mirrored cubic. */
function smoothCorner(smoothing: number, turn: number): Corner {
  const { sin, cos, tan } = Math;
  // Worked out for an arc of radius 1, as a distance along the side from the vertex and one off the side.
  const tangent = tan(turn / 2);
  const start = (1 + smoothing) * tangent;
  const at = (along: number, off = 0): Point => [(along + off / tan(turn)) / start, off / sin(turn) / start];
  const onArc = (angle: number, handle = 0): Point =>
    at(tangent - sin(angle) - handle * cos(angle), 1 - cos(angle) + handle * sin(angle));

  const [from, to] = [(smoothing * turn) / 2, turn / 2];
  const knee = at(tangent - tan(from / 2));
  const handle = (4 / 3) * tan((to - from) / 4);
  return mirrored([
    [1, 0],
    ...(smoothing > 0 ? [mix([1, 0], knee, 2 / 3), knee, onArc(from)] : []),
    ...(smoothing < 1 ? [onArc(from, handle), onArc(to, -handle), onArc(to)] : []),
  ]);
}

/** Where a superellipse crosses its diagonal: 0 for a notch, 0.5 for a bevel, 1 for a square. */
export function halfCorner(curvature: number): number {
  const convex = 0.5 ** (0.5 ** Math.abs(curvature));
  return curvature < 0 ? 1 - convex : convex;
}

/** The first handle for K = 0, 0.25 … 3, fitted to stay within 0.001 of the radius from the true curve. */
const HANDLES = [1, 0.984, 0.956, 0.916, 0.868, 0.814, 0.76, 0.662, 0.562, 0.594, 0.626, 0.654, 0.682];

function superellipseCorner(curvature: number): Corner {
  const k = Math.abs(curvature);
  const middle = halfCorner(-k);
  // Past K = 2 a corner is as good as straight beyond this, and one cubic could not follow both parts.
  const start = Math.min(1, 6.3 * middle);
  const spread = Math.min(1, 0.7 + 0.2 * k) * middle;
  const convex = mirrored([
    [1, 0],
    ...(start < 1 ? Array<Point>(3).fill([start, 0]) : []),
    [start * lookUp(HANDLES, 4 * k), 0],
    [middle + spread, middle - spread],
    [middle, middle],
  ]);
  return curvature < 0 ? convex.map(([a, b]) => [1 - b, 1 - a]) : convex;
}

/** Rounds `vertex`. `back` and `on` are unit vectors from it along the side before and the side after. */
export function placeCorner(
  vertex: Point,
  back: Point,
  on: Point,
  { reach: [before, after], smoothing, curvature = 1 }: Rounding,
  turn = Math.PI / 2,
): Corner {
  if (!before && !after) return [vertex];
  return (curvature === 1 ? smoothCorner(smoothing, turn) : superellipseCorner(curvature)).map(([a, b]) =>
    move(move(vertex, back, a * before * (1 + smoothing)), on, b * after * (1 + smoothing)),
  );
}
