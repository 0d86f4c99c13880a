// The innermost loops. They use only small whole numbers, and are short, so that an engine soon has them compiled.
import type { Pass, Touch } from '../hand.js';
import { COLUMNS, type Grain } from './grain.js';
import { over } from './plane.js';

/** A place in a texture has this many bits of fraction. */
export const FRACTION = 14;
export const ONE = 16384;

/** What a stretch of a stroke is made of. */
export interface Textures extends Pick<Grain, 'specks' | 'reaches' | 'rows'> {
  /** The ribbons' cross sections at its two touches, each of `samples` steps. */
  before: Int32Array;
  after: Int32Array;
  samples: number;
  /** The grain is read between this pressure and the next, with these weights of 256. */
  level: number;
  light: number;
  heavy: number;
  toned: boolean;
}

/**
 * Where a span starts, each followed by its step from pixel to pixel: at 0 the share of the way along the stretch, at 2
 * the sample of its sections, and at 4 and 6 the row and column of the grain. From 8 on, the steps of those eight from
 * span to span.
 */
export const places = new Int32Array(16);

/** Lays `spans` spans that are `stride` apart, each of `count` pixels that are `step` apart. */
export function layRibbons(
  { before, after, samples }: Textures,
  pixels: Int16Array,
  first: number,
  step: number,
  count: number,
  stride: number,
  spans: number,
): void {
  const shareStep = places[1];
  for (let span = 0; span < spans; span++, first += stride) {
    let share = places[0] + span * places[8];
    let sample = places[2] + span * places[10];
    const sampleStep = places[3] + span * places[11];
    for (
      let pixel = first, left = count;
      left > 0;
      left--, pixel += step, share += shareStep, sample += sampleStep
    ) {
      const i = sample >> FRACTION;
      if (i < 0 || i >= samples) continue;
      const across = (sample >> (FRACTION - 4)) & 15;
      const near = before[i] * (16 - across) + before[i + 1] * across;
      const far = after[i] * (16 - across) + after[i + 1] * across;
      const both = (near << 3) + Math.imul(far - near, share >> (FRACTION - 3)) + 0x200040;
      const under = pixels[pixel];
      pixels[pixel] = under
        ? over(under, (both >> 7) & 255, both >> 22)
        : ((both >> 7) & 255) | ((both >> 22) << 8);
    }
  }
}

/** Likewise for the grain. It takes no turn that depends on a speck, which a processor could not foresee. */
export function layGrain(
  { specks, reaches, rows, level, light, heavy, toned }: Textures,
  pixels: Int16Array,
  first: number,
  step: number,
  count: number,
  stride: number,
  spans: number,
): void {
  const columnStep = places[7];
  for (let span = 0; span < spans; span++, first += stride) {
    let row = places[4] + span * places[12];
    let column = places[6] + span * places[14];
    const rowStep = places[5] + span * places[13];
    // A span that keeps to one column can pass over the bare paper at its edges.
    const at = 2 * ((column >> FRACTION) & (COLUMNS - 1));
    const least = columnStep ? 0 : rows - reaches[at];
    const most = columnStep ? rows : reaches[at + 1];
    for (
      let pixel = first, left = count;
      left > 0;
      left--, pixel += step, row += rowStep, column += columnStep
    ) {
      const line = row >> FRACTION;
      if (line < least || line >= most) continue;
      const speck = (((column >> FRACTION) & (COLUMNS - 1)) * rows + line) * 5;
      const opacity = (specks[speck + level] * light + specks[speck + level + 1] * heavy + 128) >> 8;
      const under = pixels[pixel];
      pixels[pixel] = toned
        ? over(under, opacity, (((specks[speck + 4] << 24) >> 24) * opacity + 128) >> 8)
        : under + ((opacity * (255 - under) + 255) >> 8);
    }
  }
}

/**
 * Inside a tight corner the brush covers a pixel twice in one movement, and the nearer stretch alone must count. So each
 * pixel keeps which stretch last covered it (16 bits) and how far off that was (8), and what lay there before.
 */
export interface Coverage {
  covered: Int32Array;
  beneath: Int16Array;
  /** A pixel covered again within this many stretches is inside a corner, and not a crossing. */
  corner: number;
  /** The number of the stretch, if the same movement may cover its pixels again, or else 0. */
  tight: number;
}

/** In a span that is not yet on the plane, a pixel that lies past the stroke's end. No mark has this value. */
const CUT_OFF = 256;

/** Cuts a span along the slanted lines of its pass's square ends. It starts `share` of the way along, and `across` device pixels left of the middle. */
export function cutSquare(
  span: Int16Array,
  count: number,
  { touches, slants }: Pass,
  from: Touch,
  to: Touch,
  resolution: number,
  share: number,
  shareStep: number,
  across: number,
  acrossStep: number,
): void {
  const length = touches[touches.length - 1].along * resolution;
  for (let i = 0; i < count; i++, share += shareStep, across += acrossStep) {
    const half = (from.half + (to.half - from.half) * share) * resolution;
    const along = (from.along + (to.along - from.along) * share) * resolution;
    // An end that is not square has no slant, and so fails each comparison.
    const sinceStart = along - slants[0] * across - Math.abs(slants[0]) * half;
    const tillEnd = length - along + slants[1] * across - Math.abs(slants[1]) * half;
    let room = sinceStart < 1 ? sinceStart : 1;
    if (tillEnd < room) room = tillEnd;
    const opacity = ((span[i] & 255) * room) | 0;
    if (room < 1) span[i] = room > 0 && opacity ? opacity | (((span[i] >> 8) * room) << 8) : CUT_OFF;
  }
}

/** Moves a span to the plane. `across` is in 255ths of the stroke's reach, as is `half`, within which even a gap between streaks hides a further stretch. */
export function layNearest(
  { covered, beneath, corner, tight }: Coverage,
  span: Int16Array,
  pixels: Int16Array,
  pixel: number,
  step: number,
  count: number,
  across: number,
  acrossStep: number,
  half: number,
): void {
  for (let i = 0; i < count; i++, pixel += step, across += acrossStep) {
    const value = span[i];
    span[i] = 0;
    const distance = across < 0 ? -across : across;
    if (value === CUT_OFF || !(value || distance < half)) continue;
    let under = pixels[pixel];
    if (tight) {
      const state = covered[pixel];
      const off = distance < 254 * ONE ? (distance >> FRACTION) + 1 : 255;
      if (state && ((tight - (state >> 8)) & 0xffff) < corner) {
        if (off >= (state & 255)) continue;
        under = beneath[pixel];
      }
      covered[pixel] = ((tight & 0xffff) << 8) | off;
      beneath[pixel] = under;
    }
    pixels[pixel] = under ? over(under, value & 255, value >> 8) : value;
  }
}
