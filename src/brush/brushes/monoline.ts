import type { BrushData } from '../types.js';

/** A clean, even line with round ends, as from a technical pen. */
export const monoline: BrushData = {
  thickness: 2,
  wobble: 0.3,
  cap: 1,
  merge: 1,
  ribbons: [{}],
};
