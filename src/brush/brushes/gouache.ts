import type { BrushData } from '../types.js';

/** Flat, opaque and matt, with faint brush tracks and a slightly dragged edge. */
export const gouache: BrushData = {
  thickness: 14,
  wobble: 1.2,
  swell: 0.2,
  frequency: 0.014,
  rough: 0.5,
  cap: 1,
  taper: [0, 14],
  overshoot: 30,
  stray: 4,
  ribbons: [
    { width: 0.8, rough: 0.04, tone: [0.12, 0.12] },
    {
      count: 2,
      width: 0.06,
      spread: 0.84,
      drift: 0.06,
      vary: 1.6,
      frequency: 0.04,
      rough: 0.06,
      tone: [0.12, 0.12],
    },
    {
      count: 4,
      width: 0.07,
      spread: 0.64,
      drift: 0.12,
      vary: 2,
      frequency: 0.02,
      tone: [0.4, 0.55],
      opacity: 0.22,
    },
    {
      count: 2,
      width: 0.12,
      spread: 0.5,
      drift: 0.2,
      vary: 1.8,
      frequency: 0.016,
      tone: [-0.1, 0],
      opacity: 0.3,
    },
  ],
  stamps: [
    {
      density: 1.7,
      thickness: [0.95, 1.05],
      radius: [0.3, 0.6],
      stretch: 3.5,
      tooth: 0.5,
      grid: 1.2,
      tone: [0.16, 0.12],
      opacity: 0.7,
    },
  ],
};
