import type { Rect } from './disc.js';

/** Marks as pixels, with no colour. */
export interface Plane {
  /** Where its top left pixel is in the picture, in device pixels. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** Of 255. */
  opacities: Uint8Array;
  /** From -127 (black) to 127 (white), times the opacity. Only a brush with tones has them. */
  tones?: Int8Array;
}

export const planeOf = (left: number, top: number, width: number, height: number, toned: boolean): Plane => ({
  left,
  top,
  width,
  height,
  opacities: new Uint8Array(width * height),
  tones: toned ? new Int8Array(width * height) : undefined,
});

/** Visits the pixels of `area`, in order, as runs of indices. Whole rows are one run. */
export function forRuns(
  { left, top, width }: Plane,
  area: Rect,
  visit: (from: number, to: number) => void,
): void {
  const across = area[2] - area[0];
  const rows = across < width ? 1 : area[3] - area[1];
  for (let y = area[1]; y < area[3]; y += rows) {
    const from = ((y - top) * width + area[0] - left) | 0;
    visit(from, (from + across * rows) | 0);
  }
}

/** Lays pigment over a pixel. `opacity` is from 0 to 1, and `tone` from -1 to 1. */
export function lay({ opacities, tones }: Plane, pixel: number, opacity: number, tone: number): void {
  opacities[pixel] += opacity * (255 - opacities[pixel]) + 0.49;
  if (tones) tones[pixel] += opacity * (127 * tone - tones[pixel]);
}
