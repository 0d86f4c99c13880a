import type { Corner, Point } from '../outline.js';
import { flatten } from '../sample.js';
import { distance, mix } from '../vector.js';
import type { Path } from './path.js';

export interface Polyline {
  /** No two that follow each other are the same. */
  points: Point[];
  closed: boolean;
}

/** A path with more is followed less closely. */
const MOST_POINTS = 4000;
/** In pixels. Points that are nearer than this are one. */
const SAME = 1e-3;
/** In pixels: the length of the step that gives a curve's end its true direction. */
const END_STEP = 0.02;

/** A point just along a curve from its end, which is the first of `points`. */
function besideEnd([end, ...controls]: Corner): Point[] {
  const toward = controls.find((control) => distance(end, control) > 2 * END_STEP);
  return toward ? [mix(end, toward, END_STEP / distance(end, toward))] : [];
}

/** A mitre magnifies any error in the direction of a curve's end, so each end has a short step along its tangent. */
function flattenWithTangents(corner: Corner): Point[] {
  const points = [corner[0]];
  for (let i = 1; i < corner.length; i += 3) {
    const cubic = corner.slice(i - 1, i + 3);
    points.push(
      ...besideEnd(cubic),
      ...flatten(cubic).slice(1, -1),
      ...besideEnd(cubic.toReversed()),
      cubic[3],
    );
  }
  return points;
}

/** Every so many of a curve's points, and its ends. */
const thinned = (points: Point[], stride: number): Point[] =>
  points.filter((_, i) => i % stride === 0 || i === points.length - 1);

export function withoutRepeats(points: Point[], closed: boolean): Point[] {
  const kept = points.slice(0, 1);
  for (const point of points) if (distance(point, kept.at(-1)!) > SAME) kept.push(point);
  while (closed && kept.length > 1 && distance(kept[0], kept.at(-1)!) <= SAME) kept.pop();
  return kept;
}

function toPolylines({ subpaths }: Path): Polyline[] {
  const curves = subpaths.map(({ outline }) => outline.map(flattenWithTangents));
  const stride = Math.ceil(curves.flat().reduce((sum, { length }) => sum + length, 0) / MOST_POINTS);
  return subpaths.map(({ closed }, i) => {
    const points = curves[i].flatMap((curve) => thinned(curve, stride));
    return { points: withoutRepeats(points, closed), closed };
  });
}

/** One paint asks for those of the same path many times. */
const known = new WeakMap<Path, Polyline[]>();

export function polylinesOf(path: Path): Polyline[] {
  if (!known.has(path)) known.set(path, toPolylines(path));
  return known.get(path)!;
}
