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
      density: 11,
      thickness: [0.85, 1.25],
      radius: [0.35, 0.9],
      stretch: 1.6,
      rough: 0.45,
      tooth: 0.6,
      grid: 1.3,
      pressure: 0.5,
      opacity: 0.9,
    },
    { density: 1.5, thickness: [1.2, 2.4], radius: [0.25, 0.6], rough: 0.4, opacity: 0.5 },
    {
      density: 1.8,
      thickness: [0.4, 0.8],
      radius: [0.6, 1.4],
      stretch: 3.2,
      rough: 0.5,
      pressure: 0.9,
      opacity: 0.75,
    },
    {
      step: 3,
      density: 1.2,
      thickness: [0.5, 0.9],
      radius: [2.5, 4],
      stretch: 2.5,
      rough: 0.15,
      pressure: 0.8,
      opacity: 0.09,
    },
  ],
};
