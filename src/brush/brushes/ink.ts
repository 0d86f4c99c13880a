import type { BrushData } from '../types.js';

/** A solid line that swells and thins, from a blunt entry to a long exit. */
export const ink: BrushData = {
  thickness: 4.5,
  wobble: 1.2,
  swell: 0.8,
  frequency: 0.014,
  rough: 0.15,
  chisel: 0.15,
  cap: 1,
  taper: [0, 90],
  overshoot: 66,
  stray: 7,
  ribbons: [{}],
};
