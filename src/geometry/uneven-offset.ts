// The offset of a box with an arrow, where each side moves by its own amount, as inside an accent border.
import { type Box, HEADINGS, type Insets, vertices } from './box.js';
import { fitScale } from './fit.js';
import { mapPoints, type Outline, type Point } from './outline.js';
import { polygonOutline } from './polygon.js';
import { flatten } from './sample.js';
import { around, between, dot } from './vector.js';

/** A box with an arrow, as one polygon. `outsets` say how far that sticks out on each side. */
interface Arrowed extends Box {
  points: readonly Point[];
  outsets: Insets;
}

/** The arrow alone, moved in by `inset`. Its side then runs through `onSide`. */
function insetTip(shape: Arrowed, side: number, inset: number, onSide: Point): Outline {
  const ring = polygonOutline(shape.points, shape, inset).flatMap(flatten);
  const heights = ring.map((point) => dot(between(onSide, point), around(HEADINGS, side - 1)));
  const highest = heights.indexOf(Math.max(...heights));
  let [first, last] = [highest, highest];
  /** The arrow ends on its side, or short of that if its foot runs into a corner. */
  const goesOn = (i: number, step: number): boolean =>
    around(heights, i) > 1e-3 && around(heights, i + step) > -1e-3 && last - first < ring.length;
  while (goesOn(first, -1)) first--;
  while (goesOn(last, 1)) last++;
  return Array.from({ length: ring.length && last - first + 1 }, (_, i) => [around(ring, first + i)]);
}

/** There is no offset where it has no room. */
export function offsetUnevenly(shape: Arrowed, insets: Insets): Outline | undefined {
  const { points, outsets } = shape;
  const side = outsets.findIndex(Boolean);
  const edge = polygonOutline(points, shape, 0);
  const before = vertices(shape, outsets);
  const after = vertices(
    shape,
    outsets.map((length, i) => length + insets[i]),
  );
  if (edge.length !== points.length || Math.min(...between(after[0], after[2])) <= 0) return;

  // Each corner is the edge's own, squeezed. So where a side does not move, the two outlines meet exactly.
  const smoothing = shape.curvatures ? 0 : shape.smoothing;
  const lengthening = (1 + smoothing) / fitScale(smoothing);
  const corners = edge.toSpliced(side + 1, 3).flatMap((corner, i) => {
    const moved = [insets[i % 3 ? 1 : 3], insets[i < 2 ? 0 : 2]];
    const scale = between(corner[0], corner.at(-1)!).map((length, axis) =>
      length ? Math.max(1 - (moved[axis] * lengthening) / Math.abs(length), 0) : 0,
    );
    const squeeze = (point: Point): Point => {
      const [x, y] = between(before[i], point);
      return [after[i][0] + x * scale[0], after[i][1] + y * scale[1]];
    };
    return mapPoints([corner], squeeze);
  });

  const tip = insets[side]
    ? insetTip(shape, side, insets[side], after[side])
    : edge.slice(side + 1, side + 4);
  // Beside a wide border, the arrow's foot would begin before the corner has ended.
  const along = (point: Point): number => dot(point, HEADINGS[side]);
  const [from, to] = [corners[side].at(-1)!, around(corners, side + 1)[0]].map(along);
  const fits = (point: Point): boolean => along(point) > from - 1e-6 && along(point) < to + 1e-6;
  return corners.toSpliced(side + 1, 0, ...tip.filter((curve) => curve.every(fits)));
}
