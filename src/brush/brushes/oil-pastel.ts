import type { BrushData } from '../types.js';

/** Thick, creamy colour with ridges of lighter and darker tone, and crumbs at its edge. */
export const oilPastel: BrushData = {
  thickness: 13,
  wobble: 1.3,
  swell: 0.14,
  frequency: 0.025,
  rough: 0.9,
  cap: 1,
  overshoot: 30,
  stray: 4,
  ribbons: [{ width: 0.76, rough: 0.16, pressure: 0.15, opacity: 0.93 }],
  stamps: [
    {
      density: 7,
      thickness: [0.95, 1.12],
      radius: [0.5, 1.2],
      stretch: 1.6,
      rough: 0.6,
      tooth: 0.5,
      grid: 1.8,
    },
    {
      density: 0.8,
      thickness: [0.7, 0.85],
      radius: [0.5, 1.3],
      stretch: 7,
      rough: 0.4,
      tone: [0.5, -0.22],
      opacity: 0.7,
    },
    {
      density: 0.35,
      thickness: [0.7, 0.85],
      radius: [0.4, 0.9],
      stretch: 6,
      rough: 0.5,
      tone: [-0.3, 0.4],
      opacity: 0.7,
    },
    { density: 0.3, thickness: [1.1, 1.6], radius: [0.4, 1.3], rough: 0.7, tone: [0, -0.2] },
  ],
};
