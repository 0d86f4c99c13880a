import type { Point } from '../geometry/outline.js';
import { LARGEST_NUMBER, readPathData } from '../geometry/paths/path-data.js';
import { flatten } from '../geometry/sample.js';
import { distance } from '../geometry/vector.js';
import { checkNumber, refuse } from './refuse.js';
import { MOST_LENGTH } from './style.js';

export interface Subpath {
  /** Each is `[x, y]` or `[x, y, pressure]`. */
  points: (readonly number[])[];
  closed?: boolean;
}

/** `vertices` are the indices of the points at which a command ends. */
export interface ReadSubpath {
  points: Point[];
  vertices: number[];
  closed?: boolean;
}

const MOST_POINTS = 1_000_000;

/** Throws at the first subpath that passes a limit. */
function* polylinesOf(
  { subpaths, ends }: ReturnType<typeof readPathData>,
  field: string,
  scale: number,
): Generator<ReadSubpath> {
  const scaled = ([x, y]: Point): Point => [x * scale, y * scale];
  let [length, count] = [0, 0];
  for (const { outline, closed } of subpaths) {
    const points: Point[] = [];
    const vertices: number[] = [];
    const add = (step: Point[], end: Point): void => {
      for (const point of step) {
        length += distance(points.at(-1) ?? point, point);
        points.push(point);
      }
      if (ends.has(end)) vertices.push(points.length - 1);
      // A few bytes of text can stand for hundreds of points, so the limits hold at each step.
      checkNumber(`${field}'s length`, length, 0, MOST_LENGTH);
      checkNumber(`${field}'s points`, (count += step.length), 0, MOST_POINTS);
    };
    for (const corner of outline) {
      add([scaled(corner[0])], corner[0]);
      for (let i = 1; i < corner.length; i += 3)
        add(flatten(corner.slice(i - 1, i + 3).map(scaled)).slice(1), corner[i + 2]);
    }
    yield { points, vertices, closed };
  }
}

/** Reads SVG path data into polylines, enlarged by `scale`. An error calls it `field`. */
export function parsePathData(text: string, field = 'path', scale = 1): Subpath[] {
  const data = readPathData(text);
  if (data.error) {
    const { index, tooLarge = 0 } = data.error;
    checkNumber(`${field}, before character ${index},`, tooLarge, -LARGEST_NUMBER, LARGEST_NUMBER);
    refuse(`${field}, at character ${index},`, 'SVG path data', text.slice(index, index + 20));
  }
  return [...polylinesOf(data, field, scale)];
}

/** As `parsePathData`, but like a browser it takes whatever comes before an error. */
export function salvagePathData(text: string, scale: number): ReadSubpath[] {
  const subpaths: ReadSubpath[] = [];
  try {
    for (const subpath of polylinesOf(readPathData(text), 'path', scale)) subpaths.push(subpath);
  } catch {
    // The rest is past a limit.
  }
  return subpaths;
}
