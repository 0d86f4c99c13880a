import type { BrushData } from '../types.js';

/** One turn of a strand is three shapes in one box, each lighter and narrower than the last. */
const BOX = 'M-16-10M16 10';
const STRAND = 'M-14 7C-6 5-6-10 7-10Q12-10 14-7C6-5 6 10-7 10Q-12 10-14 7z';
const BODY = 'M-12.5 7C-5.5 4-5.5-9.4 7-9.4Q10-9.4 12-8C3-6 3 8.6-8 8.6z';
const LIGHT = 'M-8 4.5C-3.5-1-2-8.4 8-8.6 1-6 0 1-8 4.5z';
const TWIST = { step: 7, thickness: [0, 0], radius: [7.4, 7.4], grow: 1 } as const;

/** Twisted strands, each lit on one side. */
export const rope: BrushData = {
  thickness: 9,
  wobble: 0.7,
  cap: 1,
  ribbons: [{ width: 0.74, tone: [-0.6, -0.6] }],
  stamps: [
    { ...TWIST, path: BOX + STRAND, tone: [-0.3, -0.25] },
    { ...TWIST, path: BOX + BODY, tone: [0.05, 0.15] },
    { ...TWIST, path: BOX + LIGHT, tone: [0.45, 0.6] },
  ],
};
