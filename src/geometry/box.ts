import { shareSides } from './budget.js';
import { placeCorner, type Rounding } from './corner.js';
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

/** At this K a superellipse is a right angle to within a hundred-thousandth of its radius. CSS calls it infinite. */
export const SHARPEST = 16;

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

/**
 * The factor on the radii at which the hulls of two opposite corners stop meeting. The drafts of CSS Borders 4
 * disagree on the hull; this one was measured in Chromium. It is the corner's rectangle less its innermost tip.
 */
function diagonalRoom(size: Point, radii: Point[], curvatures: number[]): number {
  const hulls = radii.map(([x, y], i): Point[] => {
    const tip = 0.5 ** (2 ** -curvatures[i]) * (x * x + y * y);
    return [
      [x, 0],
      [x, y - tip / y],
      [x - tip / x, y],
      [0, y],
    ];
  });
  // Convex hulls are apart when the normal of one of their edges separates them.
  const axes = [HEADINGS[0], HEADINGS[1], ...radii, ...radii.map((radius) => alongSides(radius, 0))];
  const depth = (axis: Point, i: number): number => Math.max(...hulls[i].map((point) => dot(point, axis)));
  return Math.max(...axes.map((axis) => dot(size, axis) / (depth(axis, 0) + depth(axis, 1))));
}

/** The corners that the box has room for: by Figma's rule when smoothed, by the CSS one when shaped. */
export function fitCorners(box: Box): Rounding[] {
  const { width, height, curvatures } = box;
  const sides = [width, height, width, height];
  const radii = box.radii.map((radius, i): Point =>
    Math.min(...radius) > 0 && curvatures?.[i] !== SHARPEST ? radius : [0, 0],
  );
  const reaches = radii.map(alongSides);
  if (!curvatures) return shareSides(sides, reaches, box.smoothing, box.preserveSmoothing);

  const sideRooms = sides.map((side, i) => side / (reaches[i][1] + around(reaches, i + 1)[0]));
  const fit = Math.min(1, ...sideRooms.filter((room) => room >= 0));
  const diagonalRooms = [0, 1].map((i) => {
    const pair = [i, i + 2].map((corner) => move([0, 0], radii[corner], fit));
    const room = diagonalRoom([width, height], pair, [curvatures[i], curvatures[i + 2]]);
    // Chromium finds it by halving five times. A corner with no radius has no hull, and gives NaN.
    return Math.min(...curvatures) < 0 && room < 1 ? Math.floor(room * 32) / 32 : 1;
  });
  return reaches.map((reach, i) => ({
    reach: move([0, 0], reach, fit * Math.min(...diagonalRooms)),
    smoothing: 0,
    curvature: curvatures[i],
  }));
}

export function boxOutline(box: Box, corners = fitCorners(box), insets?: Insets): Outline {
  return vertices(box, insets).map((vertex, i) =>
    placeCorner(vertex, around(HEADINGS, i + 1), HEADINGS[i], corners[i]),
  );
}
