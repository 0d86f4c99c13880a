// Offsets of a box's outline, after CSS Borders 4: inset the rectangle, then cut each corner out of it.
import { alongSides, type Box, boxOutline, fitCorners, HEADINGS, type Insets, vertices } from './box.js';
import { halfCorner, placeCorner, type Rounding } from './corner.js';
import { cut } from './cut.js';
import { fitScale } from './fit.js';
import type { Outline, Point } from './outline.js';
import { flatten } from './sample.js';
import { around, clamp, move, unit } from './vector.js';

/** A convex corner keeps its kind, and its radii change by the insets `across` its two sides. */
function offsetConvex(box: Box, corner: Rounding, i: number, across: Point, spread?: boolean): Rounding {
  // Measured on the fitted superellipse, so that every tier gives the native tier's picture.
  const scale = fitScale(corner.smoothing);
  const radii = move([0, 0], corner.reach, scale);
  const [rx, ry] = alongSides(radii, i);
  const coverage = 2 * Math.min(rx / box.width, ry / box.height);
  const [before, after] = radii.map((radius, end) => {
    const growth = -across[1 - end];
    // A shadow that spreads far beyond a small radius stays sharper.
    const damping =
      spread && growth > radius && coverage < 1 ? (1 - radius / growth) ** 3 * (1 - coverage ** 3) : 0;
    return radius && (radius + growth * (1 - damping)) / scale;
  });
  return { ...corner, reach: before > 0 && after > 0 ? [before, after] : [0, 0] };
}

/**
 * The line that cuts corner `i` out. Each end of the curve moves along its normal and then runs on
 * along its tangent. Points here are `[back along the side before, on along the side after]`.
 */
function blade(
  box: Box,
  corner: Rounding,
  i: number,
  [insetBefore, insetAfter]: Point,
  spread?: boolean,
): Point[] {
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
    const { reach } = offsetConvex(box, corner, i, [insetBefore, insetAfter], spread);
    [start, end] = [
      [insetAfter + reach[0], insetBefore],
      [insetAfter, insetBefore + reach[1]],
    ];
  }
  const span: Point = [start[0] - end[0], end[1] - start[1]];
  const curve = flatten(
    placeCorner([end[0], start[1]], HEADINGS[0], HEADINGS[1], { ...corner, reach: span }),
  );
  const far = 4 * (box.width + box.height + Math.abs(insetBefore) + Math.abs(insetAfter));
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
  const moved = corners.map((corner, i) => offsetConvex(box, corner, i, across(i), spread));
  const taken = (i: number, end: number): number =>
    around(moved, i).reach[end] * (1 + around(moved, i).smoothing);
  const staysCurves = corners.every(
    ({ reach, curvature = 1 }, i) =>
      (curvature >= 1 || !reach[0]) && taken(i, 1) + taken(i + 1, 0) <= size[i % 2] + 1e-6,
  );
  if (staysCurves) return boxOutline(box, moved, insets);

  const polygon = vertices(box).reduce(
    (rest, vertex, i) => {
      const place = (from: Point, [back, on]: Point): Point =>
        move(move(from, around(HEADINGS, i + 1), back), HEADINGS[i], on);
      const line = corners[i].reach[0] ? blade(box, corners[i], i, across(i), spread) : [];
      return line.length
        ? cut(
            rest,
            line.map((point) => place(vertex, point)),
            place([0, 0], [-1, 1]),
          )
        : rest;
    },
    vertices(box, insets),
  );
  return polygon.map((point) => [point]);
}
