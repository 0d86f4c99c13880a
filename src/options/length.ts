import { calculate } from './calculate.js';

/** Gives a length as text in pixels and percentages, or `undefined` if it is not a length. */
export type Measure = (text: string) => string | undefined;

/** Pixels, given what 100% is. */
export type Length = (whole: number) => number;

/** Rounded, or a border of `calc(4px * sin(30deg))` would fall just short of 2px and be drawn as 1px. */
const pixels = (text: string, whole: number): number =>
  Math.round(calculate(text, (unit) => (unit === '%' ? whole / 100 : NaN)) * 1e9) / 1e9;

/** Measures what needs no browser: pixels and percentages. */
export const absolute: Measure = (text) => (isNaN(pixels(text, 100)) ? undefined : text);

/** Beyond any screen. `calc(infinity * 1px)` is a common way to write a pill, and ends up here. */
const FARTHEST = 1e7;

/** A length or percentage. A bare number is pixels. Below `least`, math is clamped and a plain value refused. */
export function parseLength(text: string, measure: Measure, least = -Infinity): Length | undefined {
  const measured = measure(text);
  if (!measured || parseFloat(text) < least) return;
  const at: Length = (whole) => Math.min(Math.max(pixels(measured, whole) || 0, least, -FARTHEST), FARTHEST);
  const fixed = at(0);
  return measured.includes('%') ? at : () => fixed;
}
