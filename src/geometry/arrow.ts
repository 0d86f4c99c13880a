import { HEADINGS, vertices } from './box.js';
import type { Point } from './outline.js';
import { cornersApart } from './overlap.js';
import type { Shape } from './shape.js';
import { around, between, clamp, distance, dot, move, unit } from './vector.js';

export interface Arrow {
  /** The side that it stands on, clockwise from 0 at the top. */
  side: number;
  /** Its height in pixels. */
  size: number;
  /** What it points at, from the shape's top left. */
  target: Point;
}

/** Rounding takes a tenth off the arrow's height, so its sharp tip lies that much further out. */
const SHARP = 1.1;

/** A polygon with more counts as a curve. */
const MOST_CORNERS = 16;

const radiiOf = (shape: Shape): number[] => cornersApart(shape).map(({ reach }) => Math.min(...reach));

/** How near the middle of an arrow may come to the end of its side before it would bend a corner. */
export const clearance = (shape: Shape, size: number): number =>
  (Math.max(...radiiOf(shape)) + size / 5) * (1 + shape.smoothing) + SHARP * size;

/** A free curve has only short sides, so its outermost points give way to one that the arrow can stand on. */
function clearFooting(corners: readonly Point[], outward: Point, size: number): readonly Point[] {
  const top = corners.reduce((a, b) => (dot(a, outward) > dot(b, outward) ? a : b));
  const rest = corners.filter((corner) => distance(corner, top) > 2 * size);
  return rest.length > MOST_CORNERS ? rest : corners;
}

/** The shape in a box that is larger by the arrow's height on that side. */
export const withRoomFor = (body: Shape, { side, size }: Arrow): Shape => ({
  ...body,
  body,
  outsets: HEADINGS.map((_, i) => (i === side ? size : 0)),
  width: body.width + (side % 2) * size,
  height: body.height + (1 - (side % 2)) * size,
});

/** The shape and an arrow as one polygon. */
export function withArrow(body: Shape, arrow: Arrow): Shape {
  const { side, size, target } = arrow;
  const outward = around(HEADINGS, side - 1);
  const corners = clearFooting(body.points ?? vertices(body), outward, size);
  // The arrow stands on the edge whose middle lies furthest out.
  const heights = corners.map((corner, i) => dot(move(corner, around(corners, i + 1), 1), outward));
  const edge = heights.indexOf(Math.max(...heights));
  const [from, to] = [corners[edge], around(corners, edge + 1)];
  const [heading, length] = [unit(between(from, to)), distance(from, to)];

  const half = Math.min(SHARP * size, length / 4);
  const room = Math.min(clearance(body, size), length / 2);
  const aim = dot(between(from, target), heading);
  const middle = clamp(aim, room, length - room);
  // Where a corner keeps it from its target, the arrow leans.
  const lean = clamp(aim - middle, -half, half);
  const tip = move(move(from, heading, middle + lean), outward, SHARP * size);
  // However steep the arrow's side, the curve at its foot takes a fifth of `size` from the edge.
  const fillet = (run: number): number => (Math.hypot(run, SHARP * size) + run) / SHARP / 5;

  /** Gives each corner its own item of `list`, and the arrow's three vertices `added`. */
  const splice = <T>(list: readonly T[], ...added: T[]): T[] =>
    corners.flatMap((_, i) => [around(list, i), ...(i === edge ? added : [])]);
  const points = splice(corners, move(from, heading, middle - half), tip, move(from, heading, middle + half));
  return {
    ...withRoomFor(body, arrow),
    points: points.map((point) => move(point, outward, side % 3 ? 0 : -size)),
    radii: splice(radiiOf(body), fillet(half + lean), half / 4.4, fillet(half - lean)).map((radius) => [
      radius,
      radius,
    ]),
    curvatures: body.curvatures && splice(body.curvatures, 1, 1, 1),
  };
}
