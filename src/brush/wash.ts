// A pool of wet colour.
import { planeNoise } from './noise.js';

export interface Wash {
  /** Its edges, under the even-odd rule. */
  rings: (readonly { x: number; y: number }[])[];
  /** Left, top, right and bottom. */
  bounds: number[];
  seed: number;
  /** Multiplies the pigment. */
  strength: number;
  grain: number;
}

/** How much pigment has settled at a place, from 0 to 1, before granulation. */
export function depthAt({ seed }: Wash, x: number, y: number): number {
  const fine = planeNoise(seed + 7000, x / 7, y / 7);
  const broad = planeNoise(seed, x / 90, y / 70);
  // A bloom is where water ran back: pale inside, with the pigment pushed out to a frilled edge.
  const bloom =
    planeNoise(seed + 3000, x / 42, y / 36) +
    0.14 * fine +
    0.2 * planeNoise(seed + 5000, x / 19, y / 19) -
    0.36;
  return (
    0.5 +
    0.2 * broad +
    0.03 * fine +
    (bloom > 0 ? Math.max(0.12 - 2.6 * bloom, -0.22) : 0.12 * Math.exp(9 * bloom))
  );
}

/** Where the line at `y` crosses the rings, from left to right. */
export function crossingsAt(rings: Wash['rings'], y: number): number[] {
  const crossings = [];
  for (const ring of rings) {
    for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
      const to = ring[i];
      if (from.y > y !== to.y > y)
        crossings.push(from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y));
    }
  }
  return crossings.sort((a, b) => a - b);
}
