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
  /** The lengths of a dash and of a gap, in pixels. One number serves for both. Left out, it is the brush's. */
  dash?: number | readonly number[];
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

/** The longest dash or gap, in pixels. */
export const MOST_DASH = 1000;

export function toStyle(brush: Brush, options: StyleOptions): Style {
  const thickness = options.thickness ?? brush.thickness;
  const own = brush.dash.map((length) => length * (thickness / brush.thickness) ** 0.8);
  const [dash, gap = dash] = [options.dash ?? own].flat();
  return {
    brush,
    seed: toSeed(options.seed ?? 1),
    take: 0,
    thickness,
    passes: options.passes ?? brush.passes,
    wobble: options.wobble ?? 1,
    grain: options.grain ?? 1,
    density: options.density ?? 1,
    taper: options.taper ?? 1,
    dash: [dash, gap],
    hugs: false,
  };
}

/** Lengths along the stroke grow more slowly than its thickness. */
export const scaleOf = ({ thickness, brush }: Style): number => Math.sqrt(thickness / brush.thickness);

/** Half of the stroke's width at the usual pressure. More pigment spreads a little. */
export const halfOf = ({ thickness, density }: Style): number => (thickness / 2) * (0.9 + density / 10);

/** By a brush's stamps, which the steadier copy of it that shades a fill shares. */
const brushHashes = new WeakMap<Brush['stamps'], number>();

/** A hash of what the style's marks are made of, whichever way the hand moves. */
export function textureOf({ brush, thickness, grain, density }: Style): string {
  if (!brushHashes.has(brush.stamps)) brushHashes.set(brush.stamps, toSeed(JSON.stringify(brush)));
  return [brushHashes.get(brush.stamps), thickness, grain, density].join();
}
