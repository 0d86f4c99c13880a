// Offsets of a box's outline, after CSS Borders 4: inset the rectangle, then cut each corner out of it.
import { type Box, HEADINGS, type Insets, vertices } from './box.js';
import { halfCorner, placeCorner, type Rounding } from './corner.js';
import { cut } from './cut.js';
import { acrossCorner, followed, offsetConvex, offsetCurves } from './offset-curves.js';
import type { Outline, Point } from './outline.js';
import { cornersApart } from './overlap.js';
import { flatten } from './sample.js';
import { around, clamp, move, unit } from './vector.js';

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
  const corners = cornersApart(box);
  const curves = offsetCurves(box, insets, spread, corners);
  if (curves) return curves;

  const size = [box.width - insets[1] - insets[3], box.height - insets[0] - insets[2]];
  const across = (i: number): Point => acrossCorner(insets, i);
  const bends = corners.map((corner, i) => followed(box, corner, i, across(i), spread));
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
