// Offsets of a box's outline, after CSS Borders 4: inset the rectangle, then cut each corner out of it.
import { alongSides, type Box, boxOutline, fitCorners, HEADINGS, type Insets, vertices } from './box.js';
import { halfCorner, placeCorner, type Rounding } from './corner.js';
import { cut } from './cut.js';
import { fitScale } from './fit.js';
import type { Outline, Point } from './outline.js';
import { flatten } from './sample.js';
import { around, clamp, move, unit } from './vector.js';

/**
 * How much of the insets `across` its two sides a corner's curve follows. That is all of them, except that
 * a shadow which spreads far beyond a small radius stays sharper, and its corner only moves for the rest.
 */
function followed(box: Box, corner: Rounding, i: number, across: Point, spread?: boolean): Point {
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
function offsetConvex(corner: Rounding, [insetBefore, insetAfter]: Point): Rounding {
  const reach = move(corner.reach, [insetAfter, insetBefore], -1 / fitScale(corner.smoothing));
  return { ...corner, reach: Math.min(...reach, ...corner.reach) > 0 ? reach : [0, 0] };
}

/**
 * The line that cuts corner `i` out. Each end of the curve moves along its normal and then runs on
 * along its tangent. Points here are `[back along the side before, on along the side after]`.
 */
function blade(corner: Rounding, [insetBefore, insetAfter]: Point, far: number): Point[] {
  const { reach, curvature = 1 } = corner;
  const [before, after] = reach;
  let normals = [HEADINGS[1], HEADINGS[0]];
  let start: Point, end: Point;
  if (curvature < 1) {
    const blend = clamp(halfCorner(curvature) / (Math.SQRT2 - 1) - Math.SQRT1_2, 0, 1);
    const skew = clamp(insetAfter - insetBefore, -after, before);
    if (curvature <= 0 && (skew === -after || skew === before)) return [];
    const root = Math.sqrt(before ** 2 + after ** 2 - skew ** 2);
    const [x, y] = [before * (before * skew + after * root), after * (before * root - after * skew)];
    const balance = y / (x + y);
    const first = curvature < 0 ? 2 * blend * balance : 1 - 2 * (1 - balance) * (1 - blend);
    normals = [1 - first, 2 * blend - first].map((share) => unit([share * after, (1 - share) * before]));
    [start, end] = [move([before, 0], normals[0], insetBefore), move([0, after], normals[1], insetAfter)];
  } else {
    const { reach } = offsetConvex(corner, [insetBefore, insetAfter]);
    [start, end] = [
      [insetAfter + reach[0], insetBefore],
      [insetAfter, insetBefore + reach[1]],
    ];
  }
  const span: Point = [start[0] - end[0], end[1] - start[1]];
  const curve = flatten(
    placeCorner([end[0], start[1]], HEADINGS[0], HEADINGS[1], { ...corner, reach: span }),
  );
  const [[a, b], [c, d]] = normals;
  return [move(curve[0], [b, -a], far), ...curve, move(curve.at(-1)!, [-d, c], far)];
}

/** The box's outline moved in by `insets`. With `spread`, radii grow as a box shadow's do. */
export function offsetBox(box: Box, insets: Insets, spread?: boolean): Outline {
  const corners = fitCorners(box);
  if (!insets.some(Boolean)) return boxOutline(box, corners);
  const size = [box.width - insets[1] - insets[3], box.height - insets[0] - insets[2]];
  if (Math.min(...size) <= 0) return [];

  const across = (i: number): Point => [around(insets, i - 1), insets[i]];
  const bends = corners.map((corner, i) => followed(box, corner, i, across(i), spread));
  const moved = corners.map((corner, i) => offsetConvex(corner, bends[i]));
  const taken = (i: number, end: number): number =>
    around(moved, i).reach[end] * (1 + around(moved, i).smoothing);
  const staysCurves = corners.every(
    ({ reach, curvature = 1 }, i) =>
      (curvature >= 1 || !reach[0]) && taken(i, 1) + taken(i + 1, 0) <= size[i % 2] + 1e-6,
  );
  if (staysCurves) return boxOutline(box, moved, insets);

  const far = 4 * (box.width + box.height + size[0] + size[1]);
  const polygon = vertices(box).reduce(
    (rest, vertex, i) => {
      const place = (from: Point, [back, on]: Point): Point =>
        move(move(from, around(HEADINGS, i + 1), back), HEADINGS[i], on);
      const [down, along] = move(across(i), bends[i], -1);
      const origin = place(vertex, [along, down]);
      const line = corners[i].reach[0] ? blade(corners[i], bends[i], far) : [];
      return line.length
        ? cut(
            rest,
            line.map((point) => place(origin, point)),
            place([0, 0], [-1, 1]),
          )
        : rest;
    },
    vertices(box, insets),
  );
  return polygon.map((point) => [point]);
}
