import type { BrushData } from '../types.js';

/** A thin grey line broken by the paper's tooth, gone over a second time. */
export const pencil: BrushData = {
  thickness: 1.8,
  passes: 2,
  wobble: 1.1,
  swell: 0.2,
  cross: 6,
  taper: [10, 30],
  overshoot: 24,
  stray: 1.5,
  ribbons: [{ width: 0.7, pressure: 0.6, rough: 0.4, opacity: 0.3 }],
  stamps: [
    {
      density: 3.2,
      thickness: [0.5, 1.1],
      radius: [0.3, 0.55],
      stretch: 1.8,
      rough: 0.3,
      tooth: 0.4,
      grid: 1.2,
      pressure: 1,
      opacity: 0.62,
    },
  ],
};
