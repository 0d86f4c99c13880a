import type { Rgba } from '../../brush/color/pigment.js';
import { clamp } from '../../geometry/vector.js';
import { remember } from '../../page/cache.js';
import { canvasFiles } from '../../page/canvas-files.js';
import { blankCanvas } from '../../page/canvas-image.js';

const known = new Map<string, Rgba | null>();

/** Reads the three ways in which a browser writes a colour in sRGB. */
function parse(color: string): Rgba | null {
  if (/^#[\da-f]{6}$/i.test(color)) return [...color.match(/\w\w/g)!.map((pair) => parseInt(pair, 16)), 255];
  const [, legacy, modern] = /^rgba?\(([\d., ]+)\)$|^color\(srgb ([-+\de. /]+)\)$/.exec(color) ?? [];
  const [red, green, blue, alpha = 1] = (legacy?.split(',') ?? modern?.split(/[ /]+/) ?? []).map(Number);
  if (blue === undefined) return null;
  const toByte = (value: number): number => clamp(Math.round(modern ? 255 * value : value), 0, 255);
  return [...[red, green, blue].map(toByte), alpha * 255];
}

/** Sets the context's fill. Returns how it writes that, or nothing if the text is no colour to it. */
function fillWith(context: CanvasRenderingContext2D, color: string): string | undefined {
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = color;
  return typeof context.fillStyle === 'string' ? context.fillStyle : undefined;
}

/** Has the browser's CSS parser convert a colour, since private modes answer with junk when a pixel is read. */
function convert(color: string): Rgba | null {
  const context = blankCanvas(1, 1);
  if (!context) return null;
  const mixed = fillWith(context, `color-mix(in srgb,${color},${color})`);
  if (mixed) return parse(mixed);
  // A canvas in Chrome 117 takes no `color-mix()`.
  if (!fillWith(context, color) || !canvasFiles.readsBackTruly) return null;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

/** A computed colour in sRGB, or `null` if the text is none. */
export const toRgba = (color: string): Rgba | null =>
  remember(known, color, () => parse(color) ?? convert(color));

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
