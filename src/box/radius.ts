// Plain `border-radius`: the radius nearest to a shape, one that stays inside it, and how far off they are.
import { alongSides, fitCorners, SHARPEST } from '../geometry/box.js';
import { halfCorner, type Rounding } from '../geometry/corner.js';
import { circleError } from '../geometry/fit.js';
import { isFreeform, type Shape } from '../geometry/shape.js';
import { move } from '../geometry/vector.js';
import { radiusOf } from './css.js';
import type { Declarations } from '../host/declarations.js';
import type { BoxStyle } from './style.js';

/** How many times a superellipse's radius that of a circle is, if the two cross the diagonal together. */
const diagonalScale = ({ curvature = 1 }: Rounding): number =>
  (1 - halfCorner(curvature)) / (1 - Math.SQRT1_2);

const nearestScale = (corner: Rounding): number => Math.min(1, diagonalScale(corner));

/** The shape with plain round corners, each `scale` times its own radius. */
export const withRadii = (shape: Shape, scale = nearestScale): Shape => ({
  width: shape.width,
  height: shape.height,
  smoothing: 0,
  radii: fitCorners(shape).map((corner, i) => alongSides(move([0, 0], corner.reach, scale(corner)), i)),
});

/** A shape with round corners that lie inside this one's, to a thousandth of the radius, if there is room for them. */
export function inscribed(shape: Shape): Shape | undefined {
  const inner = withRadii(shape, (corner) => Math.max(1 + 0.6 * corner.smoothing, diagonalScale(corner)));
  const [a, b, c, d] = inner.radii;
  const fits =
    Math.max(a[0] + b[0], c[0] + d[0]) < shape.width + 0.01 &&
    Math.max(a[1] + d[1], b[1] + c[1]) < shape.height + 0.01;
  return fits && !isFreeform(shape) ? inner : undefined;
}

/** How far, in pixels, the element's edges may be from those of its nearest radius. */
export function radiusError({ widths, outline, shadows }: BoxStyle, shape: Shape): number {
  const offsets = [
    ...widths,
    ...shadows.map(({ spread }) => spread),
    outline ? outline.offset + outline.width : 0,
  ];
  const depth = Math.max(...offsets.map(Math.abs));
  // A full superellipse strays most at about K = 2, by a sixtieth of its radius. Its offsets keep its shape, and stray too.
  const errorOf = (corner: Rounding): number =>
    corner.curvature! > 1 && corner.reach[0]
      ? Math.max(Math.max(...corner.reach) / 60, 0.42 * depth * (1 - nearestScale(corner)))
      : circleError(corner);
  return isFreeform(shape) ? Infinity : Math.max(...fitCorners(shape).map(errorOf));
}

/** Gives the element the radius that the other tiers start from. Its own `border-radius` stays wherever that would do. */
export function givenRadius({ options }: BoxStyle, whole: Shape): Declarations {
  const shape = whole.body ?? whole;
  const lengths = shape.radii.flat();
  // Short of room, CSS shrinks all corners alike and Figma only the crowded ones.
  const uneven = lengths.some((length) => length !== lengths[0]);
  const crowded = uneven && 2 * Math.max(...lengths) > Math.min(shape.width, shape.height);
  if (!options.radius && !(crowded && !shape.curvatures) && !shape.curvatures?.includes(SHARPEST)) return {};
  // The browser shrinks equal corners as we would, so they are given whole, and stay the same at any size.
  const room = uneven || shape.curvatures ? {} : { width: 1e9, height: 1e9 };
  return { 'border-radius': radiusOf(fitCorners({ ...shape, ...room, preserveSmoothing: false })) };
}

/** Gives the element the corners of `plain`, which are round, in place of those of `shape`. */
export function radiusFrom(style: BoxStyle, shape: Shape, plain: Shape): Declarations {
  const [own, wanted] = [{ ...shape, preserveSmoothing: false }, plain].map((one) =>
    radiusOf(fitCorners(one)),
  );
  return own === wanted ? givenRadius(style, shape) : { 'border-radius': wanted };
}

export function nearestRadius(style: BoxStyle, whole: Shape): Declarations {
  const shape = whole.body ?? whole;
  return radiusFrom(style, shape, withRadii(shape));
}
