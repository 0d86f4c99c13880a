import type { BrushData } from '../types.js';

/** A wet black entry that bleeds a little, and splits into dry streaks toward the exit. */
export const sumi: BrushData = {
  thickness: 12,
  wobble: 1.8,
  swell: 0.38,
  frequency: 0.009,
  rough: 0.7,
  chisel: 0.25,
  taper: [16, 70],
  overshoot: 9,
  stray: 6,
  dry: 420,
  wet: 120,
  ribbons: [
    { width: 0.6, vary: 0.5, frequency: 0.07, pressure: 1.3, soft: 0.7, opacity: 0.42 },
    { width: 0.72, drift: 0.25, vary: 0.25, pressure: 1.25, rough: 0.12, opacity: 0.86 },
    {
      count: 13,
      width: 0.075,
      spread: 0.92,
      drift: 0.09,
      vary: 0.9,
      frequency: 0.03,
      rough: 0.07,
      pressure: 0.62,
      opacity: 0.85,
    },
  ],
  stamps: [{ step: 6, density: 0.5, thickness: [1.5, 3], radius: [0.4, 1.4], ends: 30 }],
};
