import type { BrushData } from '../types.js';

/** Flat, translucent colour from a chisel tip. */
export const marker: BrushData = {
  thickness: 10,
  wobble: 1,
  swell: 0.04,
  rough: 0.15,
  chisel: 0.6,
  cross: 1,
  taper: [0, 2],
  overshoot: 42,
  stray: 3,
  ribbons: [
    { tone: [0.24, 0.24], opacity: 0.76 },
    {
      count: 7,
      width: 0.07,
      spread: 0.96,
      drift: 0.06,
      vary: 1.5,
      frequency: 0.012,
      pressure: 0.6,
      opacity: 0.27,
    },
    { count: 3, width: 2.5, vary: 1, rough: 0.6, ends: 9, tone: [-0.1, 0], opacity: 0.3 },
    {
      count: 3,
      width: 0.1,
      spread: 0.5,
      drift: 0.3,
      vary: 2,
      frequency: 0.016,
      soft: 0.12,
      tone: [0.6, 0.7],
      opacity: 0.26,
    },
  ],
  stamps: [
    { density: 2, thickness: [0.9, 1], radius: [0.3, 0.6], stretch: 4, tone: [0.6, 0], opacity: 0.22 },
  ],
};
