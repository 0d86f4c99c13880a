// One movement of the hand: from a run of spots to where the brush is, how wide and how hard.
import { clamp } from '../geometry/vector.js';
import { chance, ease, noise, noiseAt, type Address } from './noise.js';
import { halfOf, scaleOf } from './style.js';
import { distancesOf, type Spot } from './track.js';
import type { Style } from './types.js';

/** The brush at one moment. */
export interface Touch extends Address {
  x: number;
  y: number;
  /** Of length 1, to the left of travel. */
  normalX: number;
  normalY: number;
  /** From the centre to either edge. */
  half: number;
  /** About -1 to 1: higher while the brush is wet, and lower as it runs dry. */
  pressure: number;
  /** Pixels from the start. */
  along: number;
  /** Pixels to the nearer end, as far as any mark can tell. */
  end: number;
}

/** One movement, from putting the brush down to lifting it. */
export interface Pass {
  touches: Touch[];
  seed: number;
  /** Multiplies the pigment. */
  strength: number;
  /** How far the start and the end lean, as a share of the width. It is `NaN` for an end that is not cut square. */
  slants: number[];
  /** How far along it comes round to its own start. */
  lap: number;
  /** It does not darken where it crosses itself. */
  merges: boolean;
  /** It ends where it began. */
  isLoop: boolean;
  /** As in the style that it was made with. */
  isNeat?: boolean;
  /** While it is under way, the touches that it will have. */
  planned?: Touch[];
}

/** What the hand sets out to do. */
export interface Movement {
  spots: Spot[];
  seed: number;
  /** It goes over an earlier pass: more lightly, and less carefully. */
  later: boolean;
  /** From 0 to 1. The hand is steadier on a small shape. */
  freedom: number;
  /** The index of the spot at which it comes round to its own start. */
  lap: number;
  /** How far to the left of its path it ends, in pixels. */
  stray: number;
  /** It is one of many, so it lands a little askew and seldom lingers. */
  quick?: boolean;
}

/** How many times further than the first pass the later ones stray. */
const LATER_SWAY = 2.5;
/** The hand steadies over this many pixels before a sharp corner, so that it hits the point. */
const AIM = 18;

/** Touches lie on a fine grid, so that rounding further along a path does not change their pixels. */
const snap = (value: number): number => Math.round(value * 256 + 0.01) / 256;

/** Every touch is made here. One of another shape, as a spread gives, would slow every loop over them. */
const touchAt = (
  { x, y, u, v, blend }: Spot | Touch,
  normalX: number,
  normalY: number,
  along: number,
): Touch => ({
  x,
  y,
  normalX,
  normalY,
  half: 0.5,
  pressure: 0.5,
  along,
  end: 0.5,
  u,
  v,
  blend,
});

/** Adds touches that turn the last one by `angle` on the spot, in steps that keep within an eighth of a pixel of round. */
function pivot(
  touches: Touch[],
  angle: number,
  width?: number,
  nibAt?: (x: number, y: number) => number,
): void {
  const from = touches.at(-1)!;
  const steps = Math.ceil(Math.abs(angle) * Math.max(Math.sqrt(from.half), 0.95));
  for (let i = 1; i <= steps; i++) {
    const turn = (angle * i) / steps;
    const cos = Math.cos(turn);
    const sin = Math.sin(turn);
    const normalX = from.normalX * cos - from.normalY * sin;
    const normalY = from.normalX * sin + from.normalY * cos;
    const touch = touchAt(from, normalX, normalY, from.along);
    touch.half = nibAt ? width! * nibAt(normalX, normalY) : from.half;
    touch.pressure = from.pressure;
    touch.end = from.end;
    touch.u += turn * touch.half * 0.7;
    touches.push(touch);
  }
}

export const roundOffEnd = (touches: Touch[]): void => pivot(touches, Math.PI);

function roundOffStart(touches: Touch[]): void {
  const cap = [touches[0]];
  pivot(cap, -Math.PI);
  touches.unshift(...cap.slice(1).reverse());
}

/** How far each spot is from the nearest sharp corner, up to `AIM`. */
function cornerDistances(spots: Spot[], reached: number[]): number[] {
  let corner = -Infinity;
  const distances = reached.map((along, i) =>
    Math.min(along - (corner = spots[i].sharp ? along : corner), AIM),
  );
  corner = Infinity;
  for (let i = spots.length; i--;) {
    if (spots[i].sharp) corner = reached[i];
    distances[i] = Math.min(distances[i], corner - reached[i]);
  }
  return distances;
}

export function move(
  { spots, seed, later, freedom, lap: lapIndex, stray, quick }: Movement,
  style: Style,
): Pass {
  const { brush, grain, wobble } = style;
  const scale = scaleOf(style);
  const body = halfOf(style);
  const reached = distancesOf(spots);
  const corners = spots.some(({ sharp }) => sharp) && cornerDistances(spots, reached);
  const last = spots.length - 1;
  const length = reached[last];
  const lap = reached[lapIndex] ?? Infinity;
  const isDab = length < Math.min(body, 1.5);
  const isLoop = spots[0] === spots[last] && !isDab;
  const sway = brush.wobble * (later ? LATER_SWAY : 1) * wobble * scale * freedom;
  const mostShake = style.hugs && !later ? Math.max(body * 0.45, 0.8) : Infinity;
  const askew = quick
    ? (chance(seed, 5) - 0.5) * Math.min(length / 8, 2) * Math.min(brush.wobble, 1) * wobble
    : 0;
  const taper = style.taper * (quick ? 0.4 : 1);
  // A blunt, round entry would be a lump under a tail that comes round to it, so there it slides in.
  const entryLength = brush.taper[0] || (lap > 0 && lap < length ? (brush.cap * brush.taper[1]) / 4 : 0);
  const haste = quick || later || freedom < 0.4 ? 8 * chance(seed, 6) : 0;
  // Further from an end than this, no mark depends on how far, and so none is drawn again as the end moves.
  const endReach = Math.max(...[...brush.ribbons, ...brush.stamps].map(({ ends }) => ends), 4 * body + 12);
  const nibX = Math.cos((brush.angle * Math.PI) / 180);
  const nibY = -Math.sin((brush.angle * Math.PI) / 180);
  const chisel = isDab ? 0 : brush.chisel;
  const nibAt = (x: number, y: number): number => 1 - chisel * (1 - (x * nibX + y * nibY) ** 2);

  /** From 0 at an end to 1 at `over` from it. A short stroke keeps some of its full width. */
  const ramp = (distance: number, over: number): number =>
    over && !isDab
      ? Math.min((distance + 0.6) / Math.min(over * scale, length * Math.min(0.15 + freedom, 0.6)), 1)
      : 1;
  /** Noise with a slower and a quicker kind mixed in, so that it has no beat. */
  const wave = (touch: Touch, channel: number, frequency: number): number =>
    0.58 * noiseAt(touch, seed ^ channel, frequency / scale) +
    0.42 * noiseAt(touch, seed + 9 * channel, (0.37 * frequency) / scale) +
    0.2 * noiseAt(touch, ~seed ^ channel, (3.3 * frequency) / scale);

  const touches: Touch[] = [];
  /** Presses the brush down, and moves it aside as the hand strays. Returns its width before a nib narrows it. */
  function press(touch: Touch, spot: Spot, aim: number): number {
    const { along, normalX, normalY } = touch;
    const left = length - along;
    const wet = ease(1 - ramp(along, brush.wet));
    const pressure = wave(touch, 1, brush.frequency) * (1 - wet / 2) + 1.3 * wet + 0.3 * (1 - aim);
    const entry = ramp(along, entryLength * taper);
    const exit = ramp(left, brush.taper[1] * taper);
    const ends = Math.sqrt(entry * (2 - entry)) * exit * (2 - exit);
    const ragged = (brush.rough * grain * scale * ends) / 2;
    const leftEdge = ragged && ragged * noiseAt(touch, seed ^ 2, 0.09 / scale);
    const rightEdge = ragged && ragged * noiseAt(touch, seed ^ 3, 0.13 / scale);
    const width = body * spot.force * Math.max(1 + brush.swell * pressure, 0.1) * ends;
    const offset = aim * (wander(touch, spot, left) + leftEdge - rightEdge);
    touch.x = snap(spot.x + normalX * offset);
    touch.y = snap(spot.y + normalY * offset);
    touch.half = Math.max(width * nibAt(normalX, normalY) + leftEdge + rightEdge, 0);
    touch.pressure =
      pressure -
      1.5 * (1 - ramp(style.landsDry ? Math.min(along, left) : left, brush.dry)) +
      (isDab ? 0.7 : 0);
    touch.end = Math.min(Math.min(along, left) + haste, endReach);
    return width;
  }
  /** How far to the left of its path the hand is, with `left` pixels to go. */
  function wander(touch: Touch, { bow }: Spot, left: number): number {
    const { u, along } = touch;
    const shake =
      sway * wave(touch, 4, 0.013) +
      (bow && brush.wobble && bow * 6 * wobble * Math.sin(u / 330 + 6.28 * chance(seed, 7)));
    return (
      shake / Math.sqrt(1 + (shake / mostShake) ** 2) +
      (askew && askew * (noise(seed, u / 40) * 2 + ease(1 - left / 9) - ease(1 - along / 9))) +
      (stray && stray * ease(1 - left / ((length - lap) * 1.5 + 3)))
    );
  }
  spots.forEach((spot, i) => {
    const before = spots[i ? i - 1 : isLoop ? last - 1 : 0];
    const after = spots[i < last ? i + 1 : isLoop ? 1 : last];
    const inX = spot.x - before.x;
    const inY = spot.y - before.y;
    const outX = after.x - spot.x;
    const outY = after.y - spot.y;
    const bend = inX * outY - inY * outX;
    const ahead = inX * outX + inY * outY;
    const turns = Math.abs(bend) > 0.4 * ahead + 1e-9;
    // At a turn the brush arrives facing one way and pivots. A loop does that as it ends, and not as it starts.
    const dx = turns ? (i ? inX : outX) : inX + outX || (length ? 0 : 1);
    const dy = turns ? (i ? inY : outY) : inY + outY;
    const step = Math.sqrt(dx * dx + dy * dy);
    if (!step) return;
    const touch = touchAt(spot, dy / step, -dx / step, reached[i]);
    const width = press(touch, spot, corners ? ease(corners[i] / AIM) : 1);
    touches.push(touch);
    if (turns && i) pivot(touches, Math.atan2(bend, ahead), width, nibAt);
  });

  const round = (brush.cap || isDab) && !isLoop;
  if (round && touches.length) {
    roundOffEnd(touches);
    roundOffStart(touches);
  }
  const slantAt = (touch?: Touch): number => {
    if (!touch || round || isLoop) return NaN;
    const { normalX: x, normalY: y } = touch;
    return (
      brush.slant +
      clamp((chisel * (x * nibX + y * nibY) * (x * nibY - y * nibX)) / (nibAt(x, y) || 1), -1.5, 1.5)
    );
  };
  return {
    touches,
    seed,
    strength: later ? 0.5 : 1,
    slants: [slantAt(touches[0]), slantAt(touches.at(-1))],
    lap,
    merges: isLoop || brush.merge > 0,
    isLoop,
    isNeat: style.isNeat,
  };
}
