// Noise from a table that repeats. A stain reads so much of it that hashing each value would be most of its cost.
import { chance } from '../noise.js';

const BITS = 6;
const LAST = (1 << BITS) - 1;
const TABLE = /* @__PURE__ */ Float32Array.from({ length: 1 << (2 * BITS) }, (_, i) => 2 * chance(5, i) - 1);

/** Smooth noise over a plane, from -1 to 1. The seed says where in the table it starts. */
export function smooth(seed: number, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const left = (column + seed) & LAST;
  const right = (left + 1) & LAST;
  const above = ((row + (seed >> BITS)) & LAST) << BITS;
  const below = ((row + 1 + (seed >> BITS)) & LAST) << BITS;
  const across = (x - column) ** 2 * (3 - 2 * (x - column));
  const down = (y - row) ** 2 * (3 - 2 * (y - row));
  const near = TABLE[above + left] + (TABLE[above + right] - TABLE[above + left]) * across;
  const far = TABLE[below + left] + (TABLE[below + right] - TABLE[below + left]) * across;
  return near + (far - near) * down;
}

/** Noise with detail at every scale, as a coast has. Each octave is turned, so that no grid shows. */
export function fractal(seed: number, x: number, y: number, octaves: number): number {
  let sum = 0;
  for (let i = 0, weight = 1; i < octaves; i++, weight *= 0.55) {
    sum += weight * smooth(seed + 1000 * i, x, y);
    const turned = 1.7 * x - 1.3 * y;
    y = 1.3 * x + 1.7 * y;
    x = turned;
  }
  return sum;
}

/** The height of the paper, from about -1 to 1, at a place in pixels. */
export const paperAt = (x: number, y: number): number =>
  0.65 * smooth(11, 0.32 * x + 0.13 * y, 0.4 * y - 0.16 * x) +
  0.5 * smooth(900, 0.47 * x - 0.57 * y, 0.57 * x + 0.47 * y);
