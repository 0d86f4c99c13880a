// Discs are what a stroke costs. So a style's are scattered once along a straight band, at a few pressures, and
// every stroke in that style bends the band along its own path, from a place that its seed picks.
import { isSparse, scatterer, spreadOf, stepOf, toneOf, WEIGHTS, type Disc } from '../discs.js';
import { halfOf, textureOf } from '../style.js';
import type { Style } from '../types.js';
import { coverDisc } from './disc.js';

export interface Grain {
  /** Column by column, and for each pixel the opacity at each of `PRESSURES`, of 255. */
  opacities: Uint8Array;
  /** For each pixel, from -127 to 127. */
  tones?: Int8Array;
  rows: number;
  /** Columns to a CSS pixel. */
  scale: number;
  /** How many times the stroke's half width the band reaches to either side. */
  extent: number;
}

export const PRESSURES = [-1.8, -0.6, 0, 0.7];
/** The band's length in columns, after which it repeats. A power of two. */
export const COLUMNS = 1024;
/** A band that would have more rows is made at a lower resolution. */
const MOST_ROWS = 400;
const MOST_BYTES = 4e6;

/** Least recently used first. */
const bands = new Map<string, Grain | undefined>();

function scatterBand(style: Style, resolution: number): Grain | undefined {
  const stamps = style.brush.stamps.filter((stamp) => !isSparse(stamp));
  if (!stamps.length) return;
  const half = halfOf(style);
  const reach = Math.max(...stamps.map((stamp) => spreadOf(stamp, style))) + 0.5 / resolution;
  const scale = Math.min(resolution, MOST_ROWS / 2 / reach);
  // Strokes take the nearest row. A thin one has rows to spare, or it would show steps as it wanders.
  const rows = Math.ceil(2 * reach * scale * (reach * scale < 8 ? 3 : 1));
  const scaleY = rows / 2 / reach;
  const opacities = new Uint8Array(COLUMNS * rows * 4);
  const tones = stamps.some(({ tone }) => tone.some(Boolean)) ? new Int8Array(COLUMNS * rows) : undefined;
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
    const pixel = (x & (COLUMNS - 1)) * rows + y;
    const laid = cover * opacity;
    for (let i = pixel * 4 + first; i < pixel * 4 + 4; i++)
      opacities[i] += laid * (255 - opacities[i] / most) + 0.4;
    if (tones)
      tones[pixel] += (tone - tones[pixel]) * Math.min((laid * 255) / (opacities[pixel * 4 + 3] || 1), 1);
  }
  function addDisc(disc: Disc): void {
    for (first = 0; PRESSURES[first] <= disc.needs;) first++;
    opacity = disc.stamp.opacity * WEIGHTS[disc.weight];
    tone = 127 * toneOf(disc);
    if (first < 4 && opacity)
      coverDisc(disc, disc.x * scale, rows / 2 + disc.y * scaleY, scale, scaleY, clip, add);
  }
  stamps.forEach((stamp, index) => {
    const scatter = scatterer(stamp, style, 7919 * (index + 1));
    // A whole number of steps, so that a regular stamp shows no join where the band repeats.
    const steps = Math.max(Math.round(COLUMNS / scale / stepOf(stamp, style)), 1);
    for (let n = 0; n < steps; n++) scatter((n * COLUMNS) / scale / steps, half, addDisc);
  });
  return { opacities, tones, rows, scale, extent: reach / half };
}

/** The style's band, unless it has no dense stamp. */
export function grainOf(style: Style, resolution: number): Grain | undefined {
  const key = `${textureOf(style)} ${resolution}`;
  const known = bands.has(key);
  const grain = known ? bands.get(key) : scatterBand(style, resolution);
  bands.delete(key);
  let bytes = 0;
  for (const [key, old] of known ? [] : [...bands].reverse()) {
    if ((bytes += 5 * COLUMNS * (old?.rows ?? 1)) > MOST_BYTES) bands.delete(key);
  }
  bands.set(key, grain);
  return grain;
}
