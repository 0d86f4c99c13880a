import type { Outline, Point } from '../geometry/outline.js';
import { flatten } from '../geometry/sample.js';
import { around, clamp } from '../geometry/vector.js';
import { ease, type Address } from './noise.js';

/** Pixels between the spots of a track. */
export const SPACING = 4;

/** A place on a path. */
export interface Spot extends Address {
  x: number;
  y: number;
  /** Multiplies the stroke's width. */
  force: number;
  /** From 0 near a corner to 1 in the middle of a long side, where the arm swings freely. */
  bow: number;
  /** It is the point of a sharp corner. */
  sharp: boolean;
}

/** What the hand follows. */
export interface Track {
  spots: Spot[];
  /** For a closed track, the indices near which the hand may start: a box has one for each corner. */
  starts?: number[];
  /** Its noise goes by this number in place of its place in the list. */
  id?: number;
  /** It is one of many quick strokes, as in hatching. */
  quick?: boolean;
  /** It runs anticlockwise, so its outside is on the right. */
  mirrored?: boolean;
}

/** A polyline. Each point is `[x, y]` or `[x, y, pressure]`. */
export type Polyline = readonly (readonly number[])[];

interface Line {
  /** How far along each point is. */
  reached: number[];
  length: number;
  /** A sharp corner within half a `spacing` draws the spot to it. */
  spotAt(along: number, spacing: number, u: number, v?: number, blend?: number, bow?: number): Spot;
}

/** The middle of a corner: how far along the line it is, its noise address, and half of the corner's length. */
interface Anchor {
  along: number;
  u: number;
  half: number;
}

/** Keeps each corner's noise apart from the others'. A multiple of every length that marks are grouped by. */
const CORNER_STRIDE = 96_000;
const FADE = 30;
/** On a long side a corner's own noise reaches this much further, so that what is near the corner only moves with it. */
const CORNER_MARGIN = 18;
/** A fade moves in steps of this many pixels as its side grows, so that between steps its marks are reused. */
const FADE_STEP = 12;
/** A side starts to bow this many pixels from its corner, and is fully bowed so many later. */
const BOW = { from: 250, over: 200 };

/** The cosine of the least turn that counts as a sharp corner: 40°. */
const SHARP = 0.77;

export const spotOf = (x: number, y: number, u: number): Spot => ({
  x,
  y,
  u,
  v: 0,
  blend: 0,
  force: 1,
  bow: 0,
  sharp: false,
});

export const gapOf = (from: Spot, to: Spot): number => Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);

/** How far along each spot is. */
export function distancesOf(spots: readonly Spot[]): number[] {
  const distances = [0];
  for (let i = 1; i < spots.length; i++) distances.push(distances[i - 1] + gapOf(spots[i - 1], spots[i]));
  return distances;
}

/** Spots are asked for in runs, so each search starts from the last. A `closed` line must end where it starts. */
export function lineOf(points: Polyline, closed?: boolean): Line {
  const reached = [0];
  const corners: number[] = [];
  let [headingX, headingY] = [0, 0];
  // A closed line takes its first step again, to find the turn at its start.
  for (let i = 1; i < points.length + (closed && points.length > 1 ? 1 : 0); i++) {
    const to = points[i] ?? points[1];
    const dx = to[0] - points[i - 1][0];
    const dy = to[1] - points[i - 1][1];
    const step = Math.sqrt(dx * dx + dy * dy);
    if (points[i]) reached.push(reached[i - 1] + step);
    if (step < 1e-6) continue;
    if (reached[i - 1] && dx * headingX + dy * headingY < SHARP * step) corners.push(reached[i - 1]);
    headingX = dx / step;
    headingY = dy / step;
  }
  const length = reached.at(-1)!;
  if (corners.at(-1) === length) corners.unshift(0);
  let next = 1;
  let corner = 0;
  return {
    reached,
    length,
    spotAt(along, spacing, u, v = 0, blend = 0, bow = 0) {
      while (corner && corners[corner - 1] > along - spacing / 2) corner--;
      while (corner < corners.length && corners[corner] <= along - spacing / 2) corner++;
      const sharp = corner < corners.length && corners[corner] <= along + spacing / 2;
      if (sharp) along = corners[corner];
      while (next > 1 && reached[next - 1] > along) next--;
      while (next < points.length - 1 && reached[next] < along) next++;
      const from = points[next - 1];
      const to = points[next] ?? from;
      const share = Math.min((along - reached[next - 1]) / (reached[next] - reached[next - 1]) || 0, 1);
      const force = 2 * ((from[2] ?? 0.5) * (1 - share) + (to[2] ?? 0.5) * share);
      const x = from[0] + (to[0] - from[0]) * share;
      return { x, y: from[1] + (to[1] - from[1]) * share, u, v, blend, force, bow, sharp };
    },
  };
}

/**
 * The spots from one anchor to another. They are counted from `near`, but for the far corner's, which are
 * counted from `far`. So when the span grows, only the marks where the two meet can change.
 */
function span(line: Line, near: Anchor, far: Anchor): Spot[] {
  const sign = Math.sign(far.along - near.along);
  const length = Math.abs(far.along - near.along);
  // On a long span the fade keeps well into the far half, even if it must run into the corner.
  const rest =
    Math.floor(
      Math.min(far.half + (length > 200 ? CORNER_MARGIN : 0), length > 120 ? length / 2 - 57 : length) /
        SPACING,
    ) * SPACING;
  const joint = length - rest;
  const faded = joint > FADE ? joint - (joint % FADE_STEP) : joint;
  const spots: Spot[] = [];
  const add = ({ along, u }: Anchor, by: number, blend: number, bow?: number): number =>
    spots.push(
      line.spotAt((along + by + line.length) % line.length, SPACING, u + by, far.u - sign * rest, blend, bow),
    );
  for (let by = 0; by < joint - SPACING / 2; by += SPACING) {
    const bow =
      ease((by - BOW.from) / BOW.over) * ease((joint - by) / Math.min(BOW.over, joint - length / 2));
    add(near, sign * by, ease(1 - (faded - by) / Math.min(FADE, faded)), bow);
  }
  for (let by = -rest; by <= 0; by += SPACING) add(far, sign * by, 0);
  return spots;
}

/** Joins spans that share their ends. */
const chain = (spans: Spot[][]): Spot[] => spans[0].concat(...spans.slice(1).map((spots) => spots.slice(1)));

/** Follows a line from its first point. A closed one ends there too. A line of no length is a dab. Its spots are at most `widest` pixels apart. */
export function trackLine(line: Line, closed?: boolean, widest = SPACING): Track {
  const { length } = line;
  // The small curves of an icon need closer spots.
  const spacing = clamp(length / 40, 0.5, widest);
  const steps = Math.max(Math.ceil(length / spacing - 0.25), 1);
  const loops = closed && steps > 3;
  const spots = Array.from({ length: loops ? steps : steps + 1 }, (_, i) => {
    const along = i < steps ? i * spacing : length;
    const blend = loops ? ease(1 - (length - along) / Math.min(FADE, length)) : 0;
    return line.spotAt(along, i < steps && (i || loops) ? spacing : 0, along, 0, blend);
  });
  // A sharp corner at the start may have drawn the last spot to it too.
  if (loops && gapOf(spots[0], spots.at(-1)!) < 1e-6) spots.pop();
  return { spots, starts: loops ? [0] : undefined };
}

/**
 * Follows an outline. Noise is anchored at the middle of each corner, and each side takes that of its end nearer
 * the origin of reading. `sides` says which of a box's sides to draw, each from the corner of the same index.
 */
export function trackOutline(outline: Outline, sides: readonly boolean[], mirrored: boolean): Track[] {
  const mirror = <T>(list: readonly T[], first: number): readonly T[] =>
    mirrored ? list.map((_, i) => around(list, first - i)) : list;
  const corners = mirror(outline, 1).map((corner) =>
    mirrored ? flatten(corner).reverse() : flatten(corner),
  );
  const line = lineOf(([] as Point[]).concat(...corners, corners[0]?.slice(0, 1) ?? []), true);
  if (!line.length) return [];
  const isBox = corners.length === 4;
  const rank = ({ x, y }: Spot): number => y + (mirrored ? -x : x);
  const rankOf = ({ along }: Anchor): number => rank(line.spotAt(along % line.length, 0, 0));

  let index = 0;
  const anchors = corners.flatMap(({ length }, i) => {
    const start = line.reached[index];
    const side = start - line.reached[index - 1];
    const half = (line.reached[(index += length) - 1] - start) / 2;
    // Corners that crowd together, as on an arrow or a blob, share one noise.
    return !isBox && side < FADE ? [] : { along: start + half, u: i * CORNER_STRIDE, half };
  });
  const spans = anchors.map((from, i) => {
    const to = anchors[i + 1] ?? { ...anchors[0], along: anchors[0].along + line.length };
    return rankOf(from) <= rankOf(to) ? span(line, from, to) : span(line, to, from).reverse();
  });

  const drawn = isBox ? mirror(sides, 0) : [];
  if (!drawn.includes(false)) {
    let passed = 0;
    const starts = spans.map(({ length }) => (passed += length - 1) - length + 1);
    return [{ spots: chain(spans).slice(0, -1), starts, mirrored }];
  }
  return spans.flatMap((_, first) => {
    if (!around(drawn, first) || around(drawn, first - 1)) return [];
    const run = [];
    for (let i = first; around(drawn, i); i++) run.push(around(spans, i));
    const spots = chain(run);
    return { spots: rank(spots[0]) > rank(spots.at(-1)!) ? spots.reverse() : spots };
  });
}
