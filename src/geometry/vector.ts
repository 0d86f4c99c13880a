import type { Point } from './outline.js';

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);

/** `from`, moved by `times` the vector `by`. */
export const move = (from: Point, by: Point, times: number): Point => [
  from[0] + by[0] * times,
  from[1] + by[1] * times,
];

export const between = (from: Point, to: Point): Point => move(to, from, -1);

export const mix = (from: Point, to: Point, share: number): Point => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
];

export const distance = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];

/** Positive when `b` turns clockwise from `a` on screen. */
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];

/** The vector at length 1. A zero vector stays zero. */
export const unit = (vector: Point): Point => move([0, 0], vector, 1 / (Math.hypot(...vector) || 1));

/** Reads a table of evenly spaced values at a fractional `index`, clamped to its ends. */
export function lookUp(table: readonly number[], index: number): number {
  const at = clamp(index, 0, table.length - 1);
  const low = table[Math.floor(at)];
  return low + (table[Math.ceil(at)] - low) * (at % 1);
}

/** The item at `index` of a list that repeats for ever in both directions. */
export const around = <T>(list: readonly T[], index: number): T => list.at(index % list.length)!;
