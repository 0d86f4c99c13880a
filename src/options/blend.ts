import { parseColor } from './kinds.js';

/** Each reversal of a transition nests a mix in another. Past this many characters, the nesting starts afresh. */
const LONGEST_MIX = 1000;

const isColor = (value: unknown): value is string =>
  typeof value === 'string' && value.length < LONGEST_MIX && parseColor(value) !== undefined;

/** A parsed value that is `share` of the way from one to another. Where nothing lies between them, it is `to`. */
export function blend(from: unknown, to: unknown, share: number): unknown {
  if (typeof from === 'number' && typeof to === 'number') return from + (to - from) * share;
  if (isColor(from) && isColor(to)) return `color-mix(in srgb,${from},${to} ${(100 * share).toFixed(2)}%)`;
  if (Array.isArray(from) && Array.isArray(to) && from.length === to.length)
    return to.map((part, i) => blend(from[i], part, share));
  // Radii and points are functions of the box's size.
  if (typeof from === 'function' && typeof to === 'function')
    return Object.assign((...size: number[]) => blend(from(...size), to(...size), share), to);
  return to;
}
