// Colours a plane. This is all that a change of colour costs.
import type { Rect } from '../raster/disc.js';
import { forRuns, WHITE_TONE, type Plane } from '../raster/plane.js';
import { clamp } from '../../geometry/vector.js';

/** Red, green, blue and alpha, each of 255. */
export type Rgba = readonly number[];

/** Where a gradient puts each colour. Lengths are CSS pixels. */
export interface Gradient {
  kind: 'linear' | 'radial' | 'conic';
  /** The origin, from which `scaleX` and `scaleY` turn a pixel's offset into its place on the gradient's line. */
  x: number;
  y: number;
  scaleX: number;
  scaleY: number;
  /** Where a conic one starts, in turns. */
  turn: number;
  /** The places of the first and the last of `colors`, which are evenly spaced. */
  from: number;
  to: number;
  repeats: boolean;
  colors: Rgba[];
}

/** Plain JSON, so it can be sent to a worker. */
export interface Pigment {
  /** Of all its colours. Left out, it is sRGB. */
  space?: 'srgb' | 'display-p3';
  color: Rgba;
  gradient?: Gradient;
  /** Multiplies the colour's own. */
  opacity: number;
  /** An opaque colour under the marks, which hides the edge of a background from a translucent brush. */
  backing?: Rgba;
  /** Marks that are this opaque or more are wholly backed. */
  backedFrom: number;
}

/** A pixel of a plane in the colour `own`, as the four bytes of an `ImageData`. Every browser is little-endian. */
export function colored(pixel: number, own: Rgba, { opacity, backing, backedFrom }: Pigment): number {
  const laid = pixel & 255;
  const tone = clamp(((pixel >> 8) * 255) / WHITE_TONE / laid, -1, 1);
  const alpha = (laid * opacity * own[3]) / 255;
  const total = backing ? Math.min(alpha / backedFrom, 255) : alpha;
  let word = total + 0.5;
  for (let i = 3; i--;) {
    const value = own[i] + tone * (tone > 0 ? 255 - own[i] : own[i]);
    word = (word << 8) | ((backing ? backing[i] + ((value - backing[i]) * alpha) / total : value) + 0.5);
  }
  return word;
}

/** What `colored` has given for each pixel, in the pigments that were last used. The next stroke's are most likely among them. */
const palettes = new Map<string, Int32Array>();
const MOST_PALETTES = 6;

function paletteOf(pigment: Pigment): Int32Array {
  const key = JSON.stringify(pigment);
  if (!palettes.has(key)) {
    if (palettes.size >= MOST_PALETTES) palettes.delete(palettes.keys().next().value!);
    palettes.set(key, new Int32Array(2 ** 16));
  }
  return palettes.get(key)!;
}

/** Colours pixels until one is not in the palette, and returns its index. With no call in it, the loop is twice as quick. */
function colorKnown(
  pixels: Int16Array,
  from: number,
  to: number,
  words: Int32Array,
  shift: number,
  known: Int32Array,
): number {
  for (; from < to; from++) {
    const word = known[pixels[from] & 0xffff];
    if (!word) break;
    words[(from + shift) | 0] = word;
  }
  return from;
}

/** Writes `area` of the plane into `words`, as an `ImageData` holds it. The pigment must have no gradient. */
export function colorEvenly(plane: Plane, area: Rect, pigment: Pigment, words: Int32Array): void {
  const { pixels } = plane;
  const palette = paletteOf(pigment);
  forRuns(plane, area, (from, to, shift) => {
    // A clear pixel is given some red, which does not show, to tell it from one that is not known.
    while ((from = colorKnown(pixels, from, to, words, shift, palette)) < to)
      palette[pixels[from] & 0xffff] = colored(pixels[from], pigment.color, pigment) || 1;
  });
}
