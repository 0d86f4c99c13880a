import { isFreeform, type Shape } from '../geometry/shape.js';
import { snap } from './css.js';
import type { BoxStyle } from './style.js';

/**
 * Once its corners have room, a box only gets longer sides, and most paint stretches by itself. This gives the
 * smallest shape with the same corners, so that boxes of all sizes share one paint, and resizing changes nothing.
 */
export function smallestAlike(
  shape: Shape,
  { widths, outline, shadows, padding, background, isRounded }: BoxStyle,
): Shape {
  const { width, height, smoothing } = shape;
  const lengths = shape.radii.flat();
  const longest = Math.max(...lengths);
  // Equal corners stop growing when they meet, as on a pill.
  const room = longest === Math.min(...lengths) ? Math.min(width, height) / 2 : Infinity;
  const spread = Math.max(0, ...shadows.map(({ spread }) => Math.abs(spread)));
  // How far a small corner spreads depends on the box's size.
  if (isFreeform(shape) || lengths.some((length) => length && Math.min(length, room) < spread)) return shape;

  const inset = background.clips.includes('content-box') ? padding : [];
  const depth = Math.max(...widths) + Math.max(spread, -(outline?.offset ?? 0), ...inset) + 1;
  // A corner's shadow runs on along the sides, as far as it is moved and blurred.
  const cast = Math.max(0, ...shadows.map(({ x, y, blur }) => Math.max(Math.abs(x), Math.abs(y)) + blur));
  // A circle inside a scoop or a notch is this much larger than it.
  const size = isRounded ? 1 + smoothing : 3.5;
  const reach = Math.max(Math.min(longest * size, room), Math.min(longest, room) + cast);
  const enough = snap(2 * Math.ceil(reach + 2 * depth));
  return { ...shape, width: Math.min(width, enough), height: Math.min(height, enough) };
}
