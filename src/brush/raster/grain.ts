// Discs are what a stroke costs. So a style's are scattered once along a straight band, at a few pressures, and
// every stroke in that style bends the band along its own path, from a place that its seed picks.
import { isSparse, opacityOf, scatterer, spreadOf, stepOf, toneOf, WEIGHTS, type Disc } from '../discs.js';
import type { Steps } from '../steps.js';
import { halfOf, textureOf } from '../style.js';
import type { Style } from '../types.js';
import { coverDisc } from './disc.js';
import { WHITE_TONE } from './plane.js';

export interface Grain {
  /** Column by column, five bytes for each pixel: the opacity at each of `PRESSURES`, of 255, and then a signed tone. */
  specks: Uint8Array;
  /** For each column, how far its first speck is from the last row, and how far its last is from the first. */
  reaches: Int16Array;
  /** 0 for a style with no dense stamp. */
  rows: number;
  /** Columns to a CSS pixel. */
  scale: number;
  /** How many times the stroke's half width the band reaches to either side. */
  extent: number;
  /** Likewise, how far its specks mostly reach. Beyond that is only dust. */
  body: number;
}

export const PRESSURES = [-1.8, -0.6, 0, 0.7];
/** The band's length in columns, after which it repeats. A power of two. */
export const COLUMNS = 1024;
/** A band that would have more rows is made at a lower resolution. */
const MOST_ROWS = 400;
const MOST_BYTES = 4e6;

/** Least recently used first. */
const bands = new Map<string, Grain>();

function* scatterBand(style: Style, resolution: number): Steps<Grain> {
  const stamps = style.brush.stamps.filter((stamp) => !isSparse(stamp));
  const half = halfOf(style);
  const reach = Math.max(0, ...stamps.map((stamp) => spreadOf(stamp, style))) + 0.5 / resolution;
  const scale = Math.min(resolution, MOST_ROWS / 2 / reach);
  // Strokes take the nearest row. A thin one has rows to spare, or it would show steps as it wanders.
  const rows = stamps.length && Math.ceil(2 * reach * scale * (reach * scale < 8 ? 3 : 1)) | 0;
  const scaleY = rows / 2 / reach;
  const specks = new Uint8Array(COLUMNS * rows * 5);
  const reaches = new Int16Array(2 * COLUMNS);
  const tones = stamps.some(({ tone }) => tone.some(Boolean)) && new Int8Array(specks.buffer);
  // Discs of one weight do not darken each other, so pigment builds up to this and no further.
  const most =
    1 -
    stamps.reduce(
      (clear, { opacity }) => WEIGHTS.reduce((left, weight) => left * (1 - opacity * weight), clear),
      1,
    );
  const clip = [-COLUMNS, 0, 2 * COLUMNS, rows];

  let [first, opacity, tone] = [0, 0, 0];
  function add(x: number, y: number, cover: number): void {
    x &= COLUMNS - 1;
    if (reaches[2 * x] < rows - y) reaches[2 * x] = rows - y;
    if (reaches[2 * x + 1] <= y) reaches[2 * x + 1] = y + 1;
    const pixel = (x * rows + y) * 5;
    const laid = cover * opacity;
    for (let i = pixel + first; i < pixel + 4; i++) specks[i] += laid * (255 - specks[i] / most) + 0.4;
    if (tones)
      tones[pixel + 4] += (tone - tones[pixel + 4]) * Math.min((laid * 255) / (specks[pixel + 3] || 1), 1);
  }
  function addDisc(disc: Disc): void {
    for (first = 0; PRESSURES[first] <= disc.needs;) first++;
    opacity = opacityOf(disc);
    tone = WHITE_TONE * toneOf(disc);
    if (first < 4 && opacity)
      coverDisc(disc, disc.x * scale, rows / 2 + disc.y * scaleY, scale, scaleY, clip, add);
  }
  for (const [index, stamp] of stamps.entries()) {
    const scatter = scatterer(stamp, style, 7919 * (index + 1));
    // A whole number of steps, so that a regular stamp shows no join where the band repeats.
    const steps = Math.max(Math.round(COLUMNS / scale / stepOf(stamp, style)), 1);
    for (let n = 0; n < steps; n++) {
      scatter((n * COLUMNS) / scale / steps, half, addDisc);
      yield;
    }
  }
  const extent = rows && reach / half;
  const body = extent && extent * (reaches.reduce((sum, count) => sum + count) / COLUMNS / rows - 1);
  return { specks, reaches, rows, scale, extent, body };
}

export function* grainOf(style: Style, resolution: number): Steps<Grain> {
  const key = `${textureOf(style)} ${resolution}`;
  const known = bands.has(key);
  const grain = known ? bands.get(key)! : yield* scatterBand(style, resolution);
  bands.delete(key);
  let bytes = 0;
  for (const [key, old] of known ? [] : [...bands].reverse()) {
    if ((bytes += 5 * COLUMNS * (old.rows || 1)) > MOST_BYTES) bands.delete(key);
  }
  bands.set(key, grain);
  return grain;
}
