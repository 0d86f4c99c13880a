import type { BrushData } from '../types.js';

/** A fine, quick line that leaves small blots and runs on past its start. */
export const pen: BrushData = {
  thickness: 1.3,
  wobble: 1.1,
  swell: 0.36,
  frequency: 0.026,
  rough: 0.08,
  cross: 3,
  taper: [0, 16],
  overshoot: 45,
  stray: 4.5,
  ribbons: [{ opacity: 0.95 }],
  stamps: [
    { step: 23, density: 0.2, thickness: [0.3, 0.6], radius: [0.85, 1.1], stretch: 5, pressure: 1 },
    { density: 1.5, thickness: [0, 0.5], radius: [0.9, 1.25], stretch: 2.6, ends: 1 },
  ],
};
