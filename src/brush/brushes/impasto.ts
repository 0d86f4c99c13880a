import type { BrushData } from '../types.js';

/** A lump is four shapes in one box: its body, and on that its shade, its light and a glint. */
const BOX = 'M-20-12M20 12';
const BODY = 'M16-8L6-6 18-3 8 0 20 3 7 5 14 8C0 9-6 13-13 11-21 8-21-6-14-10-8-13 0-9 16-8z';
const SHADE =
  'M14 8C0 9-6 13-13 11-18 9-20 3-19-2-17 3-15 6-11 7-6 8 0 7 14 8zM-9-3Q0-5 14-3.5 0-3-9-3zM-10 3Q0 1 17 3 0 3.5-10 3z';
const LIGHT =
  'M-15 3C-17-4-14-9-8-9.5Q0-9 12-7.5C0-7-10-6-12-2Q0-3 12-1-6 1-15 3zM-9 5Q0 3.5 10 5 0 6.5-9 5z';
const GLINT = 'M-14.5-1C-15-6-11-9.5-3-8.5-9-7.5-12.5-6-14.5-1zM-8-1Q-3-2.5 4-1.5-3-.8-8-1z';
/** A ridge is a lit crest beside a furrow. */
const CREST = 'M-20 0Q-6-4.5 20-.5-4-1-20 0z';
const FURROW = 'M-20 0Q-4-1 20-.5-6 3-20 0z';
const RIDGE = { step: 7.5, thickness: [0.75, 0.85], radius: [7, 14], spin: 7, grow: 1 } as const;
const LOAD = {
  step: 47,
  density: 0.8,
  thickness: [0, 0.25],
  radius: [13, 17],
  rough: 0.3,
  spin: 7,
  grow: 1,
} as const;

/** Thick oil paint: lit ridges and shaded furrows, with a lump where each load begins. */
export const impasto: BrushData = {
  thickness: 16,
  wobble: 1.2,
  swell: 0.22,
  frequency: 0.03,
  rough: 1.5,
  cap: 1,
  overshoot: 24,
  stray: 3,
  ribbons: [
    { rough: 0.08, tone: [-0.18, -0.18] },
    {
      count: 3,
      width: 0.2,
      spread: 0.6,
      drift: 0.25,
      vary: 0.9,
      frequency: 0.04,
      soft: 0.16,
      tone: [0.08, 0.25],
    },
    {
      count: 2,
      width: 0.07,
      spread: 0.32,
      drift: 0.25,
      vary: 1.8,
      frequency: 0.04,
      soft: 0.1,
      tone: [-0.55, -0.4],
      opacity: 0.8,
    },
  ],
  stamps: [
    { ...RIDGE, path: BOX + FURROW, tone: [-0.5, -0.3], opacity: 0.55 },
    { ...RIDGE, path: BOX + CREST, tone: [0.3, 0.7], opacity: 0.7 },
    {
      density: 0.24,
      thickness: [0.6, 0.8],
      radius: [0.25, 0.55],
      stretch: 3.5,
      rough: 0.6,
      tone: [0.7, 0.95],
    },
    { ...LOAD, path: BOX + BODY, tone: [0.04, 0.04] },
    { ...LOAD, path: BOX + SHADE, tone: [-0.55, -0.45], opacity: 0.55 },
    { ...LOAD, path: BOX + LIGHT, tone: [0.3, 0.4], opacity: 0.85 },
    { ...LOAD, path: BOX + GLINT, tone: [0.85, 0.9] },
  ],
};
