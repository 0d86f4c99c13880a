import { clamp } from '../geometry/vector.js';
import { scaleOf, type Pass } from './hand.js';
import { chance, ease, noiseAt, stir } from './noise.js';
import type { Layer, Ribbon, Style } from './types.js';

/** One strand: a polygon for each stretch over which it does not break. */
function strand({ touches }: Pass, style: Style, ribbon: Ribbon, place: number, seed: number): number[][] {
  const { width, drift, vary, pressure, ends } = ribbon;
  const scale = scaleOf(style);
  const frequency = (ribbon.frequency * (0.7 + 0.6 * chance(seed, 0))) / scale;
  const rough = ribbon.rough * style.grain;
  const polygons: number[][] = [];
  let out: number[] = [];
  let back: number[] = [];
  touches.forEach((touch, i) => {
    const { x, y, acrossX, acrossY } = touch;
    const centre = place + (drift && drift * noiseAt(touch, seed + 1, frequency));
    const load = 1 + pressure * touch.pressure + (vary && vary * noiseAt(touch, seed + 2, frequency));
    const half = width * load * (ends ? ease(1 - touch.end / ends) : 1);
    const edge = (channel: number): number =>
      Math.max(half && half + (rough && rough * noiseAt(touch, seed + channel, 0.25 / scale)), 0);
    const left = clamp(centre + edge(3), -1, 1);
    const right = clamp(centre - edge(4), -1, 1);
    out.push(x + acrossX * left, y + acrossY * left);
    back.push(y + acrossY * right, x + acrossX * right);
    if (left > right && i < touches.length - 1) return;
    if (out.length > 4 || (out.length > 2 && left > right)) polygons.push(out.concat(back.reverse()));
    [out, back] = [out.slice(-2), [out.at(-1)!, out.at(-2)!]];
  });
  return polygons;
}

/** A layer for each strand of each of the brush's ribbons. */
export const ribbonLayers = (pass: Pass, style: Style): Layer[] =>
  style.brush.ribbons.flatMap((ribbon, index) =>
    Array.from({ length: ribbon.count }, (_, i) => {
      const place = ribbon.spread * ((2 * i) / (ribbon.count - 1) - 1) || 0;
      return {
        // Pigment builds up as coats do: twice as much lets through the square of the light.
        opacity: 1 - (1 - ribbon.opacity * 0.99) ** pass.strength,
        polygons: strand(pass, style, ribbon, place, stir(pass.seed, index * 64 + i)),
      };
    }),
  );
