import type { BrushData } from '../types.js';

/** A straight inked rule, mottled where the ink starved, and squeezed darker at its edges. */
export const letterpress: BrushData = {
  thickness: 8,
  wobble: 0,
  swell: 0.02,
  frequency: 0.035,
  rough: 0.12,
  merge: 1,
  ribbons: [
    { opacity: 0.14 },
    { count: 2, width: 0.17, spread: 0.92, vary: 0.35, frequency: 0.08, rough: 0.14, tone: [-0.3, -0.3] },
  ],
  stamps: [
    {
      density: 30,
      thickness: [0.92, 0.96],
      radius: [0.35, 0.7],
      rough: 0.5,
      tooth: 0.47,
      grid: 2,
      pressure: 0.6,
      opacity: 0.95,
    },
  ],
};
