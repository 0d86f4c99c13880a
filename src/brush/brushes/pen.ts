import type { BrushData } from '../types.js';

/** A fine, quick line that leaves small blots and runs on past its start. */
export const pen: BrushData = {
  thickness: 1.3,
  wobble: 1.1,
  swell: 0.25,
  rough: 0.08,
  cross: 3,
  taper: [0, 16],
  overshoot: 45,
  stray: 4.5,
  ribbons: [{ opacity: 0.95 }],
  stamps: [
    { step: 23, density: 0.2, thickness: [0, 1], radius: [1.1, 1.7], stretch: 1.7, pressure: 1 },
    { density: 1.5, thickness: [0, 1], radius: [1.3, 1.8], ends: 1 },
  ],
};
