import type { BrushData } from '../types.js';

/** A broad, crumbling line with a dense core and dust beside it. */
export const charcoal: BrushData = {
  thickness: 8,
  wobble: 1.4,
  swell: 0.3,
  frequency: 0.02,
  rough: 0.7,
  taper: [20, 30],
  overshoot: 27,
  stamps: [
    {
      density: 8.5,
      thickness: [0.9, 1.25],
      radius: [0.42, 0.9],
      stretch: 1.5,
      rough: 0.45,
      tooth: 0.62,
      grid: 1.3,
      pressure: 0.3,
      opacity: 0.8,
    },
    { density: 1.3, thickness: [1.3, 2.3], radius: [0.25, 0.6], rough: 0.4, opacity: 0.5 },
    {
      density: 1.7,
      thickness: [0.45, 0.8],
      radius: [0.7, 1.4],
      stretch: 3.4,
      rough: 0.6,
      pressure: 0.8,
      opacity: 0.75,
    },
    {
      step: 2,
      density: 1,
      thickness: [0.6, 0.9],
      radius: [2, 2.6],
      stretch: 2.4,
      rough: 0.2,
      pressure: 0.6,
      opacity: 0.11,
    },
  ],
};
