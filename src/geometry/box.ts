import { shareSides } from './budget.js';
import { placeCorner, type Rounding } from './corner.js';
import type { Outline, Point } from './outline.js';
import { around, move } from './vector.js';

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

/** The corners that the sides have room for: by Figma's rule when smoothed, by the CSS one when shaped. Shaped ones take a `share` of that. */
export function fitCorners(box: Box, share = 1): Rounding[] {
  const { width, height, curvatures } = box;
  const sides = [width, height, width, height];
  const radii = box.radii.map((radius, i): Point =>
    Math.min(...radius) > 0 && curvatures?.[i] !== SHARPEST ? radius : [0, 0],
  );
  const reaches = radii.map(alongSides);
  if (!curvatures) return shareSides(sides, reaches, box.smoothing, box.preserveSmoothing);

  const sideRooms = sides.map((side, i) => side / (reaches[i][1] + around(reaches, i + 1)[0]));
  const fit = share * Math.min(1, ...sideRooms.filter((room) => room >= 0));
  return reaches.map((reach, i) => ({
    reach: move([0, 0], reach, fit),
    smoothing: 0,
    curvature: curvatures[i],
  }));
}

export function boxOutline(box: Box, corners: Rounding[], insets?: Insets): Outline {
  return vertices(box, insets).map((vertex, i) =>
    placeCorner(vertex, around(HEADINGS, i + 1), HEADINGS[i], corners[i]),
  );
}
