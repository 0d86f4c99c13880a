// How far a place is inside a shape. Outside, that is negative.
import { clamp } from '../../geometry/vector.js';

export type Ring = readonly (readonly number[])[];

/** How far along the line from `from` to `to` its nearest point to a place is, from 0 to 1. */
function nearestShare(from: readonly number[], to: readonly number[], x: number, y: number): number {
  const alongX = to[0] - from[0];
  const alongY = to[1] - from[1];
  return clamp(
    ((x - from[0]) * alongX + (y - from[1]) * alongY) / (alongX * alongX + alongY * alongY) || 0,
    0,
    1,
  );
}

function squaredDistance(
  from: readonly number[],
  to: readonly number[],
  share: number,
  x: number,
  y: number,
): number {
  const awayX = from[0] + (to[0] - from[0]) * share - x;
  const awayY = from[1] + (to[1] - from[1]) * share - y;
  return awayX * awayX + awayY * awayY;
}

/** In rings, under the even-odd rule. */
export function depthIn(rings: readonly Ring[], x: number, y: number): number {
  let least = Infinity;
  let sign = -1;
  for (const ring of rings) {
    for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
      const to = ring[i];
      least = Math.min(least, squaredDistance(from, to, nearestShare(from, to, x, y), x, y));
      if (from[1] > y !== to[1] > y && x < from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]))
        sign = -sign;
    }
  }
  return sign * Math.sqrt(least);
}

/** In a line with round ends. Each end is its x, its y and its radius. */
export function depthInLine(ends: Ring, x: number, y: number): number {
  const from = ends[0];
  const to = ends[1];
  const share = nearestShare(from, to, x, y);
  return from[2] + (to[2] - from[2]) * share - Math.sqrt(squaredDistance(from, to, share, x, y));
}
