// How the hand draws an arrow.
import type { Line } from '../geometry/routes/types.js';
import type { ArrowStrokes, Course } from './drawing.js';
import { lineOf, trackLine, type Track } from './track.js';
import type { Brush, Style } from './types.js';

/** The longest that a shaft runs dry, in its own widths: it must still be there when it meets its head. */
const DRY_WIDTHS = 3;
/** Tells the heads' noise from the shaft's. */
const FIRST_HEAD_ID = 16;

/** A broad brush is made for frames. At its full width an arrow would be all head. */
export const usualThickness = ({ thickness }: Brush): number => Math.min(thickness, 4 + thickness / 4);

/** The pieces either side of a label share one run of noise, so that they read as one line. */
function shaftTracks(pieces: readonly Line[]): Track[] {
  let passed = 0;
  return pieces.map((piece) => {
    const line = lineOf(piece);
    const { spots } = trackLine(line);
    for (const spot of spots) spot.u += passed;
    passed += line.length;
    // The hand aims at both ends, as it does at a corner, so that the shaft meets its heads.
    spots[0].sharp = true;
    spots.at(-1)!.sharp = true;
    return { spots, id: 0 };
  });
}

/** A head is small, and is drawn with more care: unbroken, steadier, and more even in width. */
function headStyleOf(style: Style, isFilled: boolean): Style {
  const { brush, wobble, taper } = style;
  return {
    ...style,
    dash: [0, 0],
    wobble: wobble / 2,
    taper: isFilled ? 0 : taper / 3,
    brush: { ...brush, cross: 0, dry: 0, wet: 0, swell: brush.swell / 2, chisel: brush.chisel / 2, merge: 1 },
  };
}

/**
 * A shaft is too short for a full swell, which would make one arrow bold and the next faint. It keeps its width up to
 * a head. A second pass stays close, or it would read as a second arrow.
 */
function shaftStyleOf(style: Style, hasHead: boolean): Style {
  const { brush, wobble, passes } = style;
  const [entry, exit] = brush.taper;
  const dry = Math.min(brush.dry, DRY_WIDTHS * brush.thickness);
  return {
    ...style,
    wobble: passes > 1 ? wobble / 2 : wobble,
    brush: { ...brush, cross: 0, dry, swell: brush.swell / 2, taper: [entry, hasHead ? 0 : exit] },
  };
}

export function arrowCourse({ shaft, heads, isFilled }: ArrowStrokes, style: Style): Course {
  return {
    tracks: shaftTracks(shaft),
    style: shaftStyleOf(style, heads.length > 0),
    next: {
      tracks: heads.map((line, i) => ({ ...trackLine(lineOf(line)), id: FIRST_HEAD_ID + i })),
      style: headStyleOf(style, isFilled),
    },
  };
}
