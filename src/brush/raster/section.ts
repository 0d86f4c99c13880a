import type { Touch } from '../hand.js';
import { findEdges, type Strand } from '../strands.js';
import { WHITE_TONE } from './plane.js';

export const MOST_SAMPLES = 512;

/** Each sample's opacity and then its tone, while strands are laid. It is clear between sections. */
const sums = new Float32Array(2 * MOST_SAMPLES + 2);

/**
 * Fills `section` with what the strands lay across the stroke at a touch, in `samples` even steps from `reach` device
 * pixels right of the centre to as many left. Edges are smoothed over a pixel here, so that a pixel need only look its
 * place up. A sample's tone lies 15 bits above its opacity, so that one weighted sum blends both.
 */
export function crossSection(
  section: Int32Array,
  samples: number,
  reach: number,
  strands: Strand[],
  touch: Touch,
  resolution: number,
): void {
  const perPixel = samples / 2 / reach;
  const half = touch.half * resolution * perPixel;
  for (const strand of strands) if (findEdges(strand, touch)) layStrand(strand, samples, half, perPixel);
  for (let i = 0; i <= samples; i++) {
    section[i] = ((sums[2 * i] * 255 + 0.5) | 0) + ((sums[2 * i + 1] * WHITE_TONE) << 15);
    sums[2 * i] = sums[2 * i + 1] = 0;
  }
}

/** `half` and `pixel` are lengths in samples. */
function layStrand(
  { ribbon, left, right, opacity, tone }: Strand,
  samples: number,
  half: number,
  pixel: number,
): void {
  const blur = 2 * ribbon.soft * half;
  const isSoft = blur > pixel;
  const fade = isSoft ? blur : pixel;
  const from = right * half + (samples - fade) / 2;
  const to = left * half + (samples + fade) / 2;
  const slope = 1 / fade;
  const last = Math.min(to, samples) | 0;
  for (let i = Math.max(from + 1, 0) | 0; i <= last; i++) {
    let rise = (i - from) * slope;
    let fall = (to - i) * slope;
    rise = rise > 1 ? 1 : isSoft ? rise * rise * (3 - 2 * rise) : rise;
    fall = fall > 1 ? 1 : isSoft ? fall * fall * (3 - 2 * fall) : fall;
    const laid = (rise + fall - 1) * opacity;
    sums[2 * i] += laid * (1 - sums[2 * i]);
    sums[2 * i + 1] += laid * (tone - sums[2 * i + 1]);
  }
}
