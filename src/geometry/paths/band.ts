// What a line of some width covers, as SVG strokes it: with mitred joins and flat ends.
import type { Point } from '../outline.js';
import { around, between, cross, distance, dot, move, unit } from '../vector.js';
import type { Ring } from './path.js';
import type { Polyline } from './polylines.js';

/** A point that would stick out by more than this many times the line's reach is cut flat. */
const LONGEST_MITRE = 1000;

const leftOf = ([x, y]: Point): Point => [y, -x];

/** How the left edge of a line, `reach` from its middle, gets round `point`. */
function join(before: Point, point: Point, after: Point, reach: number): Point[] {
  const [arriving, leaving] = [unit(between(before, point)), unit(between(point, after))];
  const [from, to] = [arriving, leaving].map((heading) => move(point, leftOf(heading), reach));
  const [sine, cosine] = [cross(arriving, leaving), dot(arriving, leaving)];
  const isTooSharp = 1 + cosine < 2 / LONGEST_MITRE ** 2;
  const mitre = move(point, leftOf(move(arriving, leaving, 1)), reach / (1 + cosine));
  if (sine >= 0) return isTooSharp ? [from, to] : [mitre];

  // Inside the turn the two sides overlap. If either is too short to hold that, the edge goes by the point itself.
  const overlap = (reach * -sine) / Math.min(1 + cosine, 1);
  const room = Math.min(distance(before, point), distance(point, after)) / 2;
  return !isTooSharp && overlap <= room ? [mitre] : [from, point, to];
}

function leftEdge(points: Point[], closed: boolean, reach: number, overrun: number): Point[] {
  return points.flatMap((point, i) => {
    const [before, after] = [around(points, i - 1), around(points, i + 1)];
    if (closed || (i > 0 && i < points.length - 1)) return join(before, point, after, reach);
    const heading = unit(i ? between(before, point) : between(point, after));
    return [move(move(point, heading, i ? overrun : -overrun), leftOf(heading), reach)];
  });
}

/** All that is within `reach` of the line, under the nonzero rule. An open one runs on past its ends by `overrun`. */
export function bandAlong({ points, closed }: Polyline, reach: number, overrun: number): Ring[] {
  if (points.length < 2) return [];
  const edges = [points, points.toReversed()].map((way) => leftEdge(way, closed, reach, overrun));
  return closed ? edges : [edges.flat()];
}
