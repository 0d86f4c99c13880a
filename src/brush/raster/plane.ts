import type { Rect } from './disc.js';

/** The tone of an opaque white mark. It is short of 127, so that rounding cannot carry it round to black. */
export const WHITE_TONE = 120;

/** Marks as pixels, with no colour. */
export interface Plane {
  /** Where its top left pixel is in the picture, in device pixels. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** The low byte is the opacity, of 255. The high byte is the tone times that, and is negative toward black. */
  pixels: Int16Array;
}

export const planeOf = (left: number, top: number, width: number, height: number): Plane => ({
  left,
  top,
  width,
  height,
  pixels: new Int16Array(width * height),
});

/** Visits the pixels of `area`, in order, as runs of indices. Whole rows are one run. `shift` takes an index to its place in the area. */
export function forRuns(
  { left, top, width }: Plane,
  area: Rect,
  visit: (from: number, to: number, shift: number) => void,
): void {
  const across = area[2] - area[0];
  const rows = across < width ? 1 : area[3] - area[1];
  for (let y = area[1]; y < area[3]; y += rows) {
    const from = ((y - top) * width + area[0] - left) | 0;
    visit(from, (from + across * rows) | 0, ((y - area[1]) * across - from) | 0);
  }
}

/** The pixel `under`, with the two bytes of another laid over it. */
export function over(under: number, opacity: number, tone: number): number {
  // Most marks fall on bare paper.
  if (!under) return opacity + (tone << 8);
  const clear = (255 - opacity) * 257;
  return (
    opacity + (((under & 255) * clear + 32768) >> 16) + ((tone + (((under >> 8) * clear + 32768) >> 16)) << 8)
  );
}

/** Lays pigment over a pixel. `opacity` is from 0 to 1, and `tone` from -1 to 1. */
export function lay({ pixels }: Plane, pixel: number, opacity: number, tone: number): void {
  pixels[pixel] = over(pixels[pixel], (255 * opacity + 0.5) | 0, (WHITE_TONE * opacity * tone) | 0);
}
