// Colours a plane whose pigment may be a gradient.
import type { Rect } from '../raster/disc.js';
import { forRuns, type Plane } from '../raster/plane.js';
import { colored, colorEvenly, type Gradient, type Pigment, type Rgba } from './pigment.js';

export function colorAt(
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

/** As `colorEvenly`, for any pigment. */
export function colorAnyWay(
  plane: Plane,
  area: Rect,
  pigment: Pigment,
  words: Int32Array,
  resolution: number,
): void {
  const { pixels, left, top, width } = plane;
  const { gradient } = pigment;
  if (!gradient) return colorEvenly(plane, area, pigment, words);
  forRuns(plane, area, (from, to, shift) => {
    for (let i = from; i < to; i++) {
      const x = (left + (i % width) + 0.5) / resolution;
      const y = (top + Math.floor(i / width) + 0.5) / resolution;
      words[i + shift] = pixels[i] && colored(pixels[i], colorAt(gradient, x, y), pigment);
    }
  });
}
