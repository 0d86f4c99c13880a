import type { BrushData } from '../types.js';

/** Short, slightly uneven threads with a twist of light and shade. */
export const stitch: BrushData = {
  thickness: 2.8,
  wobble: 0.4,
  swell: 0.1,
  cap: 1,
  dash: [12, 5],
  ribbons: [{ tone: [-0.25, -0.25] }, { width: 0.55, soft: 0.2 }],
  stamps: [
    {
      step: 2.6,
      density: 1,
      thickness: [0, 0],
      radius: [0.55, 0.55],
      stretch: 3,
      angle: 45,
      grow: 1,
      tone: [0.75, 0.42],
    },
  ],
};
