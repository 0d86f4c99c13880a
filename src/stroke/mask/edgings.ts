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
  taper: [0, 26],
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

/** A stick shades the shape in on a slant: with its side, and then in single lines with its tip. */
const STICK: Edging = {
  coats: [
    { depth: -0.1, density: 1.8, width: 0.9, brush: RUBBING, turn: -27, slack: 2.6 },
    { depth: -0.4, density: 0.8, width: 0.09, turn: -47, slack: 40, spacing: 5 },
    { depth: -0.15, density: 0.7, width: 0.26, turn: -29, slack: 16, spacing: 1.9 },
    { depth: 0.15, density: 0.55, width: 0.65, turn: -38, slack: 4.5 },
    { depth: 0.75, density: 1.7, turn: -30, slack: 1.8 },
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

/** A brush that runs together where it overlaps lays washes, and not coats. */
export const isWet = ({ overshoot, merge }: Brush): boolean => overshoot > 0 && merge > 0;

export function edgingOf({ overshoot, cap, swell, ribbons, stamps }: Brush): Edging {
  if (!overshoot) return EXACT;
  const isDry = stamps.some(({ tooth }) => tooth) && ribbons.every(({ opacity }) => opacity < 0.25);
  if (isDry) return STICK;
  if (!cap) return FLAT;
  return swell > 0.5 ? SWELLING : ROUND;
}
