// Closed polylines that cross themselves. Edge `i` runs from point `i` to the next.
import type { Point } from './outline.js';
import { around, between, cross, mix } from './vector.js';

/** Twice the area, positive when the ring runs clockwise on screen. */
export const signedArea = (ring: readonly Point[]): number =>
  ring.reduce((sum, point, i) => sum + cross(point, around(ring, i + 1)), 0);

/** Edges that only meet at their ends do not cross. */
const isWithin = (share: number): boolean => share > 1e-6 && share < 1 - 1e-6;

/** Each pair of edges that cross, the earlier first, and where. Only edges that share a stretch of x are compared. */
export function* crossings(ring: readonly Point[]): Generator<[number, number, Point]> {
  const edges = ring.map((point, i) => between(point, around(ring, i + 1)));
  const [lefts, rights] = [Math.min, Math.max].map((end) => ring.map(([x], i) => end(x, x + edges[i][0])));
  const order = [...ring.keys()].sort((a, b) => lefts[a] - lefts[b]);
  for (let first = 0; first < order.length; first++) {
    for (let next = first + 1; lefts[order[next]] <= rights[order[first]]; next++) {
      const [i, j] = [Math.min(order[first], order[next]), Math.max(order[first], order[next])];
      const slant = cross(edges[i], edges[j]);
      const offset = between(ring[i], ring[j]);
      const share = cross(offset, edges[j]) / slant;
      if (isWithin(share) && isWithin(cross(offset, edges[i]) / slant) && Math.abs(slant) > 1e-6) {
        yield [i, j, mix(ring[i], ring[i + 1], share)];
      }
    }
  }
}

/** The ring cut at every crossing into loops that have none. */
export function untangle(ring: readonly Point[]): (readonly Point[])[] {
  for (const [i, j, point] of crossings(ring)) {
    const loop = [point, ...ring.slice(i + 1, j + 1)];
    return [loop, [...ring.slice(0, i + 1), point, ...ring.slice(j + 1)]].flatMap(untangle);
  }
  return [ring];
}
