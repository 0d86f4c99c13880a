import type { BrushData } from '../types.js';

/** The first move puts the stalk's foot in the middle of the box, and so on the stem. The last part is the midrib. */
const LEAF = 'M-40 0M0-.8H8C12-12 28-11 40 0 28 10 13 12 8 .8H0zM11 0Q20 1.6 33 0 20-1.2 11 0z';
const SPRIG = {
  path: LEAF,
  thickness: [0, 0],
  radius: [12.5, 17],
  spin: 17,
  grow: 1,
  tone: [0.25, -0.12],
} as const;

/** A stem with leaves to either side, at varied sizes and angles. */
export const leaves: BrushData = {
  thickness: 14,
  wobble: 1.8,
  frequency: 0.03,
  swell: 0.12,
  cap: 1,
  merge: 1,
  ribbons: [{ width: 0.11, vary: 0.2, tone: [-0.2, -0.2] }],
  stamps: [
    { ...SPRIG, step: 17, angle: 46 },
    { ...SPRIG, step: 19, angle: -46 },
  ],
};
