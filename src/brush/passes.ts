// Plans the hand's movements over a set of tracks: where it starts, where it lifts, and how far it has got.
import { around } from '../geometry/vector.js';
import { move, roundOffEnd, type Movement, type Pass } from './hand.js';
import { chance, ease, stir } from './noise.js';
import { halfOf, scaleOf } from './style.js';
import { distancesOf, gapOf, SPACING, type Spot, type Track } from './track.js';
import type { Style } from './types.js';

/**
 * The hand starts up to `START_RANGE` pixels after these offsets from a box's corners. They keep both ends of the
 * stroke from moving through the top left quarter as the box grows.
 */
const START_OFFSETS = [-10, 5, -35, -125];
const START_RANGE = 75;
/** A shape shorter than this, in pixels, is drawn with a steadier hand. */
const SMALL = 150;
/** More dashes than this on one track are lengthened. */
const MOST_DASHES = 5000;

/** The index at which the hand starts on a closed track. */
function startOf({ starts }: Track, { seed, brush }: Style, freedom: number): number {
  if (starts!.length === 1) return starts![0];
  // A long dry end may not run back into the top left quarter either.
  const corners = brush.dry > 270 ? [0, 3] : brush.dry > 60 ? [0, 2, 3] : [0, 1, 2, 3];
  const corner = corners[Math.floor(chance(seed, 10) * corners.length)];
  const offset = (START_OFFSETS[corner] + START_RANGE * chance(seed, 2)) * freedom;
  return around(starts!, corner) + Math.round(offset / SPACING);
}

/** The spot `by` pixels from `from` toward `to`, or past either. */
function toward(from: Spot, to: Spot, by: number): Spot {
  const share = by / (gapOf(from, to) || Infinity);
  const x = from.x + (to.x - from.x) * share;
  return {
    ...from,
    x,
    y: from.y + (to.y - from.y) * share,
    u: from.u + by * Math.sign(to.u - from.u),
    sharp: false,
  };
}

/** Cuts a run into dashes, stretched so that an open run ends on a dash and a closed one on a gap. */
function dashesOf(spots: Spot[], closed: boolean, style: Style): Spot[][] {
  const [dash, gap] = style.dash;
  const reached = distancesOf(spots);
  const length = reached.at(-1)!;
  const spare = closed ? 0 : gap;
  const count = Math.min(Math.round((length + spare) / Math.max(dash + gap, 1)), MOST_DASHES);
  if (count < (closed ? 1 : 2)) return [spots];
  const fit = length / (count * (dash + gap) - spare);
  const cap = style.brush.cap * halfOf(style);
  let next = 1;
  const spotAt = (along: number, passed?: Spot[]): Spot => {
    for (; next < spots.length - 1 && reached[next] < along; next++) passed?.push(spots[next]);
    return toward(spots[next - 1], spots[next], along - reached[next - 1]);
  };
  return Array.from({ length: count }, (_, i) => {
    const inset = (channel: number): number =>
      Math.min(
        cap + (chance(style.seed + channel, i) - 0.5) * Math.min(gap, dash) * 0.1 * style.wobble * 2,
        (dash * fit) / 2,
      );
    const from = i * (dash + gap) * fit;
    const run = [spotAt(from + inset(1))];
    run.push(spotAt(from + dash * fit - inset(2), run));
    return run;
  });
}

/** Cuts a run at its sharp corners into lines that each run on by `least` pixels and up to `extra` more, and so cross. */
function crossingLines(spots: Spot[], least: number, extra: number, seed: number): Spot[][] {
  const past = (spot: Spot, neighbour: Spot, channel: number): Spot[] =>
    spot.sharp ? [toward(spot, neighbour, -least - extra * chance(seed + channel, spot.u))] : [];
  const lines = [];
  for (let from = 0, to = 1; to < spots.length; to++) {
    // The side of a small detail is too short to lift the hand for.
    if (to < spots.length - 1 && !(spots[to].sharp && to - from > 5 && to < spots.length - 6)) continue;
    lines.push([
      ...past(spots[from], spots[from + 1], 1),
      ...spots.slice(from, to + 1),
      ...past(spots[to], spots[to - 1], 2),
    ]);
    from = to;
  }
  return lines;
}

function movementsOf(track: Track, style: Style, id: number, pass: number): Movement[] {
  const { brush } = style;
  const { starts, mirrored, quick } = track;
  const scale = scaleOf(style);
  const plan = stir(style.seed, id * 8 + pass);
  const seed = stir(plan, style.take) >> 2;
  const spacing = Math.min(gapOf(track.spots[0], track.spots[1]) * 1.01, SPACING) || SPACING;
  const count = track.spots.length;
  const freedom = quick ? 1 : Math.min((count * spacing) / SMALL, 1);
  const isDashed = style.dash[1] > 0;
  let { spots } = track;
  let [lap, stray] = [Infinity, 0];

  const crosses = brush.cross > 0 && !quick && !isDashed && freedom === 1 && spots.some(({ sharp }) => sharp);

  if (starts) {
    let start = startOf(track, style, Math.min((count * spacing) / 600, 1)) + (isDashed ? 0 : pass * 5);
    while (crosses && !around(spots, start).sharp) start--;
    const wanted =
      isDashed || crosses ? 0 : brush.overshoot * scale * freedom * (0.6 + 0.7 * chance(plan, 3));
    // The flick at the end does not go round a sharp corner.
    let overshoot = 0;
    while (
      overshoot * spacing < wanted &&
      overshoot < count >> 2 &&
      !around(spots, start + ++overshoot).sharp
    );
    start = ((start % count) + count) % count;
    spots = spots.concat(spots, spots).slice(start, start + count + overshoot + 1);
    lap = count;
    // Mostly outward, where there is room.
    const side = chance(plan, 4) < 0.25 && !style.hugs ? -0.6 : 1;
    if (overshoot)
      stray =
        ((overshoot * spacing) / Math.max(wanted, spacing * overshoot)) *
        brush.stray *
        Math.sqrt(style.wobble) *
        scale *
        freedom *
        side *
        (0.6 + 0.5 * chance(plan, 5));
  } else if (pass && !isDashed) {
    // A line is gone over there and back, and each pass drifts off the last.
    if (pass % 2) spots = spots.toReversed();
    [lap, stray] = [
      0,
      -(1 + chance(plan, 5)) * Math.min(brush.wobble, 1) * 2.6 * style.wobble * Math.min(2.5 * freedom, 1),
    ];
  }

  const runs = isDashed
    ? dashesOf(spots, !!starts, style)
    : crosses
      ? crossingLines(
          spots,
          halfOf(style) * (1 - brush.cap) + brush.cross / 3,
          brush.cross * Math.sqrt(scale),
          plan,
        )
      : [spots];
  const whole = runs.length === 1;
  return runs.map((spots, i) => ({
    spots,
    seed: whole ? seed : stir(seed, i) >> 2,
    later: pass > 0,
    freedom: isDashed ? freedom * 0.6 : freedom,
    lap: whole ? lap : Infinity,
    stray: whole ? (mirrored ? -stray : stray) : 0,
    quick: quick || !whole,
  }));
}

/** Pixels' worth of time that it takes to put the brush down. */
const LANDING = 4;

const timeOf = ({ touches }: Pass): number => touches.at(-1)!.along + LANDING;

/** The pass as it is once the hand has gone `along`, with the rounded tip of a brush that is still moving. */
function unfinished(pass: Pass, along: number): Pass {
  const reached = pass.touches.filter((touch) => touch.along <= along);
  const tip = reached.at(-1)!.along;
  const touches = reached.map((touch) => ({
    ...touch,
    half: touch.half * (0.6 + 0.4 * ease((tip - touch.along) / (3 * touch.half + 3))),
  }));
  roundOffEnd(touches);
  return { ...pass, touches, planned: pass.touches, slants: [pass.slants[0], NaN] };
}

/** The hand's movements along the tracks, in the order that it makes them. */
export function* passesAlong(tracks: readonly Track[], style: Style): Generator<Pass> {
  if (!style.thickness || !style.density) return;
  for (let lap = 0; lap < style.passes; lap++) {
    for (const [index, track] of tracks.entries()) {
      if (track.spots.length < 2) continue;
      for (const movement of movementsOf(track, style, track.id ?? index, lap)) {
        const pass = move(movement, style);
        if (pass.touches.length > 1) yield pass;
      }
    }
  }
}

/** The passes as they are at `progress`, a share of the whole way. Those that have ended are the same objects. */
export function passesUntil(passes: readonly Pass[], progress: number): Pass[] {
  let left = progress * passes.reduce((sum, pass) => sum + timeOf(pass), 0);
  return passes.flatMap((pass) => {
    const along = left - LANDING;
    left -= timeOf(pass);
    return left >= 0 ? pass : along > 0 ? unfinished(pass, along) : [];
  });
}
