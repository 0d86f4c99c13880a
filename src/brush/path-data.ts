import { mapPoints, type Point } from '../geometry/outline.js';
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

const MOST_POINTS = 1_000_000;

/** Reads SVG path data into polylines, enlarged by `scale`. An error calls it `field`. */
export function parsePathData(text: string, field = 'path', scale = 1): Subpath[] {
  const { subpaths, error } = readPathData(text);
  if (error) {
    const { index, tooLarge = 0 } = error;
    checkNumber(`${field}, before character ${index},`, tooLarge, -LARGEST_NUMBER, LARGEST_NUMBER);
    refuse(`${field}, at character ${index},`, 'SVG path data', text.slice(index, index + 20));
  }

  let [length, count] = [0, 0];
  return subpaths.map(({ outline, closed }) => {
    const points: Point[] = [];
    function add(step: Point[]): void {
      for (const point of step) {
        length += distance(points.at(-1) ?? point, point);
        points.push(point);
      }
      // A few bytes of text can stand for hundreds of points, so the limits hold at each step.
      checkNumber(`${field}'s length`, length, 0, MOST_LENGTH);
      checkNumber(`${field}'s points`, (count += step.length), 0, MOST_POINTS);
    }
    for (const corner of mapPoints(outline, ([x, y]) => [x * scale, y * scale])) {
      add([corner[0]]);
      for (let i = 1; i < corner.length; i += 3) add(flatten(corner.slice(i - 1, i + 3)).slice(1));
    }
    return { points, closed };
  });
}
