import type { BrushData, Stamp } from '../types.js';

/** One load of the brush is four shapes in one box: its shadow, its slab of paint, the furrows in that, and their lit crests. */
const BOX = 'M-52-30M52 30';
const SHADOW = 'M-44-18l-7 12 2 9-2 10 6 10 13 5 26-1 34-6L0 0z';
const SLAB =
  'M-41-22q-8 5-6 12t-1 12 2 13 16 9q18 3 34-2t36-3q6-3-6-6 22-1 20-6t-16-3q14-5 6-9-12-1-4-6-14-7-38-6t-43-5z';
const FURROWS =
  'M-39-17q21-6 63-1q-42 2-63 0zM-43-13q29-5 89 1q-60-3-89 0zM-44-6q31-7 93-1q-62-3-93 0z' +
  'M-38-2q23-4 71-1q-48-2-71 0zM-36 6q23 3 69 1q-46 5-69 0zM-43 10q23 2 70 1q-47 4-70 0z' +
  'M-38 18q19-2 59 1q-40 2-59 0z';
/** The first is the lip that the brush pushed up as it landed. */
const CRESTS =
  'M-41-22l-6 6 1 6-3 5 2 7 2-7 3-6 0-5 4-3 24-5-12-1zM-43-20q22-7 66 1q-44-3-66 0z' +
  'M-44-16q28-3 85 1q-57 1-85 0zM-43-9q18-3 54 1q-36 3-54 0zM-42-5q23 0 70 1q-47 2-70 0z' +
  'M-44 3q28 2 85-1q-57 4-85 0zM-38 7q25 0 77 0q-52 4-77 0zM-36 15q23 1 70-1q-47 5-70 0z';

function load(own: Partial<Stamp>): Partial<Stamp>[] {
  const placing = { thickness: [0.3, 0.6], rough: 0.3, spin: 7, grow: 1, ...own } as const;
  return [
    { ...placing, path: BOX + SHADOW, tone: [-0.5, -0.5], opacity: 0.3 },
    { ...placing, path: BOX + SLAB, tone: [-0.06, 0.12] },
    { ...placing, path: BOX + FURROWS, tone: [-0.55, -0.35], opacity: 0.65 },
    { ...placing, path: BOX + CRESTS, tone: [0.35, 0.62], opacity: 0.7 },
  ];
}

/** Thick oil paint: lit ridges and shaded furrows, with a lump where each load begins. */
export const impasto: BrushData = {
  thickness: 16,
  wobble: 1.2,
  swell: 0.15,
  frequency: 0.03,
  rough: 1,
  cap: 1,
  overshoot: 12,
  stray: 2,
  ribbons: [
    { width: 0.82, rough: 0.1, tone: [-0.08, -0.08] },
    {
      count: 4,
      width: 0.04,
      spread: 0.7,
      drift: 0.1,
      vary: 1.8,
      frequency: 0.05,
      tone: [0.3, -0.45],
      opacity: 0.7,
    },
  ],
  stamps: [
    ...load({ step: 23, density: 0.85, radius: [14, 19], stretch: 1.15 }),
    ...load({ step: 31, density: 0.7, radius: [8, 13], stretch: 1.5, thickness: [0.5, 0.8] }),
  ],
};
