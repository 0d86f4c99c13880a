// How the points of a clip move when its box changes size with no script run, as Firefox's boxes do on paper.
import type { Point } from '../geometry/outline.js';
import type { Shape } from '../geometry/shape.js';
import { clamp } from '../geometry/vector.js';
import type { BoxStyle } from './style.js';

/** For each axis, the share of a change in size by which a point moves. The point is measured from a margin round the box. */
export type Follow = (point: Point) => number[];

/** In pixels: a change of size that is large enough for rounding not to count. */
const GROWTH = 100;

/** Each point keeps its distance from the nearest corner of the box, or on paper, from that of its polygon. */
export function followEdge(
  { printing, options }: BoxStyle,
  { width, height }: Shape,
  margin: number,
): Follow {
  if (!printing || !options.points) {
    const middle = [width / 2 + margin, height / 2 + margin];
    return (point) => point.map((at, axis) => Number(at > middle[axis]));
  }
  const corners = options.points(width, height);
  const grown = options.points(width + GROWTH, height + GROWTH);
  return ([x, y]) => {
    const distances = corners.map((corner) => Math.hypot(corner[0] + margin - x, corner[1] + margin - y));
    const nearest = distances.indexOf(Math.min(...distances));
    return [0, 1].map((axis) => (grown[nearest][axis] - corners[nearest][axis]) / GROWTH);
  };
}

/** The corners and the border keep their sizes, and what lies between them stretches, as dashes must. */
export function followSides({ widths }: BoxStyle, { width, height, radii }: Shape, margin: number): Follow {
  const size = [width, height];
  const kept = size.map((side, axis) =>
    Math.min(Math.max(...widths, ...radii.map((radius) => radius[axis])), side / 3),
  );
  return (point) =>
    point.map((at, axis) => clamp((at - margin - kept[axis]) / (size[axis] - 2 * kept[axis]) || 0, 0, 1));
}
