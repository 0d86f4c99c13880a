// The tracks of each kind of mark round, under or through a box.
import { vertices, type Insets } from '../geometry/box.js';
import { type Point } from '../geometry/outline.js';
import { flatten } from '../geometry/sample.js';
import { outlineOf } from '../geometry/shape.js';
import { around } from '../geometry/vector.js';
import { outward, tracksAlong, type Drawing, type Frame } from './drawing.js';
import type { Mark } from './kinds.js';
import { chance } from './noise.js';
import { lineOf, trackLine, type Track } from './track.js';

/** The exponent of a ring's superellipse. A hand's ring is a little fuller than an ellipse, and so closer to its word. */
const FULLNESS = 2.7;
/** A ring round words is made as full as this before it grows into their neighbours. */
const MOST_FULLNESS = 6;
/** As shares of a line's box: the room for a ring in the space beside a word, and between its line and the next. */
const ROOM_BESIDE = 0.13;
const ROOM_ABOVE = 0.04;
/** In pixels. Round small text there is never room, and a ring that kept to less would look like a box. */
const LEAST_ROOM = 6;
/** About this share of a line's box is bare above its letters, and below most of them. A ring may cross that. */
const BARE_SHARE = 0.16;
/** The least length of a bracket's arms, in pixels. */
const ARM = 6;

/** Two cubic curves in a unit square. */
const TICK = [
  [0.08, 0.52],
  [0.2, 0.6],
  [0.3, 0.73],
  [0.37, 0.88],
  [0.5, 0.58],
  [0.7, 0.3],
  [0.96, 0.08],
];

/** A taller highlight is laid in several rows. */
const WIDEST_ROW = 120;

/** How many rows highlight a frame, and how wide each is. */
export function highlightRows(
  { width, height }: Frame,
  offset: Insets,
  vertical: boolean,
): [count: number, width: number] {
  const depth = Math.max(vertical ? width + offset[1] + offset[3] : height + offset[0] + offset[2], 1);
  const count = Math.ceil(depth / WIDEST_ROW);
  return [count, (depth / count) * (count > 1 ? 1.08 : 0.95)];
}

/** The corners of the frame's box once it is moved out by `offset`, clockwise from the top left. */
const cornersOf = (frame: Frame, offset: Insets): Point[] =>
  vertices(frame, outward(offset)).map(([x, y]) => [x + frame.x, y + frame.y]);

/** The frame's own edge, on the given sides. A rim has none to tell apart. */
export const edgeOf = (frame: Frame, drawing: Drawing, sides: readonly boolean[] = []): Track[] =>
  frame.rim?.area.flatMap((outline) => tracksAlong(outline, frame, drawing, [])) ??
  tracksAlong(outlineOf(frame, outward(drawing.offset), true), frame, drawing, sides);

/** The lines of a rim may cross, and need not close. */
const linesOf = (frame: Frame, drawing: Drawing): Track[] | undefined =>
  frame.rim?.lines.flatMap(({ outline, closed }) =>
    closed
      ? tracksAlong(outline, frame, drawing, [])
      : trackLine(lineOf(outline.flatMap(flatten).map(([x, y]) => [x + frame.x, y + frame.y]))),
  );

/** A ring that fills the offset box, and grows from there until it clears the frame's corners, which a negative offset moves in. */
function ring(frame: Frame, { offset, style, rightToLeft, isText }: Drawing): Track[] {
  const [[left, top], , [right, bottom]] = cornersOf(frame, offset);
  const [centreX, centreY] = [(left + right) / 2, (top + bottom) / 2];
  let [a, b] = [Math.max(right - centreX, 1), Math.max(bottom - centreY, 1)];
  const clearance = style.thickness / 2 + 1;
  const insets = offset.map((length, side) =>
    Math.max(-length, side % 2 || !isText ? 0 : frame.height * BARE_SHARE),
  );
  const edge = (frame.rim?.area.flat() ?? outlineOf(frame, insets)).flatMap(flatten);
  let fullness = FULLNESS;
  const isOutside = ([x, y]: Point): boolean =>
    Math.abs((x + frame.x - centreX) / Math.max(a - clearance, 0.1)) ** fullness +
      Math.abs((y + frame.y - centreY) / Math.max(b - clearance, 0.1)) ** fullness >
    1;
  // It grows about as much each way, so that it keeps off the next word and the next line alike.
  const step = Math.max(a, b) / 200 + 0.25;
  const wide = (a / b) ** 0.1;
  const mostA = frame.width / 2 + Math.max(frame.height * ROOM_BESIDE, LEAST_ROOM);
  const mostB = frame.height / 2 + Math.max(frame.height * ROOM_ABOVE, LEAST_ROOM);
  while (edge.some(isOutside)) {
    const mayFill = isText && fullness < MOST_FULLNESS;
    const growsAcross = !mayFill || a + step * wide <= mostA;
    const growsDown = !mayFill || b + step / wide <= mostB;
    if (growsAcross) a += step * wide;
    if (growsDown) b += step / wide;
    if (!growsAcross && !growsDown) fullness += 0.1;
  }

  const start = -2.6 + 1.2 * chance(style.seed, 8);
  const lean = (chance(style.seed, 9) - 0.7) * Math.min(0.1, 5 / a) * style.wobble;
  const count = Math.ceil(8 * Math.sqrt(a + b));
  const points = Array.from({ length: count + 1 }, (_, i): Point => {
    const angle = start + (2 * Math.PI * (i % count)) / count;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const radius = (Math.abs(cos) ** fullness + Math.abs(sin) ** fullness) ** (-1 / fullness);
    const x = a * radius * cos * (rightToLeft ? -1 : 1);
    return [centreX + x, centreY + (b + Math.abs(lean) * a * 0.6) * radius * sin + x * lean];
  });
  return [{ ...trackLine(lineOf(points, true), true), mirrored: rightToLeft }];
}

const lineThrough = (points: Point[], { rightToLeft }: Drawing): Track =>
  trackLine(lineOf(rightToLeft ? points.toReversed() : points));

/** A line along the text, `share` of the way from its top to its bottom. It runs `past` both ends, and sags a little. */
function alongText(frame: Frame, drawing: Drawing, share: number, looseness: number, past = 0): Track {
  const [[left, top], , [right, bottom]] = cornersOf(frame, drawing.offset);
  const { seed, wobble } = drawing.style;
  const length = (drawing.vertical ? bottom - top : right - left) + 2 * past;
  const sag = (0.4 + 0.6 * chance(seed, 8)) * Math.min(length / 35, 3) * wobble * looseness;
  const points = Array.from({ length: 17 }, (_, i): Point => {
    const aside = sag * ((i / 8 - 1.15) ** 2 - 0.5);
    return drawing.vertical
      ? [right + (left - right) * share - aside, top - past + (length * i) / 16]
      : [left - past + (length * i) / 16, top + (bottom - top) * share + aside];
  });
  return lineThrough(points, drawing);
}

function brackets(frame: Frame, drawing: Drawing): Track[] {
  const corners = cornersOf(frame, drawing.offset);
  return drawing.sides.flatMap((drawn, side) => {
    const arm = Math.max(drawing.offset[side], ARM) * (side % 3 ? -1 : 1);
    const [from, to] = [corners[side], around(corners, side + 1)];
    const tip = ([x, y]: Point): Point => (side % 2 ? [x + arm, y] : [x, y + arm]);
    const points = [tip(from), from, to, tip(to)];
    return drawn ? trackLine(lineOf(side > 1 ? points.reverse() : points)) : [];
  });
}

/** A tick in the largest square at the middle of the box: a short stroke down, and a long one that flicks up. No script mirrors it. */
function check(frame: Frame, { offset }: Drawing): Track[] {
  const [[left, top], , [right, bottom]] = cornersOf(frame, offset);
  const side = Math.max(Math.min(right - left, bottom - top), 1);
  const points = TICK.map(([x, y]): Point => [
    (left + right) / 2 + (x - 0.5) * side,
    (top + bottom) / 2 + (y - 0.5) * side,
  ]);
  return [trackLine(lineOf(flatten(points)))];
}

export const TRACKS: Record<Mark, (frame: Frame, drawing: Drawing) => Track[]> = {
  box: (frame, drawing) => linesOf(frame, drawing) ?? edgeOf(frame, drawing, drawing.sides),
  circle: ring,
  underline: (frame, drawing) => [alongText(frame, drawing, 1, 1)],
  highlight(frame, drawing) {
    const [length] = highlightRows(frame, drawing.offset, drawing.vertical);
    // A slanted end must clear the letters, and a round one reaches out by itself.
    const { thickness, brush } = drawing.style;
    const past = Math.min(thickness * (0.2 - 0.45 * brush.cap), brush.slant || brush.chisel ? Infinity : 6);
    return Array.from({ length }, (_, i) => alongText(frame, drawing, (i + 0.5) / length, 0.5, past));
  },
  'strike-through': (frame, drawing) => [alongText(frame, drawing, 0.5, 0.7)],
  'crossed-off'(frame, drawing) {
    const corners = cornersOf(frame, drawing.offset);
    return [0, 1].map((i) => lineThrough([corners[i], corners[i + 2]], drawing));
  },
  bracket: brackets,
  check,
  none: () => [],
};
