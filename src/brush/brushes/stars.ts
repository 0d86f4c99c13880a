import type { BrushData } from '../types.js';

/** The moves keep its centre in the middle of the box. */
const STAR = 'M-20-20M20 20M0-20L5-7 19-6 8 3 12 16 0 9-12 16-8 3-19-6-5-7z';
const SPARKLE = 'M0-9Q1-1 9 0 1 1 0 9-1 1-9 0-1-1 0-9z';

/** Scattered stars of mixed size and turn, with specks between. */
export const stars: BrushData = {
  thickness: 14,
  wobble: 0.8,
  cap: 1,
  stamps: [
    { path: STAR, step: 19, thickness: [0.2, 0.6], radius: [4.6, 8.5], spin: 36, grow: 1, tone: [0.15, 0] },
    {
      path: SPARKLE,
      step: 13,
      density: 0.7,
      thickness: [0.8, 1.3],
      radius: [1.8, 4],
      spin: 20,
      grow: 1,
      tone: [0.3, 0],
    },
    { density: 0.45, thickness: [0.4, 1.2], radius: [0.45, 1] },
  ],
};
