// A pool of wet colour.
import { ease, planeNoise } from './noise.js';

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
  const fine = planeNoise(seed + 7000, x / 5, y / 5);
  const middling = planeNoise(seed + 5000, (x + y) / 26, (y - x) / 26);
  const broad = planeNoise(seed, x / 90, y / 70);
  // A bloom is where water ran back. It pales by degrees toward its middle, and pushes the pigment out to a frill.
  const bloom = planeNoise(seed + 3000, x / 48, y / 42) + 0.22 * middling - 0.2;
  const frill = bloom + 0.07 * fine;
  // Along most of its edge the paper was still wet, and the frill has melted away.
  const dryness = ease(0.2 + planeNoise(seed + 9000, x / 37, y / 37));
  return (
    0.52 +
    0.17 * broad +
    0.04 * middling +
    0.015 * fine -
    0.24 * ease(bloom / 0.75 + 0.15) +
    0.11 * dryness * Math.exp(frill > 0 ? -14 * frill : 6 * frill)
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
