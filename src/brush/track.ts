import type { Outline, Point } from '../geometry/outline.js';
import { flatten } from '../geometry/sample.js';
import { around } from '../geometry/vector.js';
import { ease, type Address } from './noise.js';

/** Pixels between the spots of a track. */
export const SPACING = 3;

/** A place on a path. */
export interface Spot extends Address {
  x: number;
  y: number;
  /** Multiplies the stroke's width. */
  force: number;
}

/** What the hand follows. */
export interface Track {
  spots: Spot[];
  /** For a closed track, the index at which the hand starts. */
  start?: number;
  /** It runs anticlockwise, so its outside is on the right. */
  mirrored?: boolean;
}

/** A polyline. Each point is `[x, y]` or `[x, y, pressure]`. */
export type Polyline = readonly (readonly number[])[];

interface Line {
  /** How far along each point is. */
  reached: number[];
  length: number;
  spotAt(along: number, u: number, v: number, blend: number): Spot;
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
/** A fade moves in steps of this many pixels as its side grows, so that between steps its marks are reused. */
const FADE_STEP = 12;

/** Spots are asked for in runs, so each search starts from the last. It is most of what a resize costs. */
export function lineOf(points: Polyline): Line {
  const reached = [0];
  for (let i = 1; i < points.length; i++) {
    const dx = points[i][0] - points[i - 1][0];
    const dy = points[i][1] - points[i - 1][1];
    reached.push(reached[i - 1] + Math.sqrt(dx * dx + dy * dy));
  }
  let next = 1;
  return {
    reached,
    length: reached.at(-1)!,
    spotAt(along, u, v, blend) {
      while (next > 1 && reached[next - 1] > along) next--;
      while (next < points.length - 1 && reached[next] < along) next++;
      const from = points[next - 1];
      const to = points[next];
      const share = Math.min((along - reached[next - 1]) / (reached[next] - reached[next - 1]) || 0, 1);
      const force = 2 * ((from[2] ?? 0.5) * (1 - share) + (to[2] ?? 0.5) * share);
      return {
        x: from[0] + (to[0] - from[0]) * share,
        y: from[1] + (to[1] - from[1]) * share,
        u,
        v,
        blend,
        force,
      };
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
  const rest = Math.floor(Math.min(far.half, length > 120 ? length / 2 - 57 : length) / SPACING) * SPACING;
  const joint = length - rest;
  const faded = joint > FADE ? joint - (joint % FADE_STEP) : joint;
  const spots: Spot[] = [];
  const add = ({ along, u }: Anchor, by: number, blend: number): number =>
    spots.push(line.spotAt((along + by + line.length) % line.length, u + by, far.u - sign * rest, blend));
  for (let by = 0; by < joint - SPACING / 2; by += SPACING) {
    add(near, sign * by, ease(1 - (faded - by) / Math.min(FADE, faded)));
  }
  for (let by = -rest; by <= 0; by += SPACING) add(far, sign * by, 0);
  return spots;
}

/** Joins spans that share their ends. */
const chain = (spans: Spot[][]): Spot[] => spans[0].concat(...spans.slice(1).map((spots) => spots.slice(1)));

/** Follows a line from its first point. A closed one ends there too. */
export function trackLine(line: Line, closed?: boolean): Track {
  const { length } = line;
  if (!length) return { spots: [] };
  const start = { along: 0, u: 0, half: 0 };
  if (closed) return { spots: span(line, start, { ...start, along: length }).slice(0, -1), start: 0 };
  const steps = Math.ceil(length / SPACING - 0.25);
  return {
    spots: Array.from({ length: steps + 1 }, (_, i) =>
      line.spotAt(i < steps ? i * SPACING : length, i * SPACING, 0, 0),
    ),
  };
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
  const line = lineOf(([] as Point[]).concat(...corners, corners[0]?.slice(0, 1) ?? []));
  if (!line.length) return [];
  const isBox = corners.length === 4;
  const rank = ({ x, y }: Spot): number => y + (mirrored ? -x : x);
  const rankOf = ({ along }: Anchor): number => rank(line.spotAt(along % line.length, 0, 0, 0));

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
    return [{ spots: chain(spans).slice(0, -1), start: Math.round(anchors[0].half / SPACING), mirrored }];
  }
  return spans.flatMap((_, first) => {
    if (!around(drawn, first) || around(drawn, first - 1)) return [];
    const run = [];
    for (let i = first; around(drawn, i); i++) run.push(around(spans, i));
    const spots = chain(run);
    return { spots: rank(spots[0]) > rank(spots.at(-1)!) ? spots.reverse() : spots };
  });
}
