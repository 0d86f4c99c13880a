import type { Corner, Point } from './outline.js';
import { between, distance, mix, unit } from './vector.js';

/** A place on a path. */
export interface Sample {
  point: Point;
  /** Of length 1, to the left of travel on screen: outward, on an outline. */
  normal: Point;
}

export interface Measured {
  length: number;
  /** How far along each vertex lies. */
  reached: number[];
  /** The place `along` pixels from the start, clamped to the ends. */
  at(along: number): Sample;
}

/** A corner as a polyline that strays under about a twentieth of a pixel from it. */
export function flatten(corner: Corner): Point[] {
  const points = [corner[0]];
  for (let i = 1; i < corner.length; i += 3) {
    const [a, b, c, d] = corner.slice(i - 1, i + 3);
    // Wang's bound on the pieces that a cubic needs.
    const bend = Math.max(distance(mix(a, c, 0.5), b), distance(mix(b, d, 0.5), c));
    const pieces = Math.min(Math.ceil(Math.sqrt(30 * bend)), 200) || 1;
    for (let piece = 1; piece <= pieces; piece++) {
      const t = piece / pieces;
      const middle = mix(b, c, t);
      points.push(mix(mix(mix(a, b, t), middle, t), mix(middle, mix(c, d, t), t), t));
    }
  }
  return points;
}

/** Prepares a polyline for sampling by arc length. */
export function measure(polyline: readonly Point[]): Measured {
  const points = polyline.filter((point, i) => !i || distance(polyline[i - 1], point) > 1e-9);
  let length = 0;
  const reached = points.map((point, i) => (length += i && distance(points[i - 1], point)));
  return {
    length,
    reached,
    at(along) {
      let [low, high] = [0, points.length - 1];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (reached[middle] > along) high = middle;
        else low = middle;
      }
      const [from = [0, 0] as Point, to = from] = [points[low], points[high]];
      const [x, y] = unit(between(from, to));
      const share = (along - reached[low]) / (reached[high] - reached[low]);
      return { point: mix(from, to, share > 0 ? Math.min(share, 1) : 0), normal: [y, -x] };
    },
  };
}
