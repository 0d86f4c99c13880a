import type { BrushData } from '../types.js';

/** A firm band of bright wax that skips the paper's hollows in streaks. */
export const crayon: BrushData = {
  thickness: 7,
  wobble: 1.5,
  swell: 0.12,
  frequency: 0.025,
  rough: 0.4,
  cap: 1,
  overshoot: 33,
  stray: 5,
  ribbons: [{ width: 0.85, rough: 0.2, tone: [0.2, 0.2], opacity: 0.14 }],
  stamps: [
    {
      density: 22,
      thickness: [0.95, 1.02],
      radius: [0.3, 0.5],
      stretch: 2.4,
      rough: 0.4,
      tooth: 0.62,
      grid: 0.8,
      pressure: 0.4,
      tone: [0.15, 0],
    },
    {
      density: 0.2,
      thickness: [0.6, 1.3],
      radius: [0.3, 0.8],
      stretch: 1.6,
      rough: 0.5,
      tone: [-0.1, -0.25],
    },
  ],
};
