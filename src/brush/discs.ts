// A brush's stamps as single discs.
import type { Pass } from './hand.js';
import { chance, noise, planeNoise, stir, within } from './noise.js';
import { halfOf, scaleOf } from './style.js';
import { SPACING } from './track.js';
import type { Stamp, Style } from './types.js';

export interface Disc {
  stamp: Stamp;
  x: number;
  y: number;
  /** Across its length. */
  radius: number;
  /** The direction of its length, in radians. */
  angle: number;
  /** The least pressure at which it is laid. */
  needs: number;
  /** An index into `WEIGHTS`. */
  weight: number;
  seed: number;
}

/** A disc has one of these shares of its stamp's opacity. */
export const WEIGHTS = [0.45, 0.7, 1];

/** Discs that would cover a stroke more often than this are thinned out. */
const MOST_COATS = 24;
/** Discs up to this radius, in pixels, are the paper's grain. A thicker stroke has more of them, not larger ones. */
const GRAIN = 1;

/** How many times its stated size a stamp's discs are. */
function growthOf({ radius, ends, grow }: Stamp, style: Style): number {
  const scale = scaleOf(style);
  const own = Math.max(...radius) <= GRAIN && !ends ? Math.min(Math.sqrt(scale), 1.15) : Math.sqrt(scale);
  return own ** (1 - grow) * scale ** (2 * grow);
}

/** Pixels between a stamp's steps. */
export const stepOf = ({ step, grow }: Stamp, style: Style): number =>
  Math.max(step * scaleOf(style) ** (2 * grow), 0.25);

/** How far from its centre a disc of this radius can reach. */
export const reachOf = ({ stretch, rough, square }: Stamp, radius: number): number =>
  radius * Math.max(stretch, 1) * (1 + rough) * (1 + 0.42 * square);

/** How far to the side of a stroke's centre a stamp can leave a mark, at the usual width. */
export function spreadOf(stamp: Stamp, style: Style): number {
  const radius = Math.max(...stamp.radius) * growthOf(stamp, style);
  const lengthwise = stamp.angle || stamp.stretch < 1 ? 1 : stamp.stretch;
  return (
    halfOf(style) * Math.max(...stamp.thickness) +
    reachOf(stamp, radius) / lengthwise +
    (stamp.snap && stamp.grid / 2)
  );
}

/** Whether a stamp's discs are few enough to tell apart, so that they cannot come from a texture that repeats. */
export const isSparse = ({ density, step, ends }: Stamp): boolean => ends > 0 || density / step < 0.03;

/**
 * Returns a function that visits the discs which a stamp scatters at `u`, on a stroke that runs along the x axis and
 * is `half` to its edge. They are those of the greatest pressure, with y to the left of travel.
 */
export function scatterer(
  stamp: Stamp,
  style: Style,
  seed: number,
  strength = 1,
): (u: number, half: number, visit: (disc: Disc) => void) => void {
  const { thickness, radius, grid, stretch, pressure } = stamp;
  const growth = growthOf(stamp, style);
  const tooth = stamp.tooth * style.grain;
  const step = stepOf(stamp, style);
  const wanted =
    (stamp.density * strength * style.density * scaleOf(style) ** 2 * step) / stamp.step / growth ** 2;
  const area = Math.max(3 * (Math.max(...radius) * growth) ** 2 * stretch, 1);
  const usual = Math.min(wanted, (MOST_COATS * 2 * spreadOf(stamp, style) * step) / area);
  let state = 0;
  let draws = 0;
  const random = (): number => chance(state, draws++);

  return (u, half, visit) => {
    state = stir(seed, u * 64);
    draws = 0;
    const circle =
      half * within(thickness, stamp.frequency ? (noise(seed, u * stamp.frequency) + 1) / 2 : random());
    for (let count = (usual * (1 + pressure) * 2 * half) / style.thickness - random(); count > 0; count--) {
      const out = circle * (stamp.focus ? random() ** (0.5 + stamp.focus) : Math.sqrt(random()));
      const turn = random() * 2 * Math.PI;
      let x = u + out * Math.cos(turn);
      let y = out * Math.sin(turn);
      if (stamp.snap && random() < stamp.snap * style.grain) {
        x = Math.round(x / grid) * grid;
        y = Math.round(y / grid) * grid;
      }
      let needs = pressure ? (random() * (1 + pressure) - 1) / pressure : -9;
      // Pigment reaches into the hollows only where the hand presses, and under the middle of the tip.
      const height = tooth ? planeNoise(seed, x / grid / stretch, y / grid + 0.5) : 1;
      if (height < 0.5)
        needs = Math.max(needs, 2 * (0.6 + Math.abs(y) / (circle + 0.5) - (height + 1) / tooth));
      const size = within(radius, random() ** 3) * growth;
      const weight = Math.floor(random() * WEIGHTS.length);
      if (needs < 1.5)
        visit({
          stamp,
          x,
          y,
          radius: size,
          angle: (stamp.angle * Math.PI) / 180,
          needs,
          weight,
          seed: state + draws,
        });
    }
  };
}

/** Visits the discs that a stamp lays along a pass, placed on the page. */
export function layDiscs(pass: Pass, style: Style, index: number, visit: (disc: Disc) => void): void {
  const stamp = style.brush.stamps[index];
  const { ends } = stamp;
  const step = stepOf(stamp, style);
  const { touches } = pass;
  const scatter = scatterer(stamp, style, stir(pass.seed, ~index), pass.strength);
  for (let i = 1; i < touches.length; i++) {
    const touch = touches[i - 1];
    if (ends && touch.end >= ends) continue;
    // Round a pivot the address moves on, though the brush does not.
    const length =
      Math.round((touches[i].along - touch.along) * 64) / 64 ||
      (ends ? 0 : Math.min(Math.abs(touches[i].u - touch.u), SPACING));
    for (let n = Math.ceil(touch.u / step); n * step < touch.u + length; n++) {
      scatter(n * step, touch.half, (disc) => {
        if (disc.needs >= touch.pressure) return;
        const { normalX, normalY } = touch;
        const along = disc.x - touch.u;
        disc.x = touch.x + normalX * disc.y - normalY * along;
        disc.y = touch.y + normalY * disc.y + normalX * along;
        disc.angle = Math.atan2(normalX, -normalY) - disc.angle;
        visit(disc);
      });
    }
  }
}

export const toneOf = ({ stamp, weight }: Pick<Disc, 'stamp' | 'weight'>): number =>
  within(stamp.tone, weight / (WEIGHTS.length - 1));
