import type { BrushData } from '../types.js';

/** A wide, even, luminous band with square slanted ends. */
export const highlighter: BrushData = {
  thickness: 16,
  wobble: 0.6,
  swell: 0.02,
  rough: 0.15,
  slant: 0.25,
  cross: 0.1,
  overshoot: 27,
  stray: 1.5,
  ribbons: [
    { opacity: 0.46 },
    { count: 4, width: 0.08, spread: 0.95, vary: 1.4, frequency: 0.006, opacity: 0.07 },
    { count: 2, width: 3, vary: 0.5, ends: 9, opacity: 0.1 },
  ],
};
