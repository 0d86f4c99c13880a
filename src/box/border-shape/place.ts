// From a parsed `border-shape` to its paths on one box.
import type { Insets } from '../../geometry/box.js';
import { mapPoints, type Point } from '../../geometry/outline.js';
import type { BorderPath, Path } from '../../geometry/paths/path.js';
import { polylinesOf } from '../../geometry/paths/polylines.js';
import { measure } from '../../geometry/sample.js';
import type { Shape } from '../../geometry/shape.js';
import { clamp } from '../../geometry/vector.js';
import {
  type BorderShapeValue,
  type BoxedShape,
  type GeometryBox,
  parseBorderShape,
} from '../../options/border-shape/parse.js';
import { physicalSide, type Writing } from '../../options/sides.js';
import { toFour, words } from '../../options/text.js';
import { negate, sidesOf } from '../css.js';

/** What places the geometry boxes, in pixels. */
export interface BoxEdges {
  widths: Insets;
  padding: Insets;
  margin: Insets;
  /** The side whose width and colour the whole border takes. */
  side: number;
}

/** In pixels from the box. Beyond this nothing is painted, so that no layer or canvas is of any size. */
export const FARTHEST_PAINT = 2000;
/** Nor does any point lie further than this, where sums would lose their precision. */
const FARTHEST_POINT = 1e6;

const INSETS: Record<GeometryBox, (edges: BoxEdges) => Insets> = {
  margin: ({ margin }) => negate(margin),
  border: () => [0, 0, 0, 0],
  'half-border': ({ widths }) => widths.map((width) => width / 2),
  padding: ({ widths }) => widths,
  content: ({ widths, padding }) => widths.map((width, side) => width + padding[side]),
};

/** The first that has a border, from the start of the block. `styles` are those of the four sides. */
export function relevantSide(styles: string[], writing: Writing): number {
  const sides = ['block-start', 'inline-start', 'block-end', 'inline-end'].map((name) =>
    physicalSide(name, writing),
  );
  return sides.find((side) => styles[side] !== 'none') ?? sides[0];
}

function placeInBox({ box, path }: BoxedShape, edges: BoxEdges, width: number, height: number): Path {
  const [top, right, bottom, left] = INSETS[box](edges);
  const { subpaths, evenOdd } = path(Math.max(width - left - right, 0), Math.max(height - top - bottom, 0));
  const bounded = (at: number): number => clamp(at || 0, -FARTHEST_POINT, FARTHEST_POINT);
  const place = ([x, y]: Point): Point => [bounded(x + left), bounded(y + top)];
  return {
    evenOdd,
    subpaths: subpaths.map(({ outline, closed }) => ({ outline: mapPoints(outline, place), closed })),
  };
}

export const placePath = (
  { outer, inner }: BorderShapeValue,
  edges: BoxEdges,
  width: number,
  height: number,
): BorderPath => ({
  outer: placeInBox(outer, edges, width, height),
  inner: inner && placeInBox(inner, edges, width, height),
  width: edges.widths[edges.side],
});

/** The path of an element that the browser shapes by itself. */
export function pathFromStyle(
  css: CSSStyleDeclaration,
  width: number,
  height: number,
): BorderPath | undefined {
  const value = parseBorderShape(css.getPropertyValue('border-shape'));
  const [widths, padding, margin] = [css.borderWidth, css.padding, css.margin].map(sidesOf);
  const side = relevantSide(toFour(words(css.borderStyle)), css);
  return value && placePath(value, { widths, padding, margin, side }, width, height);
}

/** How far some points reach beyond the box, on its worst side. */
export const overhangOf = (points: Point[], { width, height }: Shape): number =>
  points.reduce((most, [x, y]) => Math.max(most, -x, -y, x - width, y - height), 0);

/** Whether the shape's path is no longer than `longest`, and keeps near enough to its box for a canvas to hold it. */
export function fitsBrush(shape: Shape, longest: number): boolean {
  const lines = polylinesOf(shape.path!.outer).map(({ points }) => points);
  const length = lines.reduce((sum, points) => sum + measure(points).length, 0);
  return length <= longest && overhangOf(lines.flat(), shape) <= FARTHEST_PAINT;
}
