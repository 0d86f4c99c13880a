import { checkFlag, checkOptions, isList, isRecord, readPoints, reject } from './check.js';
import { separation, type Path, type Position } from './core/position.js';
import { editGeoJson, type GeoJson } from './geojson.js';

/** Points of two or more numbers each, or GeoJSON. */
export type Smoothable = readonly ArrayLike<number>[] | GeoJson;

/** Points for points, and the same type of GeoJSON for GeoJSON. */
export type Smoothed<Input> = Input extends GeoJson ? Input : number[][];

export interface PathOptions {
  /**
   * Whether the points are a ring. The rings of a GeoJSON polygon always are.
   * @default whether the last point repeats the first
   */
  closed?: boolean;
}

/** A method with its options read. It is given only paths that have some length. */
export interface Method {
  /** The options that set the size of the result, as an error should name them. */
  sizedBy: string;
  /** Whether it needs no order, and so applies to a `MultiPoint`. */
  unordered?: boolean;
  /** About how many points `run` gives. */
  count(path: Path, closed: boolean): number;
  run(path: Path, closed: boolean): Path;
}

/** Five million points in the plane, which take some hundreds of megabytes. */
const MOST_NUMBERS = 1e7;

/** Runs a method on every line and ring of the input. */
export function applyMethod<Input extends Smoothable, Options extends PathOptions>(
  input: Input,
  options: Options,
  prepare: (options: Options) => Method,
): Smoothed<Input> {
  checkOptions(options);
  checkFlag('closed', options.closed);
  const method = prepare(options);

  // Each path gets an empty array now and its points later, so that all input is checked before any work.
  const jobs: (() => void)[] = [];
  let numbers = 0;
  const plan = (points: Path, closed = options.closed): Path => {
    if (!points.some((point) => separation(point, points[0]))) return points;
    const repeats = closed !== false && points[0].every((value, column) => value === points.at(-1)![column]);
    const path = repeats ? points.slice(0, -1) : points;
    const isRing = closed ?? repeats;
    numbers += method.count(path, isRing) * path[0].length;
    const result: Position[] = [];
    jobs.push(() => {
      const smoothed = method.run(path, isRing);
      result.length = smoothed.length + Number(repeats);
      smoothed.forEach((point, i) => (result[i] = point));
      if (repeats) result[smoothed.length] = [...result[0]];
    });
    return result;
  };

  if (!isList(input) && !isRecord(input)) reject('points', 'an array of points or a GeoJSON object', input);
  const output = isList(input)
    ? plan(readPoints(input, 'points'))
    : editGeoJson(input, 'geojson', {
        points: (points) => (method.unordered ? plan(points, false) : points),
        line: plan,
        polygon: (rings) => rings.map((ring) => plan(ring, true)),
      });
  if (numbers > MOST_NUMBERS) {
    throw new RangeError(
      `With ${method.sizedBy}, the result would hold ${numbers} numbers, and the limit is ${MOST_NUMBERS}`,
    );
  }
  for (const job of jobs) job();
  return output as Smoothed<Input>;
}
