import { clamp } from '../geometry/vector.js';
import { ease, noiseAt, stir, type Address } from './noise.js';
import { SPACING, type Spot, type Track } from './track.js';
import type { Style } from './types.js';

/** The brush at one moment. */
export interface Touch extends Address {
  x: number;
  y: number;
  /** From the centre to the left edge. */
  acrossX: number;
  acrossY: number;
  /** From -1 to 1, and lower as the brush runs dry. */
  pressure: number;
  /** Pixels to the nearer end, up to `END_REACH`. */
  end: number;
}

/** One movement, from putting the brush down to lifting it. */
export interface Pass {
  touches: Touch[];
  seed: number;
  /** Multiplies the pigment. */
  strength: number;
  /** The share of its discs that are drawn. */
  share: number;
}

export const END_REACH = 60;
/** How many times further than the first pass the later ones stray. */
const LATER_SWAY = 2.5;
/** About a second's work, in small discs. A stroke that would take more is thinned out. */
const MOST_DISCS = 600_000;
/** A flat nib's direction, as a unit vector. */
const NIB = [0.42, -0.91];

/** Touches lie on a grid of this many to the pixel, so that equal pieces of a stroke compare as equal. */
export const PRECISION = 256;
const snap = (value: number): number => Math.round(value * PRECISION) / PRECISION;

/** Lengths along the stroke grow more slowly than its thickness. */
export const scaleOf = ({ thickness, brush }: Style): number => Math.sqrt(thickness / brush.thickness);

/** How many discs the style scatters for each pixel of one pass. */
export const discsPerPixel = (style: Style): number =>
  style.brush.stamps.reduce((sum, { density, step, ends }) => sum + (ends ? 0 : density / step), 0) *
  style.density *
  scaleOf(style);

/** How far from a touch its marks, up to the next touch, can lie, in pixels. `across` is its half width, if known. */
export function spreadOf(style: Style, across?: number): number {
  const { brush, thickness, grain, density } = style;
  const scale = scaleOf(style);
  const half = (thickness / 2) * (1 + brush.swell) * (0.9 + density / 10) + brush.rough * grain * scale;
  const marks = brush.stamps.map(
    (stamp) =>
      (across ?? half) * Math.max(...stamp.thickness) +
      Math.max(...stamp.radius) * Math.max(stamp.stretch, 1) * (1 + stamp.rough) * Math.sqrt(scale) +
      (stamp.snap && stamp.grid),
  );
  return Math.max(half + 1.5 * SPACING, ...marks) + SPACING / 2;
}

/** How far from its path the stroke can leave a mark, in pixels. */
export function reachOf(style: Style): number {
  const { brush, wobble, grain } = style;
  const stray = brush.wobble * LATER_SWAY * wobble + brush.stray * Math.sqrt(wobble) + brush.rough * grain;
  return spreadOf(style) + stray * scaleOf(style);
}

/** Returns a function that gives the brush's touch at each step from 0 to `last`. */
function hand(track: Track, style: Style, seed: number, pass: number, last: number): (step: number) => Touch {
  const { spots, start, mirrored } = track;
  const { brush, grain, taper } = style;
  const scale = scaleOf(style);
  const body = (style.thickness / 2) * (0.9 + style.density / 10);
  const sway = brush.wobble * (pass ? LATER_SWAY : 1) * style.wobble * scale;
  const stray = start === undefined ? 0 : brush.stray * Math.sqrt(style.wobble) * (mirrored ? -scale : scale);
  const straying = (last - spots.length) * 1.5 + 1;

  const spotAt = (i: number): Spot =>
    spots[start === undefined ? clamp(i, 0, last) : (start + pass * 5 + i + spots.length) % spots.length];
  /** From 0 at an end to 1 at `length` from it. A short stroke keeps some of its full width. */
  const ramp = (steps: number, length: number): number =>
    length ? Math.min((steps + 0.2) / Math.min((length * scale) / SPACING, last * 0.6), 1) : 1;
  /** Slow noise with a quarter of quicker noise. */
  const wave = (spot: Spot, channel: number, frequency: number): number =>
    0.75 * noiseAt(spot, seed ^ channel, frequency / scale) +
    0.25 * noiseAt(spot, ~seed ^ channel, (3.3 * frequency) / scale);

  return (i) => {
    const spot = spotAt(i);
    const dx = spotAt(i + 1).x - spotAt(i - 1).x;
    const dy = spotAt(i + 1).y - spotAt(i - 1).y;
    const step = Math.sqrt(dx * dx + dy * dy) || 1;
    const nx = dy / step;
    const ny = -dx / step;

    const pressure = wave(spot, 1, brush.frequency);
    const entry = ramp(i, brush.taper[0] * taper);
    const exit = ramp(last - i, brush.taper[1] * taper);
    const ends = Math.sqrt(entry * (2 - entry)) * exit * (2 - exit);
    const ragged = (brush.rough * grain * scale * ends) / 2;
    const left = ragged && ragged * wave(spot, 2, 0.08);
    const right = ragged && ragged * wave(spot, 3, 0.08);
    const facing = nx * NIB[0] + ny * NIB[1];
    const nib = 1 - brush.chisel * (1 - facing * facing);
    const half = Math.max(body * spot.force * (1 + brush.swell * pressure) * ends * nib + left + right, 0);
    const slant = half * brush.chisel * facing * (nx * NIB[1] - ny * NIB[0]);
    const offset = sway * wave(spot, 4, 0.013) + stray * ease(1 - (last - i) / straying) + left - right;
    return {
      x: snap(spot.x + nx * offset),
      y: snap(spot.y + ny * offset),
      acrossX: snap(nx * half - ny * slant),
      acrossY: snap(ny * half + nx * slant),
      pressure: snap(pressure - 1.5 * (1 - ramp(last - i, brush.dry))),
      end: Math.min(i * SPACING, (last - i) * SPACING, END_REACH),
      u: spot.u,
      v: spot.v,
      blend: spot.blend,
    };
  };
}

function goRound(track: Track, style: Style, seed: number, pass: number): Pass[] {
  const { brush } = style;
  const lap = track.spots.length;
  const overshoot = Math.min(Math.round((brush.overshoot * scaleOf(style)) / SPACING), lap >> 2);
  const last = lap + (track.start === undefined ? -1 : overshoot);
  const touchAt = hand(track, style, seed, pass, last);
  const part = (from: number, to: number): Pass => {
    const touches = [];
    for (let i = from; i <= to; i++) touches.push(touchAt(i));
    return { touches, seed, strength: style.density * (pass ? 0.5 : 1), share: 1 };
  };
  // A shape does not darken where it crosses itself. So the overshoot is cut off, if a blunt start hides the cut.
  return brush.taper[0] || last <= lap ? [part(0, last)] : [part(0, lap), part(lap, last)];
}

/** Moves the brush along the tracks, and stops at `progress`, a share of the whole way. */
export function makePasses(tracks: readonly Track[], style: Style, progress = 1): Pass[] {
  if (!style.thickness) return [];
  const passes = tracks
    .filter(({ spots }) => spots.length > 1)
    .flatMap((track, index) =>
      Array.from({ length: style.passes }, (_, pass) =>
        goRound(track, style, stir(style.seed, index * 8 + pass) >> 2, pass),
      ).flat(),
    );
  const total = passes.reduce((sum, { touches }) => sum + touches.length, 0);
  // A large disc costs by its area.
  const largest = Math.max(
    0,
    ...style.brush.stamps.map(({ radius, stretch }) => Math.max(...radius) ** 2 * stretch),
  );
  const work = total * SPACING * discsPerPixel(style) * Math.max(1, (largest * scaleOf(style)) / 2);
  const share = 1 / (Math.ceil(work / MOST_DISCS) || 1);
  let left = Math.round(progress * total);
  for (const pass of passes) {
    pass.share = share;
    pass.touches.splice(left);
    left -= pass.touches.length;
  }
  return passes.filter(({ touches }) => touches.length > 1);
}
