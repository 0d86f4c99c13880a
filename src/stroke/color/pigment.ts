// Colours a plane. This is all that a change of colour costs.
import type { Rect } from '../../brush/raster/disc.js';
import { forRuns, type Plane } from '../../brush/raster/plane.js';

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

/** The commonest case, kept small so that it is soon compiled. Every browser is little-endian. */
function colorPlainly(
  opacities: Uint8Array,
  from: number,
  to: number,
  words: Int32Array,
  rgb: number,
  strength: number,
): void {
  for (let pixel = from; pixel < to; pixel++)
    words[pixel - from] = rgb | (((opacities[pixel] * strength + 128) >> 8) << 24);
}

/** Writes `area` of the plane into `bytes`, as an `ImageData` holds it. */
export function colorPlane(
  plane: Plane,
  area: Rect,
  pigment: Pigment,
  resolution: number,
  bytes: Uint8ClampedArray,
): void {
  const { opacities, tones, left, top, width } = plane;
  const { color, gradient, opacity, backing, backedFrom } = pigment;
  const rgb = color[0] | (color[1] << 8) | (color[2] << 16);
  const strength = Math.round((opacity * color[3] * 256) / 255);
  let written = 0;
  forRuns(plane, area, (from, to) => {
    const words = new Int32Array(bytes.buffer, written);
    const first = written - 4 * from;
    written += 4 * (to - from);
    if (!gradient && !backing && !tones) return colorPlainly(opacities, from, to, words, rgb, strength);
    words.fill(0, 0, to - from);
    for (let pixel = from; pixel < to; pixel++) {
      const laid = opacities[pixel];
      if (!laid) continue;
      const own = gradient
        ? colorAt(
            gradient,
            (left + (pixel % width) + 0.5) / resolution,
            (top + Math.floor(pixel / width) + 0.5) / resolution,
          )
        : color;
      const tone = tones ? Math.min(Math.max((2 * tones[pixel]) / laid, -1), 1) : 0;
      const alpha = (laid * opacity * own[3]) / 255;
      const total = backing ? Math.min(alpha / backedFrom, 255) : alpha;
      const out = first + 4 * pixel;
      for (let i = 0; i < 3; i++) {
        const value = own[i] + tone * (tone > 0 ? 255 - own[i] : own[i]);
        bytes[out + i] = backing ? backing[i] + ((value - backing[i]) * alpha) / total : value;
      }
      bytes[out + 3] = total;
    }
  });
}
