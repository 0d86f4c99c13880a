// How a stain has dried. What changes slowly is a sample, which may be blended with its neighbours. The paper is not.
import { clamp } from '../../geometry/vector.js';
import { ease, within } from '../noise.js';
import { depthIn, depthInLine } from './distance.js';
import { fractal, smooth } from './texture.js';
import type { Glaze, Stain } from './types.js';

/** A sample has these for each glaze. `LEVEL` is pixels inside its edge, which `TOOTH` roughens and `BLEED` softens by so many. */
const [LEVEL, TOOTH, BLEED, LOAD, RIM] = [0, 1, 2, 3, 4];
const FIELDS = 5;

/** After its glazes, a sample says how far they have given way to the opaque middle. */
export const sampleLength = ({ glazes }: Stain): number => glazes.length * FIELDS + 1;

/** How far outside a stroke its paint may lie, as a share of the stain's depth. */
export const CREEP = 0.35;

/** `inside` is how far the place is from the stain's edge. All lengths here are shares of the stain's depth. */
function sampleGlaze(
  stain: Stain,
  glaze: Glaze,
  x: number,
  y: number,
  inside: number,
  into: Float32Array,
  at: number,
): void {
  const { depth } = stain;
  const { seed, cos, sin } = glaze;
  const u = x / depth;
  const v = y / depth;
  const along = u * cos + v * sin;
  const across = v * cos - u * sin;
  let level = inside - within(glaze.inset, ease(0.5 + 0.6 * fractal(seed + 700, u * 0.75, v * 0.9, 2)));
  for (const dab of glaze.dabs) level = Math.max(level, depthInLine(dab, x, y) / depth);
  let drop = -1;
  for (const dab of glaze.drops) drop = Math.max(drop, depthInLine(dab, x, y) / depth);

  // In places the brush was nearly dry, and in a few the paper was still wet.
  const water = smooth(seed + 100, u / 1.5, v / 1.1);
  const dry = ease((-water - 0.2) / 0.4);
  const wet = ease((water - 0.5) / 0.3);
  const hairs =
    dry &&
    dry * (smooth(seed + 200, along * 1.1, across * 12) + 0.6 * smooth(seed + 250, along * 3, across * 21));
  const coast =
    fractal(seed + 300, along * 2.2, across * 3.2, 2) +
    (0.22 + 0.3 * wet) * fractal(stain.seed ^ seed, u * 11, v * 11, 2);
  level += 0.06 * stain.wobble * coast + 0.075 * hairs - 0.2 * ease(1 - inside / 0.14);

  // Water that ran back has pushed the pigment out to a frill, and left a pale bloom.
  const bloom = fractal(seed + 400, u * 0.9, v * 0.9, 5) - 0.42;
  const pushed =
    bloom > 0 ? 0.35 * Math.exp(-18 * bloom) - 0.55 * ease(bloom * 6) : 0.35 * Math.exp(9 * bloom);
  const uneven = 1 + 0.5 * fractal(seed + 500, along * 0.8, across * 1.5, 3);

  const isDrop = drop > level;
  into[at + LEVEL] = depth * Math.max(level, drop);
  into[at + TOOTH] = stain.grain * (isDrop ? 0.3 : depth * (0.008 + 0.13 * dry + 0.03 * wet));
  into[at + BLEED] = isDrop ? 0 : depth * 0.2 * wet;
  into[at + LOAD] =
    stain.strength * glaze.load * Math.max(uneven, 0.3) * (1 + pushed * ease((0.95 - inside) / 0.45));
  into[at + RIM] = (1 - wet) * (1 - 0.7 * dry) * (1 + 0.8 * smooth(seed + 600, u * 2.5, v * 2.5));
}

/** Writes the sample for a place into a list, from index `at`. */
export function sample(stain: Stain, x: number, y: number, into: Float32Array, at: number): void {
  const { edges, depth, glazes, seed } = stain;
  const inside = depthIn(edges, x, y) / depth;
  glazes.forEach((glaze, i) => sampleGlaze(stain, glaze, x, y, inside, into, at + i * FIELDS));
  const cloud = fractal(seed, (1.1 * x) / depth, (1.1 * y) / depth, 5);
  const under = into[at + (glazes.length - 1) * FIELDS + LEVEL] / depth;
  into[at + glazes.length * FIELDS] =
    1 -
    (1 - ease(under * 4) * ease(inside * 1.4 - 0.22 + 0.55 * cloud)) *
      ease((0.94 - inside) / (0.33 + 0.15 * cloud));
}

/** From 0 to 1, for a pixel that is `pixel` wide. */
export function opacityOf(
  { depth, grain }: Stain,
  sample: Float32Array,
  paper: number,
  pixel: number,
): number {
  const last = sample.length - 1;
  if (sample[last] >= 1) return 1;
  const rimWidth = 0.5 + 0.008 * depth;
  let density = 0;
  for (let at = 0; at < last; at += FIELDS) {
    const level = sample[at + LEVEL] + sample[at + TOOTH] * paper;
    const cover = ease(0.5 + level / (1.8 * pixel + sample[at + BLEED]));
    if (!cover) continue;
    // Pigment is drawn to a drying edge, and settles in the paper's hollows.
    const far = Math.max(level, 0) / rimWidth;
    const rim = sample[at + RIM] * (0.9 / (1 + far * far) + 0.7 / (1 + far / 4));
    density += cover * sample[at + LOAD] * (0.85 + rim);
  }
  const clear = Math.exp(-density * (1 - 0.2 * grain * paper));
  return clamp(1 - clear * (1 - sample[last]), 0, 1);
}
