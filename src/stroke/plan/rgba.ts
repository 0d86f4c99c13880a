import type { Rgba } from '../../brush/color/pigment.js';
import { remember } from '../../page/cache.js';
import { blankCanvas } from '../../page/canvas-image.js';

const known = new Map<string, Rgba | null>();

function sample(color: string): Rgba | null {
  const context = blankCanvas(1, 1);
  if (!context) return null;
  const unread = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = unread;
  context.fillStyle = color;
  if (Object.is(context.fillStyle, unread)) return null;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

/** A computed colour in sRGB, or `null` if the text is none. Most need no reading of a canvas, which private modes blur. */
export const toRgba = (color: string): Rgba | null =>
  remember(known, color, () => {
    const [red, green, blue, alpha = 1] =
      /^rgba?\(([\d., ]+)\)$/.exec(color)?.[1].split(',').map(Number) ?? [];
    return blue >= 0 ? [red, green, blue, alpha * 255] : sample(color);
  });

/** `share` of the way from one colour to another, as CSS mixes them in sRGB. */
export function mixRgba(from: Rgba, to: Rgba, share: number): Rgba {
  const alpha = from[3] + (to[3] - from[3]) * share;
  const weight = (to[3] * share) / alpha || 0;
  return from.map((value, i) => Math.round(i < 3 ? value + (to[i] - value) * weight : alpha));
}

/** From 0 for black to 255 for white. */
export const lightnessOf = (color: Rgba | null): number =>
  color ? 0.3 * color[0] + 0.6 * color[1] + 0.1 * color[2] : 0;

/** Text that is lighter than this is meant for a dark ground. */
export const LIGHT = 150;
