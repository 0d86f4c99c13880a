import { boxOutline, fitCorners } from './box.js';
import { mapPoints, type Outline, type Point } from './outline.js';
import { flatten, measure, type Measured } from './sample.js';
import { cross, dot, move } from './vector.js';

export interface Pattern {
  /** Dash, gap, dash, gap, as in SVG. */
  lengths: readonly number[];
  /** What is stretched so that the pattern closes: the gaps alone, as in a CSS border, or all of it. */
  close: 'gaps' | 'all';
  /** Each dash is a disc. */
  dots?: boolean;
}

/** A pattern finer than this is stretched, which bounds the work for any box. */
const MOST_DASHES = 4000;

/** In pixels: more than rounding, and less than anything seen. */
const HAIR = 1e-6;

/** How the edge of a line, `out` pixels outward of a closed path, gets round the vertex at `along`. */
function join(path: Measured, along: number, out: number): Point[] {
  const { point, normal: after } = path.at(along);
  const before = path.at((along || path.length) - HAIR).normal;
  // A mitre outside the turn. Inside it, going by the vertex keeps the overlap from winding backward.
  const mitre = out * cross(before, after) > 0 ? out / Math.max(1 + dot(before, after), 0.01) : 0;
  return [move(point, before, out), move(point, move(before, after, 1), mitre), move(point, after, out)];
}

/** The length of each dash and gap in turn, round a path of `length`. */
function steps(length: number, { lengths, close }: Pattern): number[] {
  const pattern = lengths.length % 2 ? [...lengths, ...lengths] : lengths;
  const period = pattern.reduce((sum, step) => sum + step);
  const repeats = Math.min(Math.round(length / period) || 1, Math.ceil((2 * MOST_DASHES) / pattern.length));
  const stretched = length / repeats;
  const fitted =
    close === 'gaps'
      ? [pattern[0], Math.max(0, stretched - pattern[0])]
      : pattern.map((step) => (step * stretched) / period);
  return Array<number[]>(repeats).fill(fitted).flat();
}

/** Dashes along an outline, each as a shape that covers a line `width` wide under the nonzero rule. */
export function dashes(outline: Outline, width: number, pattern: Pattern): Outline[] {
  // Like the browser's, they start where the first corner ends.
  const first = outline[0]?.slice(-1) ?? [];
  const path = measure([...first, ...[...outline.slice(1), ...outline.slice(0, 1)].flatMap(flatten)]);
  const square = { width, height: width, radii: Array(4).fill([width, width]), smoothing: 0 };
  const disc = boxOutline(square, fitCorners(square));

  function mark(from: number, to: number): Outline {
    if (pattern.dots)
      return mapPoints(disc, (point) => move(move(point, path.at(from).point, 1), [1, 1], -width / 2));
    const stops = [from, ...path.reached.filter((along) => along > from - HAIR && along < to), to];
    const edge = (side: number): Point[] =>
      stops.flatMap((along, i) => {
        const points = join(path, along, side * (0.5 * width + 0.5));
        return i && along < to ? points : [points[0]];
      });
    return [...edge(1), ...edge(-1).reverse()].map((point) => [point]);
  }

  let along = 0;
  return steps(path.length, pattern).map((step, i) => {
    along += step;
    return i % 2 ? [] : mark(along - step, along);
  });
}
