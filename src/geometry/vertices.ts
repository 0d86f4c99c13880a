// A polygon's corners before they are rounded, and how they move when its sides do.
import { signedArea } from './crossing.js';
import type { Point } from './outline.js';
import { around, between, cross, distance, dot, move, unit } from './vector.js';

export interface Tip {
  point: Point;
  radius: number;
  curvature?: number;
}

export interface Vertex extends Tip {
  /** Unit vectors along the side that arrives and the side that leaves. */
  arriving: Point;
  leaving: Point;
}

/** In radians. Negative where the polygon is concave. */
export const turnAt = ({ arriving, leaving }: Vertex): number =>
  Math.atan2(cross(arriving, leaving), dot(arriving, leaving));

/** Drops repeated points, points on a straight line and spikes of no width, until only real corners are left. */
function realCorners(tips: readonly Tip[]): Vertex[] {
  const corners = tips
    .filter(({ point }, i) => distance(point, around(tips, i - 1).point) > 1e-6)
    .map((tip, i, distinct) => ({
      ...tip,
      arriving: unit(between(around(distinct, i - 1).point, tip.point)),
      leaving: unit(between(tip.point, around(distinct, i + 1).point)),
    }))
    .filter(({ arriving, leaving }) => Math.abs(cross(arriving, leaving)) > 1e-6);
  return corners.length < tips.length ? realCorners(corners) : corners;
}

/** The real corners of a polygon, clockwise. */
export const toVertices = (tips: Tip[]): Vertex[] =>
  realCorners(signedArea(tips.map(({ point }) => point)) < 0 ? [...tips].reverse() : tips);

/** A sharp vertex that turns further is offset with a round join. This is SVG's default mitre limit, 4. */
const SHARPEST_MITRE = 2.64;

/** Moves every side inward. A side that shrinks to nothing on the way is dropped, and its neighbours meet. */
export function insetSides(vertices: Vertex[], inset: number): Vertex[] {
  for (let left = inset; vertices.length > 2;) {
    const mitres = vertices.map(({ arriving, leaving }) => {
      const [x, y] = move(arriving, leaving, 1);
      return move([0, 0], [-y, x], left / Math.max(1 + dot(arriving, leaving), 1e-12));
    });
    // The share of the remaining way at which each side vanishes.
    const lives = vertices.map(({ point, leaving }, i) => {
      const shrink = dot(between(around(mitres, i + 1), mitres[i]), leaving);
      return shrink > 1e-9 ? distance(point, around(vertices, i + 1).point) / shrink : Infinity;
    });
    const step = Math.min(1, ...lives);
    const moved = vertices.map((vertex, i) => {
      const turn = turnAt(vertex);
      const isRound = vertex.radius || Math.abs(turn) > SHARPEST_MITRE;
      const radius = isRound ? Math.max(0, vertex.radius - Math.sign(turn) * left * step) : 0;
      return { ...vertex, point: move(vertex.point, mitres[i], step), radius };
    });
    vertices = realCorners(moved);
    // A step that drops nothing was the last, or was lost to rounding far from the origin.
    if (step === 1 || vertices.length === moved.length) return vertices;
    left *= 1 - step;
  }
  return [];
}
