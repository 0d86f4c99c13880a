import type { Rgba } from '../../brush/color/pigment.js';
import { clamp } from '../../geometry/vector.js';
import { remember } from '../../page/cache.js';
import { canvasFiles } from '../../page/canvas-files.js';
import { wideColorsIn } from '../../page/gamut.js';
import { blankCanvas } from '../../page/canvas-image.js';

const known = new Map<string, Rgba | null>();

/** Reads the ways in which a browser writes a colour in `space`. Its channels may lie beyond 0 and 255. */
function parse(color: string, space: PredefinedColorSpace): Rgba | null {
  const [, name = 'srgb', numbers = ''] = /^(?:rgba?\(|color\(([\w-]+) )([-+\de., /]+)\)$/.exec(color) ?? [];
  if (name !== space) return null;
  if (/^#[\da-f]{6}$/i.test(color)) return [...color.match(/\w\w/g)!.map((pair) => parseInt(pair, 16)), 255];
  const [red, green, blue, alpha = 1] = numbers.split(/[ ,/]+/).map(Number);
  if (blue === undefined) return null;
  const unit = color.startsWith('rgb') ? 1 : 255;
  return [...[red, green, blue].map((value) => Math.round(unit * value)), alpha * 255];
}

/** Sets the context's fill. Returns how it writes that, or nothing if the text is no colour to it. */
function fillWith(context: CanvasRenderingContext2D, color: string): string | undefined {
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = color;
  return typeof context.fillStyle === 'string' ? context.fillStyle : undefined;
}

/** Has the browser's CSS parser convert a colour, since private modes answer with junk when a pixel is read. */
function convert(color: string, space: PredefinedColorSpace): Rgba | null {
  const context = blankCanvas(1, 1);
  if (!context) return null;
  const mixed = fillWith(context, `color-mix(in ${space},${color},${color})`);
  if (mixed) return parse(mixed, space);
  // A canvas in Chrome 117 takes no `color-mix()`.
  if (space !== 'srgb' || !fillWith(context, color) || !canvasFiles.readsBackTruly) return null;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

const channelsOf = (color: string, space: PredefinedColorSpace): Rgba | null =>
  remember(known, `${space} ${color}`, () => parse(color, space) ?? convert(color, space));

/** A computed colour in `space`, or `null` if the text is none. */
export const toRgba = (color: string, space: PredefinedColorSpace = 'srgb'): Rgba | null =>
  channelsOf(color, space)?.map((value) => clamp(value, 0, 255)) ?? null;

/** The space for a colour or a gradient: Display P3 if it goes beyond sRGB, and the screen and a canvas can follow. */
export function spaceFor(text: string): PredefinedColorSpace {
  const isBeyond = (color: string): boolean =>
    Boolean(channelsOf(color, 'srgb')?.some((value) => value < 0 || value > 255));
  return wideColorsIn(text).some(isBeyond) ? 'display-p3' : 'srgb';
}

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
