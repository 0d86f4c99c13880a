import type { BrushData } from '../types.js';

/** A near-white core in a soft glow of the colour. */
export const neon: BrushData = {
  thickness: 5,
  wobble: 0.15,
  cap: 1,
  ribbons: [
    { soft: 3, opacity: 0.8 },
    { soft: 1.2, opacity: 0.7 },
    { width: 0.8, soft: 0.2, tone: [0.15, 0.15] },
    { width: 0.42, soft: 0.25, tone: [0.93, 0.93] },
  ],
};
