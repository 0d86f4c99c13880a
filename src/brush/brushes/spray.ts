import type { BrushData } from '../types.js';

/** A soft core that thins into single droplets. */
export const spray: BrushData = {
  thickness: 12,
  wobble: 1.2,
  swell: 0.25,
  cap: 1,
  taper: [20, 20],
  overshoot: 12,
  ribbons: [
    { count: 2, width: 0.75, vary: 0.2, soft: 0.5, opacity: 0.06 },
    { count: 2, width: 0.5, vary: 0.3, soft: 0.35, pressure: 0.3, opacity: 0.15 },
    { count: 2, width: 0.28, vary: 0.4, rough: 0.1, soft: 0.3, pressure: 0.6, opacity: 0.26 },
  ],
  stamps: [
    { density: 10, thickness: [0.8, 1.7], radius: [0.3, 0.65], focus: 0.25, pressure: 0.4 },
    { density: 0.6, thickness: [1.4, 2.6], radius: [0.3, 1.2] },
  ],
};
