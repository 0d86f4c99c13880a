// A brush's ribbons as single strands, and where each lies across the stroke.
import type { Pass, Touch } from './hand.js';
import { chance, ease, noiseAt, stir, within } from './noise.js';
import { halfOf, scaleOf } from './style.js';
import type { Ribbon, Style } from './types.js';

/** Places across the stroke run from -1 at its right edge to 1 at its left. */
export interface Strand {
  ribbon: Ribbon;
  seed: number;
  place: number;
  frequency: number;
  rough: number;
  opacity: number;
  tone: number;
  /** How many pixels before the end of a dry stroke it gives out. */
  fray: number;
  /** Its edges at the touch that `findEdges` was last given. It is broken there unless left is the greater. */
  left: number;
  right: number;
}

/** Changes per pixel of a strand's ragged edge. That is the paper's doing, so it does not grow with the stroke. */
const PAPER = 0.25;

/** In half widths of the stroke. */
const MOST_FRAY = 4;
/** In pixels: the length over which a strand thins as it gives out. */
const FRAYED_TIP = 12;

export function strandsOf(pass: Pass, style: Style): Strand[] {
  const scale = scaleOf(style);
  const strands: Strand[] = [];
  style.brush.ribbons.forEach((ribbon, index) => {
    for (let i = 0; i < ribbon.count; i++) {
      const seed = stir(pass.seed, index * 64 + i) >> 2;
      strands.push({
        ribbon,
        seed,
        place: ribbon.spread * ((2 * i) / (ribbon.count - 1) - 1) || 0,
        frequency: (ribbon.frequency * (0.7 + 0.6 * chance(seed, 0))) / scale,
        rough: (ribbon.rough * style.grain) / Math.max(scale, 1) ** 1.5,
        // Pigment builds up as coats do: twice as much lets through the square of the light.
        opacity: 1 - (1 - ribbon.opacity * 0.995) ** (pass.strength * style.density),
        tone: within(ribbon.tone, chance(seed, 1)),
        fray: style.brush.dry && ribbon.pressure && MOST_FRAY * halfOf(style) * chance(seed, 2),
        left: 0,
        right: 0,
      });
    }
  });
  return strands;
}

/** Sets the strand's edges, and says whether it is unbroken. This runs for each strand at each touch, so it makes no objects. */
export function findEdges(strand: Strand, touch: Touch): boolean {
  const { ribbon, seed, frequency, rough, fray } = strand;
  const { drift, vary, ends } = ribbon;
  if (ends && touch.end >= ends) return false;
  // Only the dry end frays, and that has far less pressure than the other.
  const tip = fray ? 1 - ease(-touch.pressure / 0.6) * (1 - ease((touch.end - fray) / FRAYED_TIP)) : 1;
  const load = 1 + ribbon.pressure * touch.pressure + (vary && vary * noiseAt(touch, seed + 2, frequency));
  const half = ribbon.width * load * tip * (ends ? ease(1 - touch.end / ends) : 1);
  const centre = strand.place + (drift && drift * noiseAt(touch, seed + 1, frequency));
  strand.left = Math.min(centre + Math.max(half + (rough && rough * noiseAt(touch, seed + 3, PAPER)), 0), 1);
  strand.right = Math.max(
    centre - Math.max(half + (rough && rough * noiseAt(touch, seed + 4, PAPER)), 0),
    -1,
  );
  return half !== 0 && strand.left > strand.right;
}
