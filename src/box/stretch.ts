import type { Shape } from '../geometry/shape.js';
import { sidesOf } from './css.js';
import type { BoxStyle } from './style.js';

/**
 * Once its corners have room, a box only gets longer sides, and most paint stretches by itself. This gives the
 * smallest shape with the same corners, so that boxes of all sizes share one paint, and resizing changes nothing.
 */
export function smallestAlike(shape: Shape, { widths, outline, shadows, styles }: BoxStyle): Shape {
  const { width, height, smoothing } = shape;
  const lengths = shape.radii.flat();
  const longest = Math.max(...lengths);
  // Equal corners stop growing when they meet, as on a pill.
  const room = longest === Math.min(...lengths) ? Math.min(width, height) / 2 : Infinity;
  const spread = Math.max(0, ...shadows.map(({ spread }) => Math.abs(spread)));
  // How far a small corner spreads depends on the box's size.
  if (shape.points || lengths.some((length) => length && Math.min(length, room) < spread)) return shape;

  const padding = styles.padding ? sidesOf(styles.padding) : [];
  const depth = Math.max(...widths) + Math.max(spread, -(outline?.offset ?? 0), ...padding) + 1;
  const enough = Math.ceil(2 * (Math.min(longest * (1 + smoothing), room) + 2 * depth));
  return { ...shape, width: Math.min(width, enough), height: Math.min(height, enough) };
}
