import { fitCorners, SHARPEST } from '../../geometry/box.js';
import type { Shape } from '../../geometry/shape.js';
import { radiusOf } from '../css.js';
import type { BoxStyle, Styles } from '../style.js';
import type { Tier } from '../tier.js';

/** Rounds the element as the other tiers do, bar smoothing. Its own `border-radius` stays wherever that would do. */
export function plainRadius({ options }: BoxStyle, whole: Shape): Styles {
  const shape = whole.body ?? whole;
  const lengths = shape.radii.flat();
  // Short of room, CSS shrinks all corners alike and Figma only the crowded ones.
  const uneven = lengths.some((length) => length !== lengths[0]);
  const crowded = uneven && 2 * Math.max(...lengths) > Math.min(shape.width, shape.height);
  if (!options.radius && !crowded && !shape.curvatures?.includes(SHARPEST)) return {};
  // The browser shrinks equal corners as we would, so they are given whole, and stay the same at any size.
  const room = uneven || shape.curvatures ? {} : { width: 1e9, height: 1e9 };
  return { 'border-radius': radiusOf(fitCorners({ ...shape, ...room, preserveSmoothing: false })) };
}

/** Plain `border-radius`. It serves any element. */
export const fallback: Tier = (boxStyle, shape) => ({ force: plainRadius(boxStyle, shape) });
