import type { BrushData } from '../types.js';

/** Flat, translucent colour from a chisel tip. */
export const marker: BrushData = {
  thickness: 10,
  wobble: 1,
  swell: 0.04,
  rough: 0.15,
  chisel: 0.6,
  taper: [0, 2],
  overshoot: 42,
  stray: 3,
  ribbons: [
    { opacity: 0.55 },
    { count: 3, width: 0.16, spread: 0.8, vary: 1.4, frequency: 0.008, opacity: 0.08 },
    { count: 3, width: 2.5, vary: 1, rough: 0.6, ends: 10, opacity: 0.16 },
  ],
};
