import type { BrushData } from '../types.js';

/** A loaded flat brush, whose streaks part as the paint runs out. */
export const bristle: BrushData = {
  thickness: 13,
  wobble: 1.2,
  swell: 0.15,
  frequency: 0.01,
  rough: 0.3,
  taper: [5, 0],
  overshoot: 36,
  stray: 3,
  dry: 260,
  ribbons: [
    {
      count: 14,
      width: 0.07,
      spread: 0.93,
      drift: 0.05,
      vary: 1.4,
      frequency: 0.018,
      rough: 0.035,
      pressure: 0.6,
      opacity: 0.82,
    },
    {
      count: 3,
      width: 0.25,
      spread: 0.55,
      drift: 0.15,
      vary: 1,
      frequency: 0.01,
      rough: 0.05,
      pressure: 1.4,
      opacity: 0.35,
    },
  ],
};
