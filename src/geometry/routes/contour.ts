// Questions about a closed polyline.
import type { Point } from '../outline.js';
import { measure } from '../sample.js';
import { around, between, clamp, cross, distance, dot, mix, move, unit } from '../vector.js';
import type { Bounds, Line, Port } from './types.js';

type Contour = readonly Point[];

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A port keeps at least this far from its outline, so that the direction away from it is known. */
const LEAST_GAP = 0.01;

export const contourOf = ({ x, y, width, height }: Rectangle): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

export function boundsOf(points: readonly Point[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { min: [left, top], max: [right, bottom] };
}

export const centerOf = ({ min, max }: Bounds): Point => mix(min, max, 0.5);

export const sizeOf = ({ min, max }: Bounds): Point => between(min, max);

/** The free space between two boxes along an axis. It is negative by as much as they overlap. */
export const gapBetween = (a: Bounds, b: Bounds, axis: number): number =>
  Math.max(a.min[axis], b.min[axis]) - Math.min(a.max[axis], b.max[axis]);

export function nearestOn(contour: Contour, point: Point): Point {
  let nearest = contour[0];
  let least = Infinity;
  contour.forEach((start, i) => {
    const edge = between(start, around(contour, i + 1));
    const share = clamp(dot(between(start, point), edge) / (dot(edge, edge) || 1), 0, 1);
    const foot = move(start, edge, share);
    const away = between(foot, point);
    if (dot(away, away) < least) {
      least = dot(away, away);
      nearest = foot;
    }
  });
  return nearest;
}

export function contains(contour: Contour, [x, y]: Point): boolean {
  let winding = 0;
  contour.forEach((start, i) => {
    const end = around(contour, i + 1);
    if (start[1] > y === end[1] > y) return;
    const [crossing] = mix(start, end, (y - start[1]) / (end[1] - start[1]));
    if (crossing > x) winding += Math.sign(end[1] - start[1]);
  });
  return winding !== 0;
}

/** How far outside the contour a point is. It is negative inside. */
export const clearanceOf = (contour: Contour, point: Point): number =>
  distance(point, nearestOn(contour, point)) * (contains(contour, point) ? -1 : 1);

/** Whether all of a line stays `gap` outside the contour. */
export function keepsOff(line: Line, contour: Contour, gap: number): boolean {
  const { length, at } = measure(line);
  const leastStep = Math.max(2, length / 200);
  for (let along = 0; along < length;) {
    const spare = clearanceOf(contour, at(along).point) - gap;
    if (spare < 0) return false;
    along += Math.max(spare, leastStep);
  }
  return true;
}

/** How far from `origin`, either way along `direction`, a straight line is `gap` from a vertex or an edge. */
function approaches(contour: Contour, origin: Point, direction: Point, gap: number): number[] {
  const found: number[] = [];
  contour.forEach((start, i) => {
    const offset = between(origin, start);
    const halfChord = Math.sqrt(gap ** 2 - cross(direction, offset) ** 2);
    if (halfChord >= 0) found.push(dot(offset, direction) - halfChord, dot(offset, direction) + halfChord);

    const edge = between(start, around(contour, i + 1));
    const tangent = unit(edge);
    const slant = cross(direction, tangent);
    if (Math.abs(slant) < 1e-9) return;
    for (const aside of [-gap, gap]) {
      const reach = (cross(offset, tangent) + aside) / slant;
      const along = dot(between(start, move(origin, direction, reach)), tangent);
      if (along >= 0 && along <= dot(edge, tangent)) found.push(reach);
    }
  });
  return found;
}

function portAt(contour: Contour, point: Point): Port {
  return { point, normal: unit(between(nearestOn(contour, point), point)) };
}

/** Where a line through `origin` along `direction` is last within `gap` of the contour. */
export function portOutside(contour: Contour, origin: Point, direction: Point, gap: number): Port {
  const reaches = approaches(contour, origin, direction, Math.max(gap, LEAST_GAP));
  // A line that passes by is moved over to touch.
  if (!reaches.length) return portOutside(contour, nearestOn(contour, origin), direction, gap);
  return portAt(contour, move(origin, direction, Math.max(...reaches)));
}

/** Where a ray from `origin`, inside the contour, first comes within `gap` of it. There is none if it starts so near. */
export function portInside(contour: Contour, origin: Point, direction: Point, gap: number): Port | undefined {
  if (clearanceOf(contour, origin) >= -gap) return;
  const ahead = approaches(contour, origin, direction, Math.max(gap, LEAST_GAP)).filter((reach) => reach > 0);
  return ahead.length ? portAt(contour, move(origin, direction, Math.min(...ahead))) : undefined;
}
