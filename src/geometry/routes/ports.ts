// Where on its two outlines a line starts and stops.
import type { Point } from '../outline.js';
import { between, clamp, distance, dot, move, unit } from '../vector.js';
import {
  boundsOf,
  centerOf,
  contains,
  gapBetween,
  nearestOn,
  portInside,
  portOutside,
  sizeOf,
} from './contour.js';
import { laneOffset } from './lanes.js';
import { leftOf, OUTWARD, reversed, turned, withCoordinate } from './plane.js';
import type { Bounds, End, Pair, Port, RouteRequest } from './types.js';

/** A shorter line, in pixels, does not read as an arrow. */
export const SHORTEST = 12;
/** Ends that are out of line by less than this are joined squarely, since so small a slant looks like a mistake. */
const LEAST_STEP = 14;
/** A narrower gap has no room for a step. */
const STEP_ROOM = 52;
/** A line that is moved along a side keeps this far from its corners. */
const CORNER_ROOM = 9;
/** An arrow inside a shape takes the nearest wall that is at least this far. */
const WALL_ROOM = 36;

/** The point in `own` that a line from `other` aims at: its centre, or in a much larger box the part that is nearest. */
function aimIn(own: Bounds, other: Bounds): Point {
  const [size, otherSize, target] = [sizeOf(own), sizeOf(other), centerOf(other)];
  const [x, y] = [0, 1].map((axis) => {
    const inset = Math.min(size[axis], Math.max(1.5 * otherSize[axis], Math.min(...size))) / 2;
    return clamp(target[axis], own.min[axis] + inset, own.max[axis] - inset);
  });
  return [x, y];
}

/** The points in the two ends that a line between them aims at. */
export function aimsOf({ from, to }: RouteRequest): Pair<Point> {
  const [a, b] = [boundsOf(from.outline), boundsOf(to.outline)];
  const aims = [aimIn(a, b), aimIn(b, a)] as const;
  for (const axis of [0, 1]) {
    const least = Math.max(a.min[axis], b.min[axis]) + CORNER_ROOM;
    const most = Math.min(a.max[axis], b.max[axis]) - CORNER_ROOM;
    const gap = gapBetween(a, b, 1 - axis);
    const isSlight = Math.abs(aims[0][axis] - aims[1][axis]) < LEAST_STEP;
    if (least > most || gap < 0 || !(isSlight || gap < STEP_ROOM)) continue;
    const shared = clamp((aims[0][axis] + aims[1][axis]) / 2, least, most);
    return [withCoordinate(aims[0], axis, shared), withCoordinate(aims[1], axis, shared)];
  }
  return aims;
}

/** The port on one side of an end: at the end's own share of that side, or else level with `aim`. */
export function portOnSide(end: End, side: number, aim: Point, gap: number): Port {
  const bounds = boundsOf(end.outline);
  const normal = OUTWARD[side];
  if (end.side === 'center') return { point: centerOf(bounds), normal };
  const axis = side % 2;
  const [least, most] = [bounds.min[axis], bounds.max[axis]];
  const along = end.share === undefined ? clamp(aim[axis], least, most) : least + (most - least) * end.share;
  const { point } = portOutside(end.outline, withCoordinate(centerOf(bounds), axis, along), normal, gap);
  return { point, normal };
}

/** Ports on the given sides, each moved over into the arrow's lane. A side that was asked for is met at its middle. */
export function portsOnSides(request: RouteRequest, sides: Pair<number>, aims: Pair<Point>): Pair<Port> {
  const ends = [request.from, request.to];
  const bounds = ends.map(({ outline }) => boundsOf(outline));
  const offset = laneOffset(request, Math.min(...bounds.map((box, i) => sizeOf(box)[sides[i] % 2])));
  const [from, to] = ends.map((end, i) => {
    const aim = end.side === undefined ? aims[i] : centerOf(bounds[i]);
    const shifted = move(aim, leftOf(OUTWARD[sides[i]]), i ? -offset : offset);
    return portOnSide(end, sides[i], shifted, request.distance);
  });
  return [from, to];
}

/** Ports anywhere on the outlines, for a line that leaves `angle` radians to the left of the direct way. */
export function facingPorts(request: RouteRequest, angle: number): Pair<Port> {
  const ends = [request.from, request.to];
  const aims = aimsOf(request);
  const way = unit(between(...aims));
  const across = leftOf(way);
  const widths = ends.map(({ outline }) => {
    const [width, height] = sizeOf(boundsOf(outline));
    return Math.min(width / (Math.abs(across[0]) || 1e-9), height / (Math.abs(across[1]) || 1e-9));
  });
  const offset = laneOffset(request, Math.min(...widths));
  const [fromSide, toSide] = ends.map(({ side }) => (typeof side === 'number' ? side : 0));
  const onSides = portsOnSides(request, [fromSide, toSide], aims);

  const origins = ends.map(({ side, outline }, i) => {
    if (side !== undefined) return onSides[i].point;
    const aim = move(aims[i], across, offset);
    return contains(outline, aim) ? aim : nearestOn(outline, aim);
  });
  const [from, to] = ends.map(({ side, outline }, i): Port => {
    if (typeof side === 'number') return onSides[i];
    const toOther = distance(origins[0], origins[1]) ? unit(between(origins[i], origins[1 - i])) : OUTWARD[0];
    const direction = turned(toOther, i ? -angle : angle);
    if (side === 'center') return { point: origins[i], normal: direction };
    return portOutside(outline, origins[i], direction, request.distance);
  });
  return [from, to];
}

const encloses = (outer: Bounds, inner: Bounds): boolean =>
  [0, 1].every((axis) => outer.min[axis] <= inner.min[axis] && outer.max[axis] >= inner.max[axis]);

/** Where one end lies in the other with room to spare: ports on the inner one and on the inside of a wall. */
export function nestedPorts(request: RouteRequest): Pair<Port> | undefined {
  const { from, to, distance: gap } = request;
  const isOutward = encloses(boundsOf(to.outline), boundsOf(from.outline));
  const [inner, outer] = isOutward ? [from, to] : [to, from];
  const [innerBounds, outerBounds] = [boundsOf(inner.outline), boundsOf(outer.outline)];
  if (!encloses(outerBounds, innerBounds) || outer.side === 'center') return;

  const asked = outer.side ?? inner.side;
  const choices = (typeof asked === 'number' ? [asked] : [1, 3, 2, 0]).flatMap((wall) => {
    const side = typeof inner.side === 'number' ? inner.side : wall;
    const offset = laneOffset(request, sizeOf(innerBounds)[side % 2]) * (isOutward ? 1 : -1);
    const near = portOnSide(inner, side, move(centerOf(innerBounds), leftOf(OUTWARD[side]), offset), gap);
    const axis = wall % 2;
    const origin =
      outer.share === undefined
        ? near.point
        : withCoordinate(near.point, axis, outerBounds.min[axis] + sizeOf(outerBounds)[axis] * outer.share);
    const point = portInside(outer.outline, origin, OUTWARD[wall], gap)?.point;
    if (!point) return [];
    const room = Math.round(dot(between(near.point, point), OUTWARD[wall]));
    return room < SHORTEST ? [] : { room, near, far: { point, normal: reversed(OUTWARD[wall]) } };
  });
  choices.sort((a, b) => a.room - b.room);
  const wanted = Math.min(Math.max(WALL_ROOM, 3 * request.headSize), choices.at(-1)?.room ?? 0);
  const choice = choices.find(({ room }) => room >= wanted);
  if (!choice) return;
  return isOutward ? [choice.near, choice.far] : [choice.far, choice.near];
}
