// The shape that a stamp's `path` lays in place of a disc.
import { parsePathData, type Subpath } from './path-data.js';
import { checkNumber, refuse } from './refuse.js';
import type { Stamp } from './types.js';

/** Its box is centred on the origin, and its longer side runs from -1 to 1. */
export interface Motif {
  /** Each is a flat list of x and y. They are filled as one, by the nonzero rule. */
  rings: number[][];
  /** From the origin to its furthest point. */
  reach: number;
  points: number;
}

/** The longest path, in characters. */
export const LONGEST_PATH = 4000;
/** The most points that its curves may come to. */
const MOST_POINTS = 8000;
/** Curves are flattened as for a disc of this radius, in pixels, whatever the path's own units. */
const FINENESS = 20;

/** The middle of the box round a path, and half of its longer side. A move that draws nothing counts, as a way to leave room. */
function boxOf(subpaths: Subpath[]): [x: number, y: number, half: number] {
  const points = subpaths.flatMap(({ points }) => points);
  const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
    points.reduce(
      ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
      [Infinity, -Infinity],
    ),
  );
  return [(left + right) / 2, (top + bottom) / 2, Math.max(right - left, bottom - top) / 2];
}

/** Whether its points do not all lie on one line. */
function enclosesArea({ points }: Subpath): boolean {
  const [x, y] = points[0];
  const [toX, toY] = points.find((point) => point[0] !== x || point[1] !== y) ?? [x, y];
  return points.some((point) => Math.abs((point[0] - x) * (toY - y) - (point[1] - y) * (toX - x)) > 1e-9);
}

/** @throws A `TypeError` that names `field`, unless `path` is path data that encloses something. */
export function toMotif(path: unknown, field: string): Motif {
  if (typeof path !== 'string') refuse(field, 'SVG path data', path);
  if (path.length > LONGEST_PATH) refuse(field, `at most ${LONGEST_PATH} characters long`, path.length);
  const [, , size] = boxOf(parsePathData(path, field));
  const scale = size > 0 ? FINENESS / size : 1;
  const subpaths = parsePathData(path, field, scale);
  const [middleX, middleY, half] = boxOf(subpaths);
  const rings = subpaths
    .filter(enclosesArea)
    .map(({ points }) => points.map(([x, y]) => [(x - middleX) / half, (y - middleY) / half]));
  if (!rings.length) refuse(field, 'a shape that encloses something', path);
  const points = rings.flat();
  checkNumber(`${field}'s points`, points.length, 0, MOST_POINTS);
  return {
    rings: rings.map((ring) => ring.flat()),
    reach: Math.max(...points.map(([x, y]) => Math.hypot(x, y))),
    points: points.length,
  };
}

const placingOf = (stamp?: Stamp): string | undefined =>
  stamp?.path ? JSON.stringify({ ...stamp, path: '', tone: 0, opacity: 0 }) : undefined;

/**
 * Neighbouring stamps that differ only in `path`, `tone` and `opacity` are laid as one, as the light and shade of one
 * thing. For the first of them this gives all, and for the others none. The stamp must have a path.
 */
export function stampsLaidWith(stamps: readonly Stamp[], index: number): Stamp[] {
  const placing = placingOf(stamps[index]);
  if (placingOf(stamps[index - 1]) === placing) return [];
  let end = index + 1;
  while (placingOf(stamps[end]) === placing) end++;
  return stamps.slice(index, end);
}

const motifs = new WeakMap<Stamp, Motif>();

/** A stamp of plain discs has none. */
export function motifOf(stamp: Stamp): Motif | undefined {
  if (!stamp.path) return;
  if (!motifs.has(stamp)) motifs.set(stamp, toMotif(stamp.path, 'path'));
  return motifs.get(stamp);
}
