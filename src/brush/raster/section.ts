import type { Touch } from '../hand.js';
import { findEdges, type Strand } from '../strands.js';

/**
 * Fills `section` with what the strands lay across the stroke at a touch: for each of `samples` even steps from `reach`
 * device pixels right of the centre to as many left, the opacity and then the tone times that. Edges are smoothed
 * over a pixel here, so that a pixel need only look its place up.
 */
export function crossSection(
  section: Float32Array,
  samples: number,
  reach: number,
  strands: Strand[],
  touch: Touch,
  resolution: number,
): void {
  section.fill(0, 0, 2 * samples + 4);
  const half = touch.half * resolution;
  const step = (2 * reach) / samples;
  for (const strand of strands) {
    if (!findEdges(strand, touch)) continue;
    const left = strand.left * half + reach;
    const right = strand.right * half + reach;
    const blur = Math.max(2 * strand.ribbon.soft * half, 1);
    const { opacity, tone } = strand;
    const last = Math.min((left + blur / 2) / step, samples);
    for (let i = Math.max(Math.ceil((right - blur / 2) / step), 0); i <= last; i++) {
      const inLeft = Math.min((left - i * step) / blur + 0.5, 1);
      const pastRight = Math.max((right - i * step) / blur + 0.5, 0);
      const cover =
        blur > 1
          ? inLeft * inLeft * (3 - 2 * inLeft) - pastRight * pastRight * (3 - 2 * pastRight)
          : inLeft - pastRight;
      const laid = cover * opacity;
      section[2 * i] += laid * (1 - section[2 * i]);
      section[2 * i + 1] += laid * (tone - section[2 * i + 1]);
    }
  }
}
