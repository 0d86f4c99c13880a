import type { BrushData } from '../types.js';

/** Several fine, waxy, nearly parallel lines that build up colour, with paper between them. */
export const coloredPencil: BrushData = {
  thickness: 7,
  wobble: 1,
  swell: 0.2,
  frequency: 0.02,
  cross: 3,
  taper: [14, 26],
  overshoot: 30,
  stray: 2,
  ribbons: [
    {
      count: 5,
      width: 0.11,
      spread: 0.76,
      drift: 0.26,
      vary: 0.7,
      frequency: 0.022,
      rough: 0.09,
      pressure: 0.3,
      tone: [0.2, 0],
      opacity: 0.7,
    },
  ],
  stamps: [
    {
      density: 9,
      thickness: [0.9, 1.05],
      radius: [0.25, 0.45],
      stretch: 2.2,
      rough: 0.3,
      tooth: 0.6,
      grid: 0.9,
      pressure: 0.7,
      tone: [0.25, 0],
      opacity: 0.62,
    },
    { density: 0.12, thickness: [0.5, 1], radius: [0.4, 0.55], stretch: 8, spin: 8, opacity: 0.7 },
  ],
};
