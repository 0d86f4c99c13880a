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
  /** Between two such passes. Both are in the coat's own thicknesses. */
  spacing?: number;
}

export interface Edging {
  coats: Coat[];
  /** Where the whole middle begins, and over what width outside that the coats fade into it. */
  middle: number;
  fade: number;
  /** What changes in how the medium is held. */
  hold?(style: Style): Partial<Brush>;
}

/** The side of a stick, which touches only the tops of the paper's tooth. */
const RUBBING = complete({
  thickness: 10,
  wobble: 3,
  swell: 0.4,
  frequency: 0.04,
  rough: 2,
  taper: [20, 26],
  dry: 24,
  stamps: [
    {
      density: 16,
      thickness: [0.8, 1.2],
      radius: [0.25, 0.6],
      stretch: 2,
      rough: 0.5,
      tooth: 0.66,
      grid: 1.1,
      pressure: 1,
      opacity: 0.4,
    },
  ],
});

/** Dust that a thumb has dragged out. */
const SMUDGE = complete({
  thickness: 10,
  wobble: 3,
  swell: 0.5,
  frequency: 0.04,
  cap: 1,
  dry: 30,
  ribbons: [
    { count: 4, width: 0.22, spread: 0.55, drift: 0.3, vary: 1.2, soft: 0.5, pressure: 0.6, opacity: 0.2 },
  ],
  stamps: [{ density: 9, radius: [0.25, 0.5], tooth: 0.6, grid: 1.2, pressure: 1, opacity: 0.25 }],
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
  hold: ({ brush }) => ({ wet: 0, chisel: brush.chisel / 4 }),
};

/** The last of a brush's paint, which catches in streaks on the paper's tooth. */
const DRAG = complete({
  thickness: 10,
  wobble: 0.8,
  swell: 0.06,
  frequency: 0.03,
  dry: 26,
  ribbons: [
    {
      count: 13,
      width: 0.025,
      spread: 0.9,
      drift: 0.03,
      vary: 1.2,
      frequency: 0.03,
      rough: 0.1,
      pressure: 1.1,
      opacity: 0.8,
    },
  ],
  stamps: [
    {
      density: 4,
      thickness: [0.9, 1.1],
      radius: [0.25, 0.6],
      stretch: 13,
      rough: 0.3,
      tooth: 0.9,
      grid: 1.1,
      pressure: 2,
    },
    {
      density: 12,
      thickness: [0.9, 1.1],
      radius: [0.25, 0.6],
      stretch: 1.8,
      rough: 0.5,
      tooth: 0.8,
      grid: 1.4,
      pressure: 1.6,
      opacity: 0.9,
    },
  ],
});

/** A flat brush that runs dry. Its passes are of very different lengths, and break up before they end. */
const DRY: Edging = {
  coats: [
    { depth: -0.05, density: 1, width: 0.8, brush: DRAG, turn: -3, slack: 2.6, spacing: 0.8 },
    { depth: 0.25, density: 1.8, brush: DRAG, turn: 2, slack: 1.6 },
    { depth: 0.5, density: 1.4, turn: 0, slack: 2.2, spacing: 0.8 },
    { depth: 0.75, density: 3, turn: 3 },
  ],
  middle: 1.55,
  fade: 0.65,
  hold: (style) => ({
    wet: 0,
    chisel: style.brush.chisel / 4,
    dry: along(1.5, style),
    taper: [0, 0],
    ribbons: style.brush.ribbons.map((ribbon) => ({ ...ribbon, rough: ribbon.rough + 0.14 })),
  }),
};

/** A stick shades the shape in on a slant: with its side, and then in single lines with its tip. */
const STICK: Edging = {
  coats: [
    { depth: 0.22, density: 1.3, width: 1.1, brush: SMUDGE, turn: -20, slack: 3, spacing: 0.7 },
    { depth: -0.1, density: 1.8, width: 0.9, brush: RUBBING, turn: -27, slack: 4 },
    { depth: -0.3, density: 1, width: 0.16, turn: -33, slack: 45, spacing: 3 },
    { depth: -0.2, density: 1.3, width: 0.42, turn: -14, slack: 14, spacing: 2 },
    { depth: 0, density: 1, width: 0.75, turn: -42, slack: 5.5, spacing: 1.1 },
    { depth: 0.8, density: 2, turn: -30, slack: 2 },
  ],
  middle: 1.9,
  fade: 0.9,
  hold: (style) => ({ cap: 0, dry: along(2.5, style), taper: [along(2, style), along(3, style)] }),
};

const laps = (...depths: number[]): Coat[] => depths.map((depth) => ({ depth, density: 1 }));

/** Any other round brush goes round the shape, since its ends would make scallops. */
const ROUND: Edging = {
  coats: laps(0, 0.1, 0.3),
  middle: 0.7,
  fade: 0.9,
  hold: ({ brush }) => ({ wobble: 4 * brush.wobble }),
};

/** A line that swells has no grain to show. Its laps lie side by side, so that paper shows between them where they thin. */
const SWELLING: Edging = {
  coats: [
    { depth: 0, density: 1, width: 0.7 },
    { depth: 0.7, density: 1, width: 0.9 },
    { depth: 1.15, density: 1 },
  ],
  middle: 1.3,
  fade: 0.6,
  hold: ({ brush }) => ({
    wobble: 4 * brush.wobble,
    frequency: Math.max(brush.frequency, 0.04),
    rough: brush.rough + 0.1 * brush.thickness,
  }),
};

/** So does a brush that closes its line exactly, such as a rule or a garland. */
const EXACT: Edging = { coats: laps(0, 0.09, 0.18), middle: 0.3, fade: 0.25 };

/** A block or a sponge prints the shape, and its ink starves toward the edge. Rims would show as lines within that. */
const PRINTED: Edging = {
  coats: [
    { depth: 0, density: 0.75 },
    { depth: 0.3, density: 0.55 },
    { depth: 0.6, density: 0.9 },
  ],
  middle: 0.9,
  fade: 0.9,
  hold: ({ brush }) => ({ ribbons: brush.ribbons.filter(({ spread }) => !spread) }),
};

/** A brush that runs together where it overlaps lays washes, and not coats. */
export const isWet = ({ overshoot, merge }: Brush): boolean => overshoot > 0 && merge > 0;

export function edgingOf({ overshoot, cap, dry, swell, ribbons, stamps }: Brush): Edging {
  const hasGrain = stamps.some(({ tooth }) => tooth);
  if (!overshoot) return hasGrain ? PRINTED : EXACT;
  if (hasGrain && ribbons.every(({ opacity }) => opacity < 0.25)) return STICK;
  if (!cap) return dry ? DRY : FLAT;
  return swell > 0.5 ? SWELLING : ROUND;
}
