import type { BrushData } from '../types.js';

const BLOT =
  'M27 3C17 2 12 12 22 20Q27 28 19 23C11 13 2 17 3 27Q2 36-1 27C0 17-10 13-20 27Q-28 33-24 24C-12 12-16 5-38 13Q-47 12-39 7' +
  'C-17 3-15-8-27-13Q-34-20-25-17C-14-9-12-12-28-28Q-32-37-24-32C-11-13 2-17 4-48Q9-56 11-47' +
  'C4-17 14-9 23-15Q31-18 24-12C15-8 17 0 27-1Q36 2 27 3z' +
  'M-31 36a4 4 0 1 1 0 1zM-51 13a4 4 0 1 1 0 1zM-35-39a3 3 0 1 1 0 1zM10-60a3 3 0 1 1 0 1z';
const DRIP = 'M-20 0Q4 0 12-4a4.4 4.4 0 1 1 0 8Q4 1-20 0z';
const DROP = 'M-1 0a1 1 0 0 1 2 0a1 1 0 0 1-2 0';

/** A thrown line: blots of very mixed size, with tails and satellites. */
export const splatter: BrushData = {
  thickness: 12,
  wobble: 2.2,
  swell: 0.3,
  frequency: 0.03,
  cap: 1,
  merge: 1,
  ribbons: [
    { width: 0.11, drift: 0.45, vary: 2, frequency: 0.045, pressure: 0.6 },
    { width: 0.03, drift: 0.8, vary: 2.5, frequency: 0.03 },
  ],
  stamps: [
    {
      path: BLOT,
      step: 34,
      density: 0.75,
      thickness: [0, 0.6],
      radius: [6, 17],
      rough: 0.4,
      spin: 180,
      grow: 1,
    },
    {
      path: DRIP,
      step: 15,
      density: 0.7,
      thickness: [0.2, 1.2],
      radius: [3.5, 11],
      rough: 0.5,
      spin: 28,
      grow: 1,
    },
    { path: DROP, step: 7, thickness: [0.3, 1.3], radius: [0.7, 3], rough: 0.3, grow: 1 },
    { density: 0.35, thickness: [0.8, 2.4], radius: [0.3, 0.9] },
  ],
};
