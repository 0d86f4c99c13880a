// What a stroke lays on one pixel. These run for every pixel, and use only small whole numbers.
import { over } from './plane.js';

/** Rounds both the opacity and the tone of a blend of four samples. */
const HALVES = 0x200040;

/** `under`, with the ribbons laid over it. `place` counts sixteenths of a sample, and `eighths` the way from one section to the other. */
export function withRibbons(
  under: number,
  before: Int32Array,
  after: Int32Array,
  place: number,
  eighths: number,
): number {
  const i = place >> 4;
  const across = place & 15;
  const near = before[i] * (16 - across) + before[i + 1] * across;
  const far = after[i] * (16 - across) + after[i + 1] * across;
  const both = (near << 3) + Math.imul(far - near, eighths) + HALVES;
  return over(under, (both >> 7) & 255, both >> 22);
}

/**
 * `under`, with a pixel of the grain laid over it, between pressure `level` and the next by weights of 256. It does not
 * ask whether there is a speck there, since a processor could not foresee the answer.
 */
export function withGrain(
  under: number,
  specks: Uint8Array,
  speck: number,
  level: number,
  light: number,
  heavy: number,
): number {
  const at = speck * 5;
  const opacity = (specks[at + level] * light + specks[at + level + 1] * heavy + 128) >> 8;
  return over(under, opacity, (((specks[at + 4] << 24) >> 24) * opacity + 128) >> 8);
}
