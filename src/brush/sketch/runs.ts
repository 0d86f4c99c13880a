// A shape's stroke as the browser has it: its runs once the dashes are cut, and the area that they cover.
import { compose, IDENTITY, type Matrix, scaling, stretchesOf, transform } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/outline.js';
import { measure } from '../../geometry/sample.js';
import { between, distance, move, unit } from '../../geometry/vector.js';
import { salvagePathData } from '../path-data.js';
import { type Region, regionOf } from './region.js';
import type { Line, Outline } from './types.js';

export interface Run {
  /** No two in a row are the same. A single point is a dot. */
  points: Point[];
  closed?: boolean;
}

/** A stroke in a space where it is equally wide all along, and about as large as on the page. */
export interface Runs {
  runs: Run[];
  half: number;
  /** From there to the page. */
  matrix: Matrix;
}

/** With more dashes than this, a line is drawn unbroken. */
const MOST_DASHES = 5000;

function runOf(points: Point[], closed?: boolean): Run {
  const apart = points.filter((point, i) => !i || distance(points[i - 1], point) > 1e-6);
  if (closed && apart.length > 1 && distance(apart[0], apart.at(-1)!) <= 1e-6) apart.pop();
  return { points: apart, closed: closed && apart.length > 1 };
}

export const pathOf = ({ points, closed }: Run): Point[] => (closed ? [...points, points[0]] : points);

function dashesOf(run: Run, dashes: number[], offset: number): Run[] {
  const points = pathOf(run);
  const { length, reached, at } = measure(points);
  const period = dashes.reduce((sum, dash) => sum + dash);
  if (!length || (length / period) * dashes.length > 2 * MOST_DASHES) return [run];
  const runs: Run[] = [];
  let next = 0;
  for (
    let from = -(((offset % period) + period) % period), i = 0;
    from < length;
    from += dashes[i++ % dashes.length]
  ) {
    const to = from + dashes[i % dashes.length];
    if (i % 2 || to < 0 || (!to && from)) continue;
    if (from <= 0 && to >= length) return [run];
    while (reached[next] <= from) next++;
    const dash = [at(from).point];
    while (reached[next] < to) dash.push(points[next++]);
    runs.push(runOf([...dash, at(to).point]));
  }
  return runs;
}

export function runsOf({ d, matrix }: Outline, line: Line): Runs {
  const [scale] = stretchesOf(matrix);
  const rest = compose(matrix, scaling(1 / scale));
  const [before, after, size] = line.isNonScaling ? [rest, IDENTITY, 1] : [IDENTITY, rest, scale];
  // A move alone draws nothing.
  const subpaths = salvagePathData(d, scale).filter(({ points, closed }) => closed || points.length > 1);
  const whole = subpaths.map(({ points, closed }) =>
    runOf(
      points.map(([x, y]) => transform(before, x, y)),
      closed,
    ),
  );
  const dashSize = line.pathLength
    ? whole.reduce((sum, run) => sum + measure(pathOf(run)).length, 0) / line.pathLength
    : size;
  // A list of odd length is gone through twice.
  const dashes = [...line.dashes, ...line.dashes].map((dash) => dash * dashSize);
  const runs = dashes.some(Boolean)
    ? whole.flatMap((run) => dashesOf(run, dashes, line.dashOffset * dashSize))
    : whole;
  return {
    runs: runs.filter(({ points }) => points.length > 1 || line.cap !== 'butt'),
    half: (line.width * size) / 2,
    matrix: after,
  };
}

/** Each point where a run turns, with the directions in and out. */
function* cornersOf({ points, closed }: Run): Generator<[point: Point, into: Point, out: Point]> {
  for (let i = closed ? 0 : 1; i < points.length - (closed ? 0 : 1); i++)
    yield [
      points[i],
      unit(between(points.at(i - 1)!, points[i])),
      unit(between(points[i], points[(i + 1) % points.length])),
    ];
}

/** How far a join reaches from its point, in half widths. */
function reachOf(into: Point, out: Point, { join, miterLimit }: Line): number {
  const bevel = Math.sqrt(Math.max((1 + into[0] * out[0] + into[1] * out[1]) / 2, 0));
  return join === 'round' ? 1 : join === 'miter' && bevel * miterLimit >= 1 ? 1 / bevel : bevel;
}

/** In pixels: how far a round tip of one width would miss the stroke's true edge. */
export function missOf({ runs, half, matrix }: Runs, line: Line): number {
  const [most, least] = stretchesOf(matrix);
  let miss = (most - least) / 2;
  for (const run of runs) {
    if (run.points.length === 1 && line.cap === 'square') miss = Math.max(miss, Math.SQRT2 - 1);
    for (const [, into, out] of cornersOf(run)) miss = Math.max(miss, Math.abs(reachOf(into, out, line) - 1));
  }
  return miss * half;
}

/** An open run with each end run on by `length`. A square cap is the same as half a width more of line. */
export function extended(run: Run, length: number): Run {
  const { points, closed } = run;
  if (closed || !length) return run;
  if (points.length === 1) return { points: [-length, length].map((by) => move(points[0], [1, 0], by)) };
  const past = (end: Point, next: Point): Point => move(end, unit(between(next, end)), length);
  return { points: [past(points[0], points[1]), ...points, past(points.at(-1)!, points.at(-2)!)] };
}

const leftOf = ([x, y]: Point): Point => [y, -x];

function discAt(centre: Point, radius: number): Point[] {
  const sides = Math.ceil(6 + 5 * Math.sqrt(radius));
  return Array.from({ length: sides }, (_, i) =>
    move(centre, [Math.cos((2 * Math.PI * i) / sides), Math.sin((2 * Math.PI * i) / sides)], radius),
  );
}

/** The wedge on the outside of a turn. Like every piece, it runs clockwise. */
function joinAt(point: Point, into: Point, out: Point, half: number, line: Line): Point[] {
  if (line.join === 'round') return discAt(point, half);
  const isRight = into[0] * out[1] - into[1] * out[0] > 0;
  const [start, end] = [into, out].map((direction) => move(point, leftOf(direction), isRight ? half : -half));
  const tip = move(point, unit(between(out, into)), half * reachOf(into, out, line));
  return isRight ? [point, start, tip, end] : [point, end, tip, start];
}

/** Just what the stroke covers, as pieces that overlap. */
export function bandOf({ runs, half, matrix }: Runs, line: Line): Region {
  const pieces = runs.flatMap((given) => {
    const run = extended(given, line.cap === 'square' ? half : 0);
    const path = pathOf(run);
    const sides = path.slice(1).map((to, i) => {
      const left = leftOf(unit(between(path[i], to)));
      return [
        move(path[i], left, half),
        move(to, left, half),
        move(to, left, -half),
        move(path[i], left, -half),
      ];
    });
    const caps = line.cap === 'round' && !run.closed ? [path[0], path.at(-1)!] : [];
    const joins = Array.from(cornersOf(run), (corner) => joinAt(...corner, half, line));
    return [...sides, ...joins, ...caps.map((end) => discAt(end, half))];
  });
  return regionOf(pieces.map((piece) => piece.map(([x, y]) => transform(matrix, x, y))));
}
