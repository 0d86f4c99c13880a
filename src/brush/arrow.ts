// How the hand draws an arrow.
import type { Line } from '../geometry/routes/types.js';
import type { ArrowStrokes, Course } from './drawing.js';
import { ease, within } from './noise.js';
import { gapOf, lineOf, trackLine, type Track } from './track.js';
import type { Brush, Style } from './types.js';

/** The longest that a shaft runs dry, in its own widths: it must still be there when it meets its head. */
const DRY_WIDTHS = 3;
/** Tells the heads' noise from the shaft's. */
const FIRST_HEAD_ID = 16;
/** A barb's end loses this share of its width, in a brush that tapers over so many pixels or more. */
const MOST_THINNING = 0.55;
const LONG_TAPER = 60;
/** The share of their size that a shaft's shapes keep inside a head. */
const CROWDED = 0.6;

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

/** Whether the eye sees its line as a row of things, such as leaves or stars, with no broad ribbon under them. */
const isOpenRow = ({ stamps, ribbons }: Brush): boolean =>
  stamps.some(({ path }) => path) && ribbons.every(({ width }) => width < 0.5);

/** Near a head's strokes, a shaft's shapes would make a bush of it. So they shrink there. */
function makeRoom(shaft: Track[], heads: readonly Line[], thickness: number): void {
  const marks = heads.flatMap((line) => trackLine(lineOf(line)).spots);
  for (const spot of shaft.flatMap(({ spots }) => spots)) {
    const nearest = marks.reduce((least, mark) => Math.min(least, gapOf(spot, mark)), Infinity);
    spot.force *= within([CROWDED, 1], ease(nearest / thickness - 1.5));
  }
}

/** A tapering brush would start one barb blunt and end the other fine. So both thin alike from the middle. */
function openHeadTracks(line: Line, id: number, { brush, taper }: Style): Track[] {
  const { spots } = trackLine(lineOf(line));
  const length = spots.at(-1)!.u;
  const thinning = MOST_THINNING * Math.min((taper * Math.max(...brush.taper)) / LONG_TAPER, 1);
  for (const spot of spots) spot.force *= 1 - thinning * ((2 * spot.u) / length - 1 || 0) ** 2;
  if (!isOpenRow(brush)) return [{ spots, id }];
  // Shapes point along their line, so each half starts at the middle.
  const { x, y } = lineOf(line).spotAt(length / 2, 0, 0);
  return [line[0], line.at(-1)!].map((end) => ({ ...trackLine(lineOf([[x, y], end])), id }));
}

/** A head is small, and is drawn with more care: unbroken, steadier, and even in width. */
function headStyleOf(style: Style): Style {
  const { brush, wobble } = style;
  return {
    ...style,
    dash: [0, 0],
    wobble: wobble / 2,
    taper: 0,
    isNeat: true,
    brush: {
      ...brush,
      cross: 0,
      dry: 0,
      wet: 0,
      swell: brush.swell / 8,
      rough: brush.rough / 2,
      chisel: brush.chisel / 2,
      merge: 1,
    },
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
  const tracks = shaftTracks(shaft);
  if (isOpenRow(style.brush)) makeRoom(tracks, heads, style.thickness);
  return {
    tracks,
    style: shaftStyleOf(style, heads.length > 0),
    next: {
      tracks: heads.flatMap((line, i) =>
        isFilled
          ? { ...trackLine(lineOf(line)), id: FIRST_HEAD_ID + i }
          : openHeadTracks(line, FIRST_HEAD_ID + i, style),
      ),
      style: headStyleOf(style),
    },
  };
}
