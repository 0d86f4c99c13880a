import type { BrushData } from '../types.js';

/** A straight inked rule, mottled where the ink starved, and squeezed darker at its edges. */
export const letterpress: BrushData = {
  thickness: 8,
  wobble: 0,
  swell: 0.02,
  frequency: 0.018,
  rough: 0.12,
  merge: 1,
  ribbons: [
    { opacity: 0.2 },
    { count: 2, width: 0.15, spread: 0.92, vary: 0.35, frequency: 0.08, rough: 0.14, tone: [-0.2, -0.2] },
  ],
  stamps: [
    {
      density: 34,
      thickness: [0.92, 0.96],
      radius: [0.35, 0.75],
      rough: 0.5,
      tooth: 0.44,
      grid: 2,
      pressure: 0.7,
      opacity: 0.97,
    },
    // Where the rule bites, the ink fills the paper's hollows too.
    { density: 10, thickness: [0.9, 0.94], radius: [0.4, 0.9], rough: 0.5, pressure: 2 },
  ],
};
