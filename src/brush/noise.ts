/** Stirs a whole number into a 32-bit state. */
export function stir(state: number, value: number): number {
  const mixed = Math.imul(state ^ Math.imul(value, 0x9e3779b1), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
}

/** From 0 up to 1, and always the same for a seed and an index. */
export const chance = (seed: number, index: number): number => (stir(seed, index) >>> 0) / 2 ** 32;

/** The seed for any number or text. `7` and `'7'` are one seed. */
export const toSeed = (value: number | string): number =>
  [...`${value}`].reduce((state, char) => stir(state, char.codePointAt(0)!), 1);

/** An S-curve from 0 to 1, flat outside that range. */
export const ease = (t: number): number => (t < 1 ? (t > 0 ? t * t * (3 - 2 * t) : 0) : 1);

/** Smooth noise from -1 to 1 that takes a new value at each whole `x`. */
export function noise(seed: number, x: number): number {
  const cell = Math.floor(x);
  const from = chance(seed, cell);
  return 2 * (from + (chance(seed, cell + 1) - from) * ease(x - cell)) - 1;
}

/** Smooth noise over a plane, from -1 to 1. Rows are shifted against each other, so that no grid shows. */
export function planeNoise(seed: number, x: number, y: number): number {
  const row = Math.floor(y);
  const above = noise(seed ^ row, x + row * 0.37);
  return above + (noise(seed ^ (row + 1), x + (row + 1) * 0.37) - above) * ease(y - row);
}

/** The value at `share` of the way through a range. */
export const within = (range: readonly number[], share: number): number =>
  range[0] + (range[1] - range[0]) * share;

/** Where a place reads its noise: at `u`, faded by `blend` into the noise at `v`. All in pixels but `blend`. */
export interface Address {
  u: number;
  v: number;
  blend: number;
}

/** Noise along a path, with `frequency` in changes per pixel. */
export function noiseAt({ u, v, blend }: Address, seed: number, frequency: number): number {
  const own = noise(seed, u * frequency);
  // Fine noise shows no join, and would lose its texture in a fade.
  return blend && frequency < 0.1 ? own + (noise(seed, v * frequency) - own) * blend : own;
}
