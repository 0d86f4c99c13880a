// Concave corners can meet across the middle of a box, though its sides have room for them.
import { alongSides, type Box, fitCorners, HEADINGS } from './box.js';
import type { Rounding } from './corner.js';
import type { Point } from './outline.js';
import { dot } from './vector.js';

/**
 * The factor on the radii at which the hulls of corner `first` and its opposite stop meeting. The drafts of CSS
 * Borders 4 disagree on the hull; this one was measured in Chromium. It is the corner's rectangle less its innermost tip.
 */
function diagonalRoom(box: Box, first: number): number {
  const corners = fitCorners(box);
  const radii = [0, 1].map((i) => alongSides(corners[first + 2 * i].reach, first));
  const hulls = radii.map(([x, y], i): Point[] => {
    const tip = 0.5 ** (2 ** -box.curvatures![first + 2 * i]) * (x * x + y * y);
    return [
      [x, 0],
      [x, y - tip / y],
      [x - tip / x, y],
      [0, y],
    ];
  });
  // Convex hulls are apart when the normal of one of their edges separates them.
  const axes = [HEADINGS[0], ...radii].flatMap((axis) => [axis, alongSides(axis, 0)]);
  const depth = (axis: Point, i: number): number => Math.max(...hulls[i].map((point) => dot(point, axis)));
  return Math.max(
    ...axes.map((axis) => dot([box.width, box.height], axis) / (depth(axis, 0) + depth(axis, 1))),
  );
}

/** The corners of `fitCorners`, made so small that no two opposite ones meet. */
export function cornersApart(box: Box): Rounding[] {
  // A corner with no radius has no hull, and gives NaN.
  const room = box.curvatures?.some((curvature) => curvature < 0)
    ? Math.min(1, ...[0, 1].map((first) => diagonalRoom(box, first) || 1))
    : 1;
  // Chromium finds it by halving five times.
  return fitCorners(box, Math.floor(32 * room) / 32);
}
