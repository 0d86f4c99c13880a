import type { BrushData } from '../types.js';

/** A translucent wash of uneven strength, with a darker dried rim. */
export const watercolor: BrushData = {
  thickness: 13,
  wobble: 1.5,
  swell: 0.4,
  frequency: 0.016,
  rough: 1.2,
  cap: 1,
  merge: 1,
  taper: [14, 24],
  overshoot: 21,
  ribbons: [
    { opacity: 0.12 },
    { count: 2, width: 0.1, spread: 1, vary: 1.1, frequency: 0.04, opacity: 0.45 },
    { count: 2, width: 0.3, spread: 1, vary: 1.2, frequency: 0.03, rough: 0.1, opacity: 0.15 },
    {
      count: 9,
      width: 0.3,
      drift: 1.1,
      vary: 3,
      frequency: 0.022,
      rough: 0.3,
      pressure: 3.2,
      opacity: 0.085,
    },
  ],
  stamps: [
    {
      density: 2.6,
      thickness: [0.9, 0.95],
      radius: [0.35, 0.8],
      rough: 0.4,
      tooth: 0.7,
      grid: 2.5,
      pressure: 1.2,
      opacity: 0.2,
    },
    {
      step: 12,
      density: 0.6,
      thickness: [0.2, 0.6],
      radius: [2.5, 5],
      stretch: 1.6,
      rough: 0.2,
      pressure: 2,
      opacity: 0.08,
    },
  ],
};
