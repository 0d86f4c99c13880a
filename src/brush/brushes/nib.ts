import type { BrushData } from '../types.js';

/** A broad pen held at one angle: a hairline one way, and its full width the other. */
export const nib: BrushData = {
  thickness: 9,
  wobble: 0.7,
  swell: 0.05,
  chisel: 0.93,
  angle: 30,
  overshoot: 15,
  stray: 0,
  ribbons: [{ opacity: 0.9 }, { width: 0.6, drift: 0.5, vary: 1, pressure: 1, soft: 0.1, opacity: 0.6 }],
};
