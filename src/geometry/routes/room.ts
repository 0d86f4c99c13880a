// Keeping an arrow where it can be seen. With no room given, it can be seen anywhere.
import type { Point } from '../outline.js';
import { clamp, distance } from '../vector.js';
import type { Bounds } from './types.js';

/** The nearest place for the centre of a box that reaches `half` to each side. */
export function intoRoom(center: Point, room?: Bounds, half: Point = [0, 0]): Point {
  if (!room) return center;
  const [x, y] = center.map((at, axis) =>
    clamp(at, room.min[axis] + half[axis], room.max[axis] - half[axis]),
  );
  return [x, y];
}

/** How far outside the room the furthest of some points lies. */
export const overhangOf = (points: readonly Point[], room?: Bounds): number =>
  room ? points.reduce((most, point) => Math.max(most, distance(point, intoRoom(point, room))), 0) : 0;
