import type { Outline, Point } from '../geometry/outline.js';
import { flatten, measure, type Measured } from '../geometry/sample.js';
import { around, distance } from '../geometry/vector.js';
import { ease, type Address } from './noise.js';

/** Pixels between the spots of a track. */
export const SPACING = 3;

/** A place on a path. */
export interface Spot extends Address {
  point: Point;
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

/** Keeps each corner's noise apart from the others'. A multiple of every length that marks are grouped by. */
const CORNER_STRIDE = 96_000;
const FADE = 30;
/** A fade moves in steps of this many pixels as its side grows, so that between steps its marks are reused. */
const FADE_STEP = 12;

/** The middle of a corner: how far along the line it is, its noise address, and half of the corner's length. */
interface Anchor {
  along: number;
  u: number;
  half: number;
}

/**
 * The spots from one anchor to another. They are counted from `near`, but for the far corner's, which are
 * counted from `far`. So when the span grows, only the marks where the two meet can change.
 */
function span(line: Measured, near: Anchor, far: Anchor): Spot[] {
  const sign = Math.sign(far.along - near.along);
  const length = Math.abs(far.along - near.along);
  // On a long span the fade keeps to the far half, even if it must run into the corner.
  const rest = Math.floor(Math.min(far.half, length > 120 ? length / 2 - 57 : length) / SPACING) * SPACING;
  const joint = length - rest;
  const faded = joint > FADE ? joint - (joint % FADE_STEP) : joint;
  const spots: Spot[] = [];
  const add = ({ along, u }: Anchor, by: number, blend: number): number =>
    spots.push({
      point: line.at((along + sign * by + line.length) % line.length).point,
      u: u + sign * by,
      v: far.u - sign * rest,
      blend,
      force: 1,
    });
  for (let by = 0; by < joint - SPACING / 2; by += SPACING) {
    add(near, by, ease(1 - (faded - by) / Math.min(FADE, faded)));
  }
  for (let by = -rest; by <= 0; by += SPACING) add(far, by, 0);
  return spots;
}

/** Joins spans that share their ends. */
const chain = (spans: Spot[][]): Spot[] => spans.flatMap((spots, i) => spots.slice(i && 1));

/** Follows a polyline from its first point. */
export function trackLine(points: readonly Point[], closed?: boolean): Track {
  const line = measure(closed ? [...points, points[0]] : points);
  const { length } = line;
  const start = { along: 0, u: 0, half: 0 };
  if (closed && length)
    return { spots: span(line, start, { ...start, along: length }).slice(0, -1), start: 0 };
  const steps = Math.ceil(length / SPACING - 0.25);
  const spots = Array.from({ length: steps + 1 }, (_, i) => {
    const u = i * SPACING;
    return { point: line.at(i < steps ? u : length).point, u, v: 0, blend: 0, force: 1 };
  });
  return { spots };
}

/**
 * Follows an outline. Noise is anchored at the middle of each corner, and each side takes that of its end nearer
 * the origin of reading. `sides` says which of a box's sides to draw, each from the corner of the same index.
 */
export function trackOutline(outline: Outline, sides?: readonly boolean[], rightToLeft?: boolean): Track[] {
  const mirror = <T>(list: readonly T[], first: number): readonly T[] =>
    rightToLeft ? list.map((_, i) => around(list, first - i)) : list;
  const corners = mirror(outline, 1).map((corner) =>
    rightToLeft ? flatten(corner).reverse() : flatten(corner),
  );
  const line = measure([...corners.flat(), ...corners.flat().slice(0, 1)]);
  if (!line.length) return [];
  const isBox = corners.length === 4;
  const rank = ([x, y]: Point): number => y + (rightToLeft ? -x : x);
  const halves = corners.map((corner) => measure(corner).length / 2);

  let along = 0;
  const anchors = corners.flatMap((corner, i) => {
    const side = i && distance(corners[i - 1].at(-1)!, corner[0]);
    along += side + 2 * halves[i];
    // Corners that crowd together, as on an arrow or a blob, share one noise.
    return i && !isBox && side < FADE
      ? []
      : { along: along - halves[i], u: i * CORNER_STRIDE, half: halves[i] };
  });
  const spans = anchors.map((from, i) => {
    const to = anchors[i + 1] ?? { ...anchors[0], along: anchors[0].along + line.length };
    return rank(line.at(from.along).point) <= rank(line.at(to.along % line.length).point)
      ? span(line, from, to)
      : span(line, to, from).reverse();
  });

  const drawn = isBox && sides ? mirror(sides, 0) : [];
  if (!drawn.includes(false))
    return [
      { spots: chain(spans).slice(0, -1), start: Math.round(halves[0] / SPACING), mirrored: rightToLeft },
    ];
  return spans.flatMap((_, first) => {
    if (!around(drawn, first) || around(drawn, first - 1)) return [];
    const run = [];
    for (let i = first; around(drawn, i); i++) run.push(around(spans, i));
    const spots = chain(run);
    return { spots: rank(spots[0].point) > rank(spots.at(-1)!.point) ? spots.reverse() : spots };
  });
}
