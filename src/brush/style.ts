import { toSeed } from './noise.js';
import type { Brush, Style } from './types.js';

export interface StyleOptions {
  /** In pixels, up to 200. Left out, it is the brush's. */
  thickness?: number;
  /** Any number or text. One seed always gives one stroke. @default 1 */
  seed?: number | string;
  /** How far the hand strays, from 0 to 4 times the brush's own. @default 1 */
  wobble?: number;
  /** How much the paper's tooth shows, from 0 to 4 times the brush's own. @default 1 */
  grain?: number;
  /** How much pigment is laid, from 0 to 4 times the brush's own. @default 1 */
  density?: number;
  /** How long the ends are, from 0 to 4 times the brush's own. @default 1 */
  taper?: number;
  /** Times round, from 1 to 8. Left out, it is the brush's. */
  passes?: number;
}

/** The least and greatest value of each numeric option. */
export const LIMITS = {
  thickness: [0, 200],
  wobble: [0, 4],
  grain: [0, 4],
  density: [0, 4],
  taper: [0, 4],
  passes: [1, 8],
} as const;

/** The longest path that is stroked, in pixels. */
export const MOST_LENGTH = 200_000;

export const toStyle = (brush: Brush, options: StyleOptions): Style => ({
  brush,
  seed: toSeed(options.seed ?? 1),
  thickness: options.thickness ?? brush.thickness,
  passes: options.passes ?? brush.passes,
  wobble: options.wobble ?? 1,
  grain: options.grain ?? 1,
  density: options.density ?? 1,
  taper: options.taper ?? 1,
});

const brushHashes = new WeakMap<Brush, number>();

/** A hash of the style. */
export function nameOf({ brush, ...rest }: Style): number {
  if (!brushHashes.has(brush)) brushHashes.set(brush, toSeed(JSON.stringify(brush)));
  return toSeed(Object.values(rest).join()) ^ brushHashes.get(brush)!;
}
