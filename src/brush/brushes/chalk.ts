import type { BrushData } from '../types.js';

/** Dry powder with a faint halo of dust, for a dark ground. */
export const chalk: BrushData = {
  thickness: 7,
  wobble: 1.3,
  swell: 0.15,
  frequency: 0.03,
  rough: 0.5,
  cross: 3,
  taper: [4, 12],
  overshoot: 27,
  stray: 3,
  ribbons: [
    { width: 0.9, vary: 0.3, pressure: 0.5, soft: 1.1, opacity: 0.15 },
    { count: 3, width: 0.16, spread: 0.55, drift: 0.2, vary: 1.5, rough: 0.2, opacity: 0.16 },
  ],
  stamps: [
    {
      density: 21,
      thickness: [0.9, 1.15],
      radius: [0.3, 0.6],
      rough: 0.5,
      tooth: 0.66,
      grid: 1.2,
      pressure: 0.6,
      opacity: 0.8,
    },
    { density: 2, thickness: [1.2, 2.4], radius: [0.2, 0.45], opacity: 0.45 },
  ],
};
