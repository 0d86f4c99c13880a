import {
  checkFlag,
  checkOptions,
  checkPoints,
  checkSize,
  checkWork,
  isList,
  isRecord,
  reject,
} from './check.js';
import type { Path } from './core/position.js';
import { editGeoJson, type GeoJson } from './geojson.js';
import { needsCopy, runJob, toJob, type Job, type Method } from './run-method.js';

export type { Method };

/** Points of two or more numbers each, or GeoJSON. `null` is GeoJSON with nothing left in it. */
export type Smoothable = readonly ArrayLike<number>[] | GeoJson | null;

/** Points for points, and the same type of GeoJSON for GeoJSON. */
export type Smoothed<Input> = Input extends GeoJson | null ? Input : number[][];

export interface PathOptions {
  /**
   * Whether the points are a ring. The rings of a GeoJSON polygon always are.
   * @default whether the last point repeats the first
   */
  closed?: boolean;
}

/** Of the input, the result and the working copies together. It leaves a heap of 512 MB room to collect garbage. */
const MOST_MEGABYTES = 440;

/** What V8 takes for an array of numbers, with its slot in a list. */
const pointBytes = (width: number): number => 56 + 8 * width;

/** For the arrays and objects round a path, in the input and the result. */
const PATH_BYTES = 400;

/** Runs a method on every line and ring of the input. */
export function applyMethod<Input extends Smoothable, Options extends PathOptions>(
  input: Input,
  options: Options,
  prepare: (options: Options) => Method,
): Smoothed<Input> {
  checkOptions(options);
  checkFlag('closed', options.closed);
  const method = prepare(options);
  if (input === null) return input as Smoothed<Input>;
  if (isList(input)) checkPoints(input, 'points');
  else if (!isRecord(input)) reject('points', 'an array of points or a GeoJSON object', input);

  const editPaths = (edit: (job: Job) => Path): unknown =>
    isList(input)
      ? edit(toJob(input as Path, options.closed, false))
      : editGeoJson(input, 'geojson', {
          points: (points) =>
            edit({ ...toJob(points, false, true), ...(!method.unordered && { line: undefined }) }),
          line: (points) => edit(toJob(points, options.closed, true)),
          polygon: (rings) => rings.map((ring) => edit(toJob(ring, true, true))),
        });
  checkLimits(editPaths, method);
  return editPaths((job) => runJob(job, method)) as Smoothed<Input>;
}

/** Checks all of the input, and what it would cost in all, before any work. It keeps nothing. */
function checkLimits(editPaths: (edit: (job: Job) => Path) => unknown, method: Method): void {
  let [numbers, kept, working, steps] = [0, 0, 0, 0];
  editPaths((job) => {
    const { points, line, width } = job;
    const count = line ? method.count(line) : points.length;
    kept += (points.length + count) * pointBytes(width) + PATH_BYTES;
    if (line) {
      numbers += count * width;
      const copies = (method.copies ?? 0) + Number(needsCopy(job, method));
      working = Math.max(working, copies * points.length * pointBytes(width));
    }
    return points;
  });
  checkSize(numbers, method.sizedBy);
  const megabytes = Math.ceil((kept + working) / 1e6);
  if (megabytes > MOST_MEGABYTES) {
    throw new RangeError(
      `With ${method.sizedBy}, the input and the result would take about ${megabytes} MB, and the limit is ` +
        `${MOST_MEGABYTES}: smooth fewer points at a time`,
    );
  }

  // Only now, since counting the steps can itself take a working copy.
  const { work } = method;
  if (!work) return;
  editPaths(({ points, line }) => {
    if (line) steps += work.steps(line);
    return points;
  });
  checkWork(steps, work.advice);
}
