// How the hand draws an arrow.
import type { Line } from '../geometry/routes/types.js';
import type { Pass } from './hand.js';
import { makePasses } from './passes.js';
import { lineOf, trackLine, type Track } from './track.js';
import type { Brush, Style } from './types.js';

/** The longest that a shaft tapers or runs dry, in its own widths: it must still be there when it meets its head. */
const FADE_WIDTHS = 3;
/** Tells the heads' noise from the shaft's. */
const FIRST_HEAD_ID = 16;

/** A broad brush is made for frames. At its full width an arrow would be all head. */
export const usualThickness = ({ thickness }: Brush): number => Math.min(thickness, 4 + thickness / 4);

/** The hand aims at both ends of a shaft, so that it meets its heads. */
function shaftTrack(line: Line): Track {
  const track = trackLine(lineOf(line));
  track.spots[0].sharp = true;
  track.spots.at(-1)!.sharp = true;
  return track;
}

export function arrowPasses(shaft: readonly Line[], heads: readonly Line[], style: Style): Pass[] {
  const { brush } = style;
  const fade = FADE_WIDTHS * brush.thickness;
  const shaftStyle: Style = {
    ...style,
    brush: { ...brush, cross: 0, stray: 0, taper: [brush.taper[0], 0], dry: Math.min(brush.dry, fade) },
  };
  const headStyle: Style = {
    ...style,
    dash: [0, 0],
    wobble: style.wobble / 2,
    taper: style.taper / 3,
    brush: { ...brush, cross: 0, dry: 0, wet: 0, swell: brush.swell / 2, chisel: brush.chisel / 2, merge: 1 },
  };
  const headTracks = heads.map((line, i) => ({ ...trackLine(lineOf(line)), id: FIRST_HEAD_ID + i }));
  return [...makePasses(shaft.map(shaftTrack), shaftStyle), ...makePasses(headTracks, headStyle)];
}
