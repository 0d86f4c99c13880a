import { alongSides } from '../geometry/box.js';
import type { Rounding } from '../geometry/corner.js';
import { round } from '../geometry/outline.js';
import { toFour, words } from '../options/text.js';

export const px = (...lengths: readonly number[]): string =>
  lengths.map((length) => `${round(length)}px`).join(' ');

export const negate = (lengths: readonly number[]): number[] => lengths.map((length) => -length);

/** The `border-radius` of four corners. */
export function radiusOf(corners: readonly Rounding[]): string {
  const radii = corners.map(({ reach }, i) => alongSides(reach, i));
  if (new Set(radii.flat()).size < 2) return px(radii[0][0]);
  return [0, 1].map((axis) => px(...radii.map((radius) => radius[axis]))).join('/');
}

export const scrolls = ({ overflow }: { overflow?: string }): boolean => /auto|scroll/.test(overflow!);

/** To the nearest device pixel, as boxes are painted. */
export function snap(length: number): number {
  const ratio = devicePixelRatio;
  return Math.round(length * ratio) / ratio;
}

/** The four sides of a computed `padding` or `border-width`, in pixels. */
export const sidesOf = (text: string): number[] => toFour(words(text)).map(parseFloat);

export const isVertical = (writingMode: string): boolean => !writingMode.startsWith('horizontal');
