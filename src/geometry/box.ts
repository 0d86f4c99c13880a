import { shareSides } from './budget.js';
import { halfCorner, placeCorner, type Rounding } from './corner.js';
import type { Outline, Point } from './outline.js';
import { around, dot, move } from './vector.js';

/** A box and its corners, in pixels. Lists of four run clockwise from the top left. */
export interface Box {
  width: number;
  height: number;
  /** `[horizontal, vertical]` for each corner. */
  radii: readonly Point[];
  smoothing: number;
  preserveSmoothing?: boolean;
  /** The K of `superellipse(K)` for each corner. It replaces `smoothing`. */
  curvatures?: readonly number[];
}

/** Top, right, bottom and left, in pixels. Negative is outward. */
export type Insets = readonly number[];

/** The direction in which each side is travelled, from the top. It is also the inward normal of the side before. */
export const HEADINGS: readonly Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Turns corner `i`'s `[horizontal, vertical]` into `[before, after]`, or back. */
export const alongSides = ([a, b]: Point, i: number): Point => (i % 2 ? [a, b] : [b, a]);

export function vertices({ width, height }: Box, [top, right, bottom, left]: Insets = [0, 0, 0, 0]): Point[] {
  return [
    [left, top],
    [width - right, top],
    [width - right, height - bottom],
    [left, height - bottom],
  ];
}

/** The factor on the radii at which the hulls of corner `i` and the one opposite stop meeting. */
function diagonalRoom(
  { width, height }: Box,
  radii: readonly Point[],
  curvatures: readonly number[],
  i: number,
): number {
  const extent = (corner: number, [x, y]: Point): number => {
    const [a, b] = [radii[corner][0] * x, radii[corner][1] * y];
    return Math.max(a, b) + Math.min(a, b) * Math.max(0, 1 - 2 * halfCorner(curvatures[corner]));
  };
  // Convex hulls are apart when the normal of one of their edges separates them.
  const axes = [HEADINGS[0], HEADINGS[1], alongSides(radii[i], 0), alongSides(radii[i + 2], 0)];
  return Math.max(
    ...axes.map((axis) => dot([width, height], axis) / (extent(i, axis) + extent(i + 2, axis)) || 0),
  );
}

/** The corners that the box has room for: by Figma's rule when smoothed, by the CSS one when shaped. */
export function fitCorners(box: Box): Rounding[] {
  const { width, height, curvatures } = box;
  const sides = [width, height, width, height];
  const radii = box.radii.map((radius): Point => (radius[0] > 0 && radius[1] > 0 ? radius : [0, 0]));
  const reaches = radii.map(alongSides);
  if (!curvatures) return shareSides(sides, reaches, box.smoothing, box.preserveSmoothing);

  const rooms = [
    ...sides.map((side, i) => side / (reaches[i][1] + around(reaches, i + 1)[0])),
    ...[0, 1].map((i) => (radii[i][0] && radii[i + 2][0] ? diagonalRoom(box, radii, curvatures, i) : 1)),
  ];
  const scale = Math.min(1, ...rooms.filter((room) => room >= 0));
  return reaches.map((reach, i) => ({
    reach: move([0, 0], reach, scale),
    smoothing: 0,
    curvature: curvatures[i],
  }));
}

export function boxOutline(box: Box, corners = fitCorners(box), insets?: Insets): Outline {
  return vertices(box, insets).map((vertex, i) =>
    placeCorner(vertex, around(HEADINGS, i + 1), HEADINGS[i], corners[i]),
  );
}
