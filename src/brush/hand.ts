import { around } from '../geometry/vector.js';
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
/** About a second's work. A stroke that would have more discs is thinned out. */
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

/** How far from a touch a mark can lie, in pixels. */
export function spreadOf(style: Style): number {
  const { brush, thickness, grain, density } = style;
  const scale = scaleOf(style);
  const half = (thickness / 2) * (1 + brush.swell) * (0.9 + density / 10) + brush.rough * grain * scale;
  const marks = brush.stamps.map(
    (stamp) =>
      half * Math.max(...stamp.thickness) +
      Math.max(...stamp.radius) * Math.max(stamp.stretch, 1) * (1 + stamp.rough) * Math.sqrt(scale) +
      (stamp.snap && stamp.grid),
  );
  return Math.max(half, ...marks) + SPACING / 2;
}

/** How far from its path the stroke can leave a mark, in pixels. */
export function reachOf(style: Style): number {
  const { brush, wobble, grain } = style;
  const stray = brush.wobble * LATER_SWAY * wobble + brush.stray * Math.sqrt(wobble) + brush.rough * grain;
  return spreadOf(style) + stray * scaleOf(style);
}

function goRound({ spots, start, mirrored }: Track, style: Style, seed: number, pass: number): Pass[] {
  const { brush, thickness, wobble, grain, density, taper } = style;
  const scale = scaleOf(style);
  const closed = start !== undefined;
  const overshoot = closed
    ? Math.min(Math.round((brush.overshoot * scale) / SPACING), spots.length >> 2)
    : -1;
  const last = spots.length + overshoot;
  const spotAt = (i: number): Spot =>
    closed ? around(spots, start + pass * 5 + i) : spots[Math.min(Math.max(i, 0), last)];
  /** From 0 at an end to 1 at `length` from it. A short stroke keeps some of its full width. */
  const ramp = (steps: number, length: number): number =>
    length ? Math.min((steps + 0.2) / Math.min((length * scale) / SPACING, last * 0.6), 1) : 1;

  const touches = Array.from({ length: last + 1 }, (_, i): Touch => {
    const spot = spotAt(i);
    const wave = (channel: number, frequency: number): number =>
      noiseAt(spot, seed + channel, frequency / scale);
    const [before, after] = [spotAt(i - 1).point, spotAt(i + 1).point];
    const [dx, dy] = [after[0] - before[0], after[1] - before[1]];
    const step = Math.sqrt(dx * dx + dy * dy) || 1;
    const [nx, ny] = [dy / step, -dx / step];

    const pressure = 0.75 * wave(1, brush.frequency) + 0.25 * wave(2, brush.frequency * 2.7);
    const [entry, exit] = [ramp(i, brush.taper[0] * taper), ramp(last - i, brush.taper[1] * taper)];
    const ends = Math.sqrt(entry * (2 - entry)) * exit * (2 - exit);
    const body = (thickness / 2) * spot.force * (1 + brush.swell * pressure) * (0.9 + density / 10);
    const ragged = (channel: number): number =>
      brush.rough * grain * scale * (0.3 * wave(channel, 0.3) + 0.7 * wave(channel + 1, 0.08)) * ends;
    const [left, right] = [ragged(3), ragged(5)];
    const facing = nx * NIB[0] + ny * NIB[1];
    const half = Math.max(body * ends * (1 - brush.chisel * (1 - facing * facing)) + (left + right) / 2, 0);
    const slant = half * brush.chisel * facing * (nx * NIB[1] - ny * NIB[0]);

    const sway = brush.wobble * (pass ? LATER_SWAY : 1) * (0.8 * wave(7, 0.013) + 0.2 * wave(8, 0.045));
    const stray = closed ? brush.stray * ease(1 - (last - i) / (overshoot * 1.5 + 1)) : 0;
    const offset =
      (sway * wobble + (mirrored ? -stray : stray) * Math.sqrt(wobble)) * scale + (left - right) / 2;
    return {
      x: snap(spot.point[0] + nx * offset),
      y: snap(spot.point[1] + ny * offset),
      acrossX: snap(nx * half - ny * slant),
      acrossY: snap(ny * half + nx * slant),
      pressure: snap(pressure - 1.5 * (1 - ramp(last - i, brush.dry))),
      end: Math.min(i * SPACING, (last - i) * SPACING, END_REACH),
      u: spot.u,
      v: spot.v,
      blend: spot.blend,
    };
  });
  // A shape does not darken where it crosses itself. So the overshoot is cut off, if a blunt start hides the cut.
  const cut = brush.taper[0] ? last : spots.length;
  return [touches.slice(0, cut + 1), touches.slice(cut).map((touch) => ({ ...touch }))].map((touches) => ({
    touches,
    seed,
    strength: density * (pass ? 0.5 : 1),
    share: 1,
  }));
}

/** Moves the brush along the tracks, and stops at `progress`, a share of the whole way. */
export function makePasses(tracks: readonly Track[], style: Style, progress = 1): Pass[] {
  if (!style.thickness) return [];
  const passes = tracks
    .filter(({ spots }) => spots.length > 1)
    .flatMap((track, index) =>
      Array.from({ length: style.passes }, (_, pass) =>
        goRound(track, style, stir(style.seed, index * 8 + pass), pass),
      ).flat(),
    );
  const total = passes.reduce((sum, { touches }) => sum + touches.length, 0);
  const share = 1 / (Math.ceil((total * SPACING * discsPerPixel(style)) / MOST_DISCS) || 1);
  let left = Math.round(progress * total);
  for (const pass of passes) {
    pass.share = share;
    pass.touches.splice(left);
    left -= pass.touches.length;
  }
  return passes.filter(({ touches }) => touches.length > 1);
}
