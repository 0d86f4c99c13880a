// The innermost loops. They use only small whole numbers, and are short, so that an engine soon has them compiled.
import { COLUMNS, type Grain } from './grain.js';
import { over } from './plane.js';

/** A place in a texture has this many bits of fraction. */
const FRACTION = 14;
export const ONE = 16384;

/** What a stretch of a stroke is made of. */
export interface Textures {
  /** The ribbons' cross sections at its two touches, each of `samples` steps. */
  before: Int32Array;
  after: Int32Array;
  samples: number;
  grain: Grain;
  /** The grain is read between this pressure and the next, with these weights of 256. */
  level: number;
  light: number;
  heavy: number;
}

/**
 * Where the first pixel lies: the share of the way along the stretch, the sample of its sections, and the row and
 * column of the grain. Then the steps of those four from pixel to pixel, and of all eight from span to span.
 */
export const places = new Int32Array(16);

/** Lays `spans` spans that are `stride` apart, each of `count` pixels that are `step` apart. */
type Loop = (
  textures: Textures,
  pixels: Int16Array,
  first: number,
  step: number,
  count: number,
  stride: number,
  spans: number,
) => void;

export const layRibbons: Loop = ({ before, after, samples }, pixels, first, step, count, stride, spans) => {
  for (let span = 0; span < spans; span++, first += stride) {
    let share = places[0] + span * places[8];
    let sample = places[1] + span * places[9];
    const shareStep = places[4];
    const sampleStep = places[5] + span * places[13];
    for (
      let pixel = first, left = count;
      left > 0;
      left--, pixel += step, share += shareStep, sample += sampleStep
    ) {
      const i = sample >> FRACTION;
      if (i < 0 || i >= samples) continue;
      // Sixteenths across and eighths along. The last term rounds both the opacity and the tone.
      const across = (sample >> (FRACTION - 4)) & 15;
      const near = before[i] * (16 - across) + before[i + 1] * across;
      const far = after[i] * (16 - across) + after[i + 1] * across;
      const both = (near << 3) + Math.imul(far - near, share >> (FRACTION - 3)) + 0x200040;
      pixels[pixel] = over(pixels[pixel], (both >> 7) & 255, both >> 22);
    }
  }
};

/** It takes no turn that depends on a speck, which a processor could not foresee. */
export const layGrain: Loop = (
  { grain: { specks, reaches, rows }, level, light, heavy },
  pixels,
  first,
  step,
  count,
  stride,
  spans,
) => {
  for (let span = 0; span < spans; span++, first += stride) {
    let column = places[3] + span * places[11];
    let row = places[2] + span * places[10];
    const columnStep = places[7];
    const rowStep = places[6] + span * places[14];
    // A span that keeps to one column can pass over the bare paper at its edges.
    const at = 2 * ((column >> FRACTION) & (COLUMNS - 1));
    const least = columnStep ? 0 : rows - reaches[at];
    const most = columnStep ? rows : reaches[at + 1];
    for (
      let pixel = first, left = count;
      left > 0;
      left--, pixel += step, column += columnStep, row += rowStep
    ) {
      const i = row >> FRACTION;
      if (i < least || i >= most) continue;
      const speck = (((column >> FRACTION) & (COLUMNS - 1)) * rows + i) * 5;
      const opacity = (specks[speck + level] * light + specks[speck + level + 1] * heavy + 128) >> 8;
      pixels[pixel] = over(pixels[pixel], opacity, (((specks[speck + 4] << 24) >> 24) * opacity + 128) >> 8);
    }
  }
};
