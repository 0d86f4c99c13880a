// Offsets of a box's outline whose corners stay the curves that they were, as those of everyday boxes do.
import { alongSides, type Box, boxOutline, fitCorners, type Insets } from './box.js';
import type { Rounding } from './corner.js';
import { fitScale } from './fit.js';
import type { Outline, Point } from './outline.js';
import { around, move } from './vector.js';

/** The insets of the sides before and after corner `i`. */
export const acrossCorner = (insets: Insets, i: number): Point => [around(insets, i - 1), insets[i]];

/**
 * How much of the insets `across` its two sides a corner's curve follows. That is all of them, except that
 * a shadow which spreads far beyond a small radius stays sharper, and its corner only moves for the rest.
 */
export function followed(box: Box, corner: Rounding, i: number, across: Point, spread?: boolean): Point {
  // Measured on the fitted superellipse, so that every tier gives the native tier's picture.
  const radii = move([0, 0], corner.reach, fitScale(corner.smoothing));
  const [rx, ry] = alongSides(radii, i);
  const coverage = 2 * Math.min(rx / box.width, ry / box.height);
  const [before, after] = across.map((inset, end) => {
    const radius = radii[1 - end];
    const damped = spread && -inset > radius && coverage < 1;
    return damped ? inset * (1 - (1 + radius / inset) ** 3 * (1 - coverage ** 3)) : inset;
  });
  return [before, after];
}

/** A convex corner keeps its kind, and its radii change by the insets. */
export function offsetConvex(corner: Rounding, [insetBefore, insetAfter]: Point): Rounding {
  const reach = move(corner.reach, [insetAfter, insetBefore], -1 / fitScale(corner.smoothing));
  return { ...corner, reach: Math.min(...reach, ...corner.reach) > 0 ? reach : [0, 0] };
}

/** As `offsetBox`, but `undefined` where a corner is concave or has no room, and would have to be cut out. */
export function offsetCurves(
  box: Box,
  insets: Insets,
  spread?: boolean,
  corners = fitCorners(box),
): Outline | undefined {
  if (!insets.some(Boolean)) return boxOutline(box, corners);
  const size = [box.width - insets[1] - insets[3], box.height - insets[0] - insets[2]];
  if (Math.min(...size) <= 0) return [];

  const moved = corners.map((corner, i) =>
    offsetConvex(corner, followed(box, corner, i, acrossCorner(insets, i), spread)),
  );
  const taken = (i: number, end: number): number =>
    around(moved, i).reach[end] * (1 + around(moved, i).smoothing);
  const staysCurves = corners.every(
    ({ reach, curvature = 1 }, i) =>
      (curvature >= 1 || !reach[0]) && taken(i, 1) + taken(i + 1, 0) <= size[i % 2] + 1e-6,
  );
  return staysCurves ? boxOutline(box, moved, insets) : undefined;
}
