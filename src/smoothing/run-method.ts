import { copyPoint, LARGEST_NUMBER } from './check.js';
import type { Path, Position } from './core/position.js';
import { distance, type Line } from './line.js';
import { addClimb, climbOf, degreeLimits, fillAltitudes, PLANE } from './positions.js';

/** A method with its options read. It is given only lines that have some length. */
export interface Method {
  /** The options that set the size of the result, as an error should name them. */
  sizedBy: string;
  /** Whether it needs no order, and so applies to a `MultiPoint`. Each point then keeps its index and altitude. */
  unordered?: boolean;
  /** How many points `run` gives. */
  count(line: Line): number;
  /** The memory that `run` needs besides its result, in copies of the line. */
  copies?: number;
  /** For a method whose time is not set by its size: how long `run` takes, in kernel weights, and how to cut that. */
  work?: { steps(line: Line): number; advice: string };
  /** A new array of new points, but for the first and last, which may be the line's own. */
  run(line: Line): Path;
}

/** One path of the input, which is left as it is. */
export interface Job {
  points: Path;
  isGeoJson: boolean;
  /** The length of the longest point. */
  width: number;
  /** Whether every point is a plain array of that length. */
  isRegular: boolean;
  /** Whether the last point is where the first is, and so is left out of `line`. */
  repeats: boolean;
  /** Nothing, if the path is only to be copied. */
  line?: Line;
}

export function toJob(points: Path, closed: boolean | undefined, isGeoJson: boolean): Job {
  const width = points.reduce((most, point) => Math.max(most, point.length), 0);
  const isRegular = points.every((point) => Array.isArray(point) && point.length === width);
  const axes = isGeoJson ? PLANE : width;
  const job = { points, isGeoJson, width, isRegular, repeats: false };
  if (!points.some((point) => distance(point, points[0], axes))) return job;
  const last = points[points.length - 1];
  const repeats =
    closed !== false && points[0].every((value, column) => column >= axes || value === last[column]);
  const line = { points: repeats ? points.slice(0, -1) : points, closed: closed ?? repeats, axes };
  return { points, isGeoJson, width, isRegular, repeats, line };
}

/** Whether the method must be given a copy of the points, in place of the input's own. */
export const needsCopy = ({ line, width, isRegular, repeats, points }: Job, method: Method): boolean =>
  !isRegular || (width > line!.axes && (method.unordered || (repeats && climbOf(points).some(Boolean))));

export function runJob(job: Job, method: Method): Path {
  const { points, line, width, isGeoJson } = job;
  if (!line) return Array.from(points, copyPoint);
  let result: number[][];
  if (!needsCopy(job, method)) result = runOn(line.points, job, method);
  else if (width === line.axes) result = runOn(line.points.map(copyPoint), job, method);
  else result = (method.unordered ? runInPlane : runWithAltitude)(job, method);
  // A spline overshoots, and so may a long step of `flow`, or a kernel with negative weights.
  clamp(result, (isGeoJson && degreeLimits(points)) || []);
  return result;
}

function runOn(points: Path, { line, repeats }: Job, method: Method): number[][] {
  const result = method.run({ ...line!, points }) as number[][];
  for (const end of [0, result.length - 1]) result[end] = result[end].slice();
  return repeats ? result.concat([result[0].slice()]) : result;
}

function runInPlane(job: Job, method: Method): number[][] {
  const moved = runOn(
    job.line!.points.map(([x, y]) => [x, y]),
    job,
    method,
  );
  job.points.forEach((point, i) => (moved[i] = moved[i].concat(copyPoint(point).slice(PLANE))));
  return moved;
}

function runWithAltitude(job: Job, method: Method): number[][] {
  const points = fillAltitudes({ ...job.line!, points: job.points }, job.width);
  if (!job.repeats) return runOn(points, job, method);
  const climb = climbOf(points);
  addClimb(points, climb, -1);
  const result = runOn(points.slice(0, -1), job, method);
  addClimb(result, climb, 1);
  return result;
}

/** A column with no limit of its own stays within what the next function will take. */
function clamp(points: number[][], limits: Position): void {
  for (const point of points) {
    for (let column = 0; column < point.length; column++) {
      const limit = column < limits.length ? limits[column] : LARGEST_NUMBER;
      if (Math.abs(point[column]) > limit) point[column] = Math.sign(point[column]) * limit;
    }
  }
}
