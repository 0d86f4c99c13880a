// How the edge of a solid mask is built up, for each kind of brush.
import { complete } from '../../brush/fields.js';
import { scaleOf } from '../../brush/style.js';
import type { Brush, Style } from '../../brush/types.js';

/** Lengths are in thicknesses. */
export interface Coat {
  depth: number;
  /** These multiply the stroke's own. */
  density: number;
  width?: number;
  /** In place of the medium. */
  brush?: Brush;
  /** It is passes across the shape at this many degrees from the fill's angle. Without that it goes round the shape. */
  turn?: number;
  /** How far short of the edge such a pass may stop. */
  slack?: number;
}

export interface Edging {
  coats: Coat[];
  /** Where the whole middle begins, and over what width outside that the coats fade into it. */
  middle: number;
  fade: number;
  /** What changes in how the medium is held. */
  hold?(style: Style): Partial<Brush>;
}

const BLOT =
  'M64-8Q83 7 64 11 44 14 49 37 54 59 38 54 23 49 10 62-2 75-9 63-17 50-33 51-49 52-51 34-52 16-68 8' +
  '-83-1-66-9-48-17-48-29-48-40-35-44-21-47-8-59 5-70 13-59 21-48 32-50 43-52 44-37 45-22 64-8';

/** Colour that has crept into wet paper: a soft cloud, faint blooms over that, and grains that have settled. */
const BLEED = complete({
  thickness: 10,
  wobble: 6,
  swell: 0.55,
  frequency: 0.03,
  ribbons: [
    { count: 3, width: 0.5, drift: 0.6, vary: 1.6, frequency: 0.05, rough: 0.25, soft: 0.4, opacity: 0.2 },
  ],
  stamps: [
    {
      path: BLOT,
      step: 3.2,
      thickness: [0.2, 0.9],
      radius: [3, 8],
      rough: 0.7,
      spin: 180,
      grow: 1,
      pressure: 1.2,
      opacity: 0.06,
    },
    {
      density: 7,
      thickness: [0.9, 1.2],
      radius: [0.3, 0.7],
      rough: 0.5,
      tooth: 0.6,
      grid: 2,
      pressure: 1,
      opacity: 0.16,
    },
  ],
});
/** Where the paint lay thick. It runs far out in some places, and hardly at all in others. */
const POOL = complete({
  thickness: 10,
  wobble: 6,
  swell: 0.75,
  frequency: 0.04,
  rough: 2,
  ribbons: [{ count: 3, width: 0.55, drift: 0.35, vary: 0.6, frequency: 0.07, soft: 0.3, opacity: 0.6 }],
  stamps: [
    {
      path: BLOT,
      step: 4,
      thickness: [0.4, 0.9],
      radius: [2.5, 5.5],
      rough: 0.7,
      spin: 180,
      grow: 1,
      opacity: 0.1,
    },
  ],
});

/** Dust that a thumb has rubbed out. */
const SMUDGE = complete({
  thickness: 10,
  wobble: 3,
  swell: 0.5,
  frequency: 0.04,
  ribbons: [{ count: 2, width: 0.5, drift: 0.5, vary: 1.2, frequency: 0.05, soft: 0.6, opacity: 0.2 }],
  stamps: [
    {
      density: 5,
      thickness: [1, 1.5],
      radius: [0.25, 0.5],
      tooth: 0.6,
      grid: 1.2,
      pressure: 1,
      opacity: 0.25,
    },
  ],
});

/** A length along the stroke, from thicknesses to the brush's own measure. */
const along = (thicknesses: number, style: Style): number => (thicknesses * style.thickness) / scaleOf(style);

/** A flat brush or a pencil paints across the shape, and the edge is where its passes end. */
const FLAT: Edging = {
  coats: [
    { depth: 0, density: 0.45, width: 0.6, turn: -2 },
    { depth: 0.1, density: 1, turn: 0 },
    { depth: 0.4, density: 2, turn: 3 },
  ],
  middle: 1.15,
  fade: 0.65,
  hold: (style) => ({
    wet: 0,
    chisel: style.brush.chisel / 4,
    ...(style.brush.dry && { dry: along(1.8, style), taper: [along(4, style), 0] }),
  }),
};

/** A stick shades the shape in on a slant, with a lighter touch toward the edge, and smudges. */
const STICK: Edging = {
  coats: [
    { depth: 0.6, density: 1, width: 1.3, brush: SMUDGE },
    { depth: 0, density: 0.22, width: 0.55, turn: -30, slack: 5 },
    { depth: 0.3, density: 0.45, width: 0.7, turn: -38, slack: 3.5 },
    { depth: 0.85, density: 1.6, turn: -26, slack: 1.5 },
  ],
  middle: 1.9,
  fade: 0.9,
  hold: (style) => ({ cap: 0, dry: along(2.5, style), taper: [0, along(3, style)] }),
};

/** A wash bleeds into the paper, and only here and there dries to a rim. */
const WET: Edging = {
  coats: [
    { depth: 0.3, density: 1, width: 1.15, brush: BLEED },
    { depth: 0.25, density: 0.4 },
    { depth: 0.95, density: 1, width: 1.6, brush: POOL },
  ],
  middle: 1.3,
  fade: 0.9,
  hold: ({ brush }) => ({
    wobble: 5 * brush.wobble,
    ribbons: brush.ribbons.map((ribbon) => ({
      ...ribbon,
      vary: 2 * ribbon.vary,
      rough: ribbon.rough + 0.25,
    })),
  }),
};

const laps = (...depths: number[]): Coat[] => depths.map((depth) => ({ depth, density: 1 }));

/** Any other round brush goes round the shape, since its ends would make scallops. */
const ROUND: Edging = {
  coats: laps(0, 0.1, 0.3),
  middle: 0.7,
  fade: 0.9,
  hold: ({ brush }) => ({ wobble: 4 * brush.wobble }),
};

/** So does a brush that closes its line exactly, such as a rule or a garland. */
const EXACT: Edging = { coats: laps(0, 0.09, 0.18), middle: 0.3, fade: 0.25 };

export function edgingOf({ overshoot, cap, merge, ribbons, stamps }: Brush): Edging {
  if (!overshoot) return EXACT;
  if (merge) return WET;
  const isDry = stamps.some(({ tooth }) => tooth) && ribbons.every(({ opacity }) => opacity < 0.25);
  if (isDry) return STICK;
  return cap ? ROUND : FLAT;
}
