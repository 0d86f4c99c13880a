import type { BrushData, Stamp } from '../types.js';

/** A place in one load of the brush: from 0 where it landed to 100 where it lifted, and from -100 to 100 across. */
type Place = [along: number, across: number];
/** A ridge or a furrow: where it starts and ends, how far across it lies, and its width. */
type Streak = [from: number, to: number, across: number, width: number];

/** The control points of a load's outline: a round lump, which is dragged out into fingers. */
// prettier-ignore
const SLAB: Place[] = [
  [-1, 22], [4, -12], [1, -62], [14, -108], [50, -100], [98, -104], [76, -52], [108, -26], [82, 8], [102, 56], [68, 66], [78, 108], [36, 98], [7, 96],
];
// prettier-ignore
const SHADE: Streak[] = [
  [5, 66, 86, 34], [24, 92, 44, 13], [11, 52, 26, 16], [30, 84, -6, 9], [13, 94, -54, 17],
];
// prettier-ignore
const LIGHT: Streak[] = [
  [7, 70, -80, 28], [10, 48, -24, 20], [42, 100, -30, 11], [20, 76, 10, 9], [8, 68, 60, 14],
];
const GLOSS: Streak[] = [
  [9, 24, -86, 17],
  [29, 41, -84, 10],
  [13, 27, -26, 11],
];

/** Keeps the shapes of one load in one box. */
const BOX = 'M-120-70M120 70';

/** The wrist turns through a load, by `bend`, and the brush narrows as it lifts. */
function pointOf([along, across]: Place, bend: number): number[] {
  const x = along / 50 - 1;
  return [100 * x, bend * (x * x - 0.4) + 0.46 * across * (1 - 0.42 * (along / 100) ** 2)];
}

const textOf = (...points: number[][]): string => points.flat().map(Math.round).join(' ');
const midway = (from: number[], to: number[]): number[] => from.map((at, i) => (at + to[i]) / 2);

function slabPath(bend: number): string {
  const points = SLAB.map((place) => pointOf(place, bend));
  const curves = points.map((point, i) => textOf(point, midway(point, points[(i + 1) % points.length])));
  return `M${textOf(midway(points.at(-1)!, points[0]))}Q${curves.join(' ')}z`;
}

function streakPath([from, to, across, width]: Streak, bend: number): string {
  const [start, end] = [from, to].map((along) => pointOf([along, 0.8 * across], bend));
  const chord = midway(start, end);
  const [above, below] = [-0.5, 0.5].map((side) =>
    pointOf([0.58 * from + 0.42 * to, across + side * width], bend).map((at, i) => 2 * at - chord[i]),
  );
  return `M${textOf(start)}Q${textOf(above, end, below, start)}z`;
}

/** The lip that the brush pushed up as it landed, as a crescent that starts so far along. */
function lipPath(along: number, bend: number): string {
  const places: Place[] = [
    [along + 10, -80],
    [along - 8, -20],
    [along + 6, 72],
    [along - 2, -10],
    [along + 10, -80],
  ];
  const [start, ...rest] = places.map((place) => pointOf(place, bend));
  return `M${textOf(start)}Q${textOf(...rest)}z`;
}

function load(bend: number, own: Partial<Stamp>): Partial<Stamp>[] {
  const placing = { thickness: [0.2, 0.55], rough: 0.3, spin: 6, grow: 1, ...own } as const;
  const streaks = (list: Streak[]): string => BOX + list.map((streak) => streakPath(streak, bend)).join('');
  return [
    { ...placing, path: BOX + slabPath(bend), tone: [-0.1, 0.16] },
    { ...placing, path: streaks(SHADE) + lipPath(9, bend), tone: [-0.55, -0.35], opacity: 0.6 },
    { ...placing, path: streaks(LIGHT) + lipPath(3, bend), tone: [0.3, 0.5], opacity: 0.6 },
    { ...placing, path: streaks(GLOSS), tone: [0.7, 0.9], opacity: 0.75 },
  ];
}

/** Thick oil paint: lit ridges and shaded furrows, with a lump where each load begins. */
export const impasto: BrushData = {
  thickness: 16,
  wobble: 1.8,
  swell: 0.3,
  frequency: 0.03,
  rough: 1,
  cap: 1,
  overshoot: 12,
  stray: 2,
  ribbons: [
    { width: 0.76, rough: 0.07, tone: [-0.08, -0.08] },
    {
      count: 3,
      width: 0.06,
      spread: 0.56,
      drift: 0.16,
      vary: 1.2,
      frequency: 0.05,
      tone: [-0.5, -0.35],
      opacity: 0.6,
    },
    {
      count: 2,
      width: 0.06,
      spread: 0.36,
      drift: 0.2,
      vary: 1.4,
      frequency: 0.05,
      tone: [0.3, 0.5],
      opacity: 0.6,
    },
  ],
  stamps: [
    ...load(17, { step: 33, density: 0.9, radius: [16, 20], stretch: 1.3 }),
    ...load(-24, { step: 29, density: 0.8, radius: [11, 17], stretch: 1.25 }),
  ],
};
