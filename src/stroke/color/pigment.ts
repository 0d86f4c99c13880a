// Colours a plane. This is all that a change of colour costs.
import type { Rect } from '../../brush/raster/disc.js';
import type { Plane } from '../../brush/raster/plane.js';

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

/** Plain JSON, so it can be sent to a worklet. */
export interface Pigment {
  color: Rgba;
  gradient?: Gradient;
  /** Multiplies the colour's own. */
  opacity: number;
  /** An opaque colour under the marks, which hides the edge of a background from a translucent brush. */
  backing?: Rgba;
  /** Marks that are this opaque or more are wholly backed. */
  backedFrom: number;
}

function colorAt(
  { kind, x, y, scaleX, scaleY, turn, from, to, repeats, colors }: Gradient,
  atX: number,
  atY: number,
): Rgba {
  const dx = (atX - x) * scaleX;
  const dy = (atY - y) * scaleY;
  const place =
    kind === 'linear'
      ? dx + dy
      : kind === 'radial'
        ? Math.sqrt(dx * dx + dy * dy)
        : (Math.atan2(dx, -dy) / (2 * Math.PI) - turn + 2) % 1;
  const share = (place - from) / (to - from) || 0;
  return colors[
    Math.round(
      (repeats ? share - Math.floor(share) : Math.min(Math.max(share, 0), 1)) * (colors.length - 1),
    ) || 0
  ];
}

/** Colours a row of pixels with one colour. Every browser is little-endian. */
function colorPlainly(
  { opacities, tones }: Plane,
  first: number,
  words: Int32Array,
  out: number,
  end: number,
  { color, opacity }: Pigment,
): void {
  const { 0: red, 1: green, 2: blue } = color;
  const rgb = red | (green << 8) | (blue << 16);
  const strength = Math.round((opacity * color[3] * 256) / 255);
  for (let pixel = first; out < end; pixel++, out++) {
    const laid = opacities[pixel];
    let own = rgb;
    if (tones && laid) {
      const tone = Math.min(Math.abs((2 * tones[pixel]) / laid), 1);
      const toward = tones[pixel] > 0 ? 255 : 0;
      own =
        (red + (toward - red) * tone) |
        ((green + (toward - green) * tone) << 8) |
        ((blue + (toward - blue) * tone) << 16);
    }
    words[out] = own | (((laid * strength + 128) >> 8) << 24);
  }
}

/** Writes `area` of the plane into `bytes`, as an `ImageData` holds it. */
export function colorPlane(
  plane: Plane,
  area: Rect,
  pigment: Pigment,
  resolution: number,
  bytes: Uint8ClampedArray,
): void {
  const { opacities, tones } = plane;
  const { color, gradient, opacity, backing, backedFrom } = pigment;
  const [left, top, right, bottom] = area;
  const words = new Int32Array(bytes.buffer);
  for (let y = top; y < bottom; y++) {
    let pixel = ((y - plane.top) * plane.width + left - plane.left) | 0;
    let out = ((y - top) * (right - left)) | 0;
    if (!gradient && !backing) {
      colorPlainly(plane, pixel, words, out, (out + right - left) | 0, pigment);
      continue;
    }
    for (let x = left; x < right; x++, pixel++, out++) {
      const laid = opacities[pixel];
      words[out] = 0;
      if (!laid) continue;
      const own = gradient ? colorAt(gradient, (x + 0.5) / resolution, (y + 0.5) / resolution) : color;
      const tone = tones ? Math.min(Math.max((2 * tones[pixel]) / laid, -1), 1) : 0;
      const alpha = (laid * opacity * own[3]) / 255;
      const total = backing ? Math.min(alpha / backedFrom, 255) : alpha;
      for (let i = 0; i < 3; i++) {
        const value = own[i] + tone * (tone > 0 ? 255 - own[i] : own[i]);
        bytes[4 * out + i] = backing ? backing[i] + ((value - backing[i]) * alpha) / total : value;
      }
      bytes[4 * out + 3] = total;
    }
  }
}
