import type { Path, Position } from './core/position.js';

/** A line or a ring, as a method takes it. A ring does not repeat its first point. */
export interface Line {
  points: Path;
  closed: boolean;
  /** How many columns, from the first, count towards distance. The rest, such as altitude, are carried along. */
  axes: number;
}

export function distance(from: Position, to: Position, axes: number): number {
  let square = 0;
  for (let axis = 0; axis < axes; axis++) square += (to[axis] - from[axis]) ** 2;
  return Math.sqrt(square);
}

/** The total of `measure` over the edges, with the one that closes a ring. */
export function sumEdges(
  { points, closed }: Line,
  measure: (from: Position, to: Position) => number,
): number {
  let sum = 0;
  for (let i = 1; i < points.length; i++) sum += measure(points[i - 1], points[i]);
  return closed ? sum + measure(points[points.length - 1], points[0]) : sum;
}

export const lengthOf = (line: Line): number => sumEdges(line, (from, to) => distance(from, to, line.axes));

/** How far along the path each of its points is. */
export function placesAlong(points: Path, axes: number): Float64Array {
  const reached = new Float64Array(points.length);
  for (let i = 1; i < points.length; i++)
    reached[i] = reached[i - 1] + distance(points[i - 1], points[i], axes);
  return reached;
}
