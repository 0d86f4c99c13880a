// Directions on screen, where y runs down.
import type { Point } from '../outline.js';
import { cross, dot } from '../vector.js';

/** Away from a box's top, right, bottom and left. */
export const OUTWARD: readonly Point[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

export const reversed = ([x, y]: Point): Point => [-x, -y];

export const leftOf = ([x, y]: Point): Point => [y, -x];

/** The vector, turned to its left by `angle` radians. */
export function turned([x, y]: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x * cos + y * sin, y * cos - x * sin];
}

/** How many radians to the left of `from` the vector `to` points, from -π to π. */
export const angleBetween = (from: Point, to: Point): number => Math.atan2(cross(to, from), dot(from, to));

/** The point, with its coordinate on one axis replaced. */
export const withCoordinate = ([x, y]: Point, axis: number, value: number): Point =>
  axis ? [x, value] : [value, y];
