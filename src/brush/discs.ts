// A brush's stamps as single discs.
import type { Pass, Touch } from './hand.js';
import { motifOf, stampsLaidWith } from './motif.js';
import { chance, noise, planeNoise, stir, within } from './noise.js';
import { type Station, stationsOf } from './stations.js';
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

/** A point of a shape's outline is about as much work as this many pixels. */
const POINT_AREA = 0.25;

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
export const reachOf = (stamp: Stamp, radius: number): number =>
  radius *
  Math.max(stamp.stretch, 1) *
  (1 + stamp.rough) *
  (motifOf(stamp)?.reach ?? 1 + 0.42 * stamp.square);

/** How far to the side of a stroke's centre a stamp can leave a mark, at the usual width. */
export function spreadOf(stamp: Stamp, style: Style): number {
  const radius = Math.max(...stamp.radius) * growthOf(stamp, style);
  const lengthwise = stamp.angle || stamp.spin || stamp.stretch < 1 ? 1 : stamp.stretch;
  return (
    halfOf(style) * Math.max(...stamp.thickness) +
    reachOf(stamp, radius) / lengthwise +
    (stamp.snap && stamp.grid / 2)
  );
}

/** Whether a stamp's discs are few enough to tell apart, so that they cannot come from a texture that repeats. */
export const isSparse = ({ density, step, ends, path }: Stamp): boolean =>
  ends > 0 || density / step < (path ? 0.5 : 0.03);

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
  const area = Math.max(
    3 * (Math.max(...radius) * growth) ** 2 * stretch,
    POINT_AREA * (motifOf(stamp)?.points ?? 0),
    1,
  );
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
      const spin = stamp.spin && stamp.spin * (2 * random() - 1);
      if (needs < 1.5)
        visit({
          stamp,
          x,
          y,
          radius: size,
          angle: ((stamp.angle + spin) * Math.PI) / 180,
          needs,
          weight,
          seed: state + draws,
        });
    }
  };
}

/** Moves a disc from the x axis to the page, where the brush is at `touch`. */
function place(disc: Disc, { x, y, u, normalX, normalY }: Touch): Disc {
  const along = disc.x - u;
  disc.x = x + normalX * disc.y - normalY * along;
  disc.y = y + normalY * disc.y + normalX * along;
  disc.angle = Math.atan2(normalX, -normalY) - disc.angle;
  return disc;
}

/** The brush at a station. */
function touchAt(touches: readonly Touch[], { along, u }: Station): Touch {
  let [low, high] = [0, touches.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (touches[middle].along > along) high = middle;
    else low = middle;
  }
  const [from, to] = [touches[low], touches[high]];
  const share = (along - from.along) / (to.along - from.along) || 0;
  const touch = { ...from, u };
  for (const name of ['x', 'y', 'normalX', 'normalY', 'half'] as const)
    touch[name] += (to[name] - from[name]) * share;
  return touch;
}

/** In a neat row, shapes are at most so many radii apart, and keep this share of their angle. */
const NEAT = { step: 1.5, angle: 0.3 };

/** How a stamp's shapes fall along a pass. */
interface Row {
  step: number;
  scatter: ReturnType<typeof scatterer>;
}

function neatRow(stamp: Stamp, style: Style, seed: number): Row {
  const radius = Math.min(...stamp.radius) * growthOf(stamp, style);
  const angle = (NEAT.angle * stamp.angle * Math.PI) / 180;
  // One that is turned stands out to a side, and fills only half of its box.
  const apart = NEAT.step * radius * (stamp.angle ? 0.5 : 1);
  return {
    step: Math.min(stepOf(stamp, style), Math.max(apart, 1)),
    scatter: (u, _, visit) =>
      visit({
        stamp,
        x: u,
        y: 0,
        radius,
        angle,
        needs: -9,
        weight: WEIGHTS.length - 1,
        seed: stir(seed, u * 64),
      }),
  };
}

/** Shapes swell and taper with the stroke. */
function layShapes(pass: Pass, style: Style, index: number, visit: (disc: Disc) => void): void {
  const { touches, planned = touches } = pass;
  const stamps = stampsLaidWith(style.brush.stamps, index);
  const [stamp] = stamps;
  if (!stamp) return;
  const seed = stir(pass.seed, ~index);
  const { step, scatter }: Row = pass.isNeat
    ? neatRow(stamp, style, seed)
    : { step: stepOf(stamp, style), scatter: scatterer(stamp, style, seed, pass.strength) };
  for (const station of stationsOf(planned, step, pass.isLoop)) {
    const touch = touchAt(planned, station);
    if (station.along > touches.at(-1)!.along || (stamp.ends && touch.end >= stamp.ends)) continue;
    scatter(station.u, style.thickness / 2, (disc) => {
      disc.radius *= touch.half / halfOf(style);
      if (disc.needs >= touch.pressure) return;
      place(disc, touch);
      for (const stamp of stamps) visit({ ...disc, stamp });
    });
  }
}

/** Visits the discs that a stamp lays along a pass, placed on the page. */
export function layDiscs(pass: Pass, style: Style, index: number, visit: (disc: Disc) => void): void {
  const stamp = style.brush.stamps[index];
  if (stamp.path) return layShapes(pass, style, index, visit);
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
        if (disc.needs < touch.pressure) visit(place(disc, touch));
      });
    }
  }
}

/** Discs are fainter and stronger at random. Shapes are all alike. */
export const opacityOf = ({ stamp, weight }: Pick<Disc, 'stamp' | 'weight'>): number =>
  stamp.opacity * (stamp.path ? 1 : WEIGHTS[weight]);

/** A rough disc is lopsided, and lies askew. These are its length and breadth, as shares of its radius, and its direction. */
export function stanceOf({ stamp: { rough, stretch }, angle, seed }: Disc): number[] {
  const uneven = rough && rough * (chance(seed, 1) - 0.5);
  const askew = rough && (rough * 2 * (chance(seed, 2) - 0.5)) / stretch;
  return [stretch * (1 + uneven), 1 - uneven, angle + askew];
}

/** The outline of a disc whose stamp has a path, about the disc's centre. Each ring is a flat list of x and y. */
export function ringsOf(disc: Disc): number[][] {
  const [long, short, angle] = stanceOf(disc);
  const [cos, sin] = [disc.radius * Math.cos(angle), disc.radius * Math.sin(angle)];
  return motifOf(disc.stamp)!.rings.map((ring) =>
    ring.map((at, i) =>
      i % 2 ? ring[i - 1] * long * sin + at * short * cos : at * long * cos - ring[i + 1] * short * sin,
    ),
  );
}

export const toneOf = ({ stamp, weight }: Pick<Disc, 'stamp' | 'weight'>): number =>
  within(stamp.tone, weight / (WEIGHTS.length - 1));
