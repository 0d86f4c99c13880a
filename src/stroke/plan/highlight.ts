// How strongly a highlight is laid on depends on the text in front of it.
import { FILL_TINT } from '../../brush/kinds.js';
import type { Style } from '../../brush/types.js';
import type { Pigment } from '../../brush/color/pigment.js';
import { LIGHT, lightnessOf, toRgba } from './rgba.js';
import type { ElementStyle } from '../read-style.js';

/** Of 255: how much darker than its text a highlight must be for the two alone to be legible. */
const LEGIBLE = 130;
/** How many coats such a highlight is given. */
const THICKLY = 4;

/** Changes `style` or `pigment`. */
export function keepTextLegible(
  style: Style,
  pigment: Pigment,
  { color, textColor, parentColor }: ElementStyle,
): void {
  const text = lightnessOf(toRgba(textColor));
  if (color === textColor)
    pigment.opacity = Math.min(FILL_TINT / Math.max(style.brush.ribbons[0]?.opacity ?? 1, 0.6), 1);
  // Light text needs its dark ground to show through. Among dark text it has none, and a dark highlight must be that.
  else if (text > LIGHT) {
    const isGround =
      lightnessOf(toRgba(parentColor)) < LIGHT &&
      !pigment.gradient &&
      text - lightnessOf(pigment.color) > LEGIBLE;
    if (isGround) style.density *= THICKLY;
    else pigment.opacity = 0.7;
  }
}
