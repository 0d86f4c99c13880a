// Ways between two ports by level and upright legs, round the boxes of both ends.
import type { Point } from '../outline.js';
import { flatten } from '../sample.js';
import { between, distance, dot, mix, move, unit } from '../vector.js';
import { leftOf, withCoordinate } from './plane.js';
import { overhangOf } from './room.js';
import type { Bounds, Line, Pair, Port } from './types.js';

export interface Way {
  /** Both ports, and each turn between. */
  corners: Line;
  /** Its length in pixels, and as much again as a person would go out of the way to avoid its turns and faults. */
  cost: number;
  /** It runs into neither box, and has room for a head at each end. */
  isSound: boolean;
}

export interface Obstacles {
  /** An end that is met at its centre has none. */
  boxes: Pair<Bounds | undefined>;
  /** How far outside the boxes a way runs when it goes round them. */
  margin: number;
  /** The least length of the first leg and of the last. */
  stub: number;
  room?: Bounds;
}

const COST = { turn: 24, shortPixel: 12, nearPixel: 1, unseenPixel: 40, crossing: 10_000, backward: 1e6 };
/** A leg this short is no leg. */
const NEGLIGIBLE = 0.02;
/** With handles of this share of its legs, a cubic is a quarter of an ellipse. */
const KAPPA = 0.5523;

/** How much of a leg lies in the box once that has grown by `margin`. */
function lengthWithin(start: Point, end: Point, { min, max }: Bounds, margin: number): number {
  const axis = Math.abs(end[0] - start[0]) > Math.abs(end[1] - start[1]) ? 0 : 1;
  const level = start[1 - axis];
  if (level <= min[1 - axis] - margin || level >= max[1 - axis] + margin) return 0;
  const entry = Math.max(Math.min(start[axis], end[axis]), min[axis] - margin);
  return Math.max(Math.min(Math.max(start[axis], end[axis]), max[axis] + margin) - entry, 0);
}

function judge(corners: Line, ports: Pair<Port>, { boxes, stub, room }: Obstacles): Way {
  const last = corners.length - 2;
  let length = 0;
  let faults = overhangOf(corners, room) * COST.unseenPixel;
  for (let leg = 0; leg <= last; leg++) {
    const [start, end] = [corners[leg], corners[leg + 1]];
    const span = distance(start, end);
    length += span;
    if (leg > 0 && leg < last) faults += Math.max(stub / 2 - span, 0) * COST.shortPixel;
    boxes.forEach((box, i) => {
      // The leg at a port may start within its own box, as it does on a polygon.
      if (!box || leg === (i ? last : 0)) return;
      if (lengthWithin(start, end, box, 1)) faults += COST.crossing;
      faults += lengthWithin(start, end, box, stub * 0.6) * COST.nearPixel;
    });
  }
  ports.forEach(({ point, normal }, i) => {
    const reach = dot(between(point, corners[i ? last : 1]), normal);
    if (reach < NEGLIGIBLE) faults += COST.backward;
    else if (last) faults += Math.max(stub - reach, 0) * COST.shortPixel;
  });
  // Ports that are close together would make a way round into a knot, unless they face the same way.
  const leastApart = (dot(ports[0].normal, ports[1].normal) > 0 ? 2 : 3) * stub;
  if (last) faults += Math.max(leastApart - distance(ports[0].point, ports[1].point), 0) * COST.shortPixel;
  return { corners, cost: length + last * COST.turn + faults, isSound: faults < COST.turn };
}

/** The coordinates on one axis at which a leg may run, the best first: midway, then round the outside. */
function channels([from, to]: Pair<Port>, { boxes, margin }: Obstacles, axis: number): number[] {
  const [a, b] = [from, to].map(({ point }, i) => boxes[i] ?? { min: point, max: point });
  const midway = (Math.max(a.min[axis], b.min[axis]) + Math.min(a.max[axis], b.max[axis])) / 2;
  return [midway, ...[a, b].flatMap(({ min, max }) => [min[axis] - margin, max[axis] + margin])];
}

/** The cheapest way of up to five legs. The ports' normals are level or upright. */
export function findWay(ports: Pair<Port>, obstacles: Obstacles): Way {
  const [from, to] = ports;
  const [firstAxis, lastAxis] = ports.map(({ normal }) => (normal[0] ? 0 : 1));
  const levels = [0, 1].map((axis) => channels(ports, obstacles, axis));
  let best: Way | undefined;
  const consider = (corners: Line): void => {
    const way = judge(corners, ports, obstacles);
    if (!best || way.cost < best.cost - NEGLIGIBLE) best = way;
  };
  /** Tries every way on from `corners`, whose next leg runs along `axis`. */
  const extend = (corners: Line, axis: number): void => {
    const here = corners.at(-1)!;
    if (axis !== lastAxis) consider([...corners, withCoordinate(here, axis, to.point[axis]), to.point]);
    if (corners.length > 3 || (corners.length === 3 && axis !== lastAxis)) return;
    for (const level of levels[axis]) extend([...corners, withCoordinate(here, axis, level)], 1 - axis);
  };
  const isInLine = Math.abs(from.point[1 - firstAxis] - to.point[1 - firstAxis]) < NEGLIGIBLE;
  if (firstAxis === lastAxis && isInLine) consider([from.point, to.point]);
  if (!best?.isSound) extend([from.point], firstAxis);
  return best!;
}

/** The way with each leg but the first and the last moved to its left. */
export function shiftInnerLegs(corners: Line, offset: number): Line {
  const shifted = [...corners];
  for (let leg = 1; leg < corners.length - 2; leg++) {
    const left = leftOf(unit(between(corners[leg], corners[leg + 1])));
    for (const i of [leg, leg + 1]) shifted[i] = move(shifted[i], left, offset);
  }
  return shifted;
}

/** `reachesOf` is given the room on the legs before and after a turn, and says how much of each the turn takes. */
function withTurns(corners: Line, endShare: number, reachesOf: (rooms: number[]) => number[]): Line {
  const last = corners.length - 1;
  const turns = corners.slice(1, -1).flatMap((corner, before) => {
    const neighbours = [before, before + 2];
    // A leg between two turns is shared by them.
    const reaches = reachesOf(
      neighbours.map((i) => distance(corner, corners[i]) * (i % last ? 0.5 : endShare)),
    );
    const [start, end] = neighbours.map((i, leg) =>
      move(corner, unit(between(corner, corners[i])), reaches[leg]),
    );
    return flatten([start, mix(start, corner, KAPPA), mix(end, corner, KAPPA), end]);
  });
  return [corners[0], ...turns, corners[last]];
}

/** Makes each turn a quarter of a circle. Part of the first and last legs stays straight, for the heads. */
export const roundTurns = (corners: Line, radius: number): Line =>
  withTurns(corners, 0.6, (rooms) => rooms.map(() => Math.min(radius, ...rooms)));

/** Makes each turn a quarter of an ellipse, as large as its legs and `most` allow. */
export const sweepTurns = (corners: Line, most: number): Line =>
  withTurns(corners, 1, (rooms) => rooms.map((room, leg) => Math.min(room, 2.5 * rooms[1 - leg], most)));
