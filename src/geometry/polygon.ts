import type { Box } from './box.js';
import { shareSides } from './budget.js';
import { placeCorner, type Rounding } from './corner.js';
import type { Outline, Point } from './outline.js';
import { around, between, cross, distance, dot, move, unit } from './vector.js';

interface Vertex {
  point: Point;
  radius: number;
  /** Unit vectors along the side that arrives and the side that leaves. */
  arriving: Point;
  leaving: Point;
}

/** In radians. Negative where the polygon is concave. */
const turnAt = ({ arriving, leaving }: Vertex): number =>
  Math.atan2(cross(arriving, leaving), dot(arriving, leaving));

const tangentOf = (vertex: Vertex): number => Math.tan(Math.abs(turnAt(vertex)) / 2);

/** The real corners of a polygon, clockwise: repeated points and points on a straight line are dropped. */
function toVertices(points: readonly Point[], radii: readonly Point[]): Vertex[] {
  const area = points.reduce((sum, point, i) => sum + cross(point, around(points, i + 1)), 0);
  const distinct = points
    .map((point, i) => ({ point, radius: Math.min(...around(radii, i)) }))
    .filter(({ point }, i) => distance(point, around(points, i - 1)) > 1e-6);
  if (area < 0) distinct.reverse();
  return distinct
    .map((vertex, i) => ({
      ...vertex,
      arriving: unit(between(around(distinct, i - 1).point, vertex.point)),
      leaving: unit(between(vertex.point, around(distinct, i + 1).point)),
    }))
    .filter(({ arriving, leaving }) => Math.abs(cross(arriving, leaving)) > 1e-6);
}

function fit(vertices: readonly Vertex[], { smoothing, preserveSmoothing, curvatures }: Box): Rounding[] {
  const sides = vertices.map(({ point }, i) => distance(point, around(vertices, i + 1).point));
  const reaches = vertices.map((vertex) => move([0, 0], [1, 1], vertex.radius * tangentOf(vertex)));
  return shareSides(sides, reaches, curvatures ? 0 : smoothing, preserveSmoothing);
}

/** Moves every side inward. A side that shrinks to nothing on the way is dropped, and its neighbours meet. */
function insetSides(original: readonly Vertex[], inset: number): Vertex[] {
  let vertices = [...original];
  for (let left = inset; vertices.length > 2;) {
    const mitres = vertices.map(({ arriving, leaving }) => {
      const [x, y] = move(arriving, leaving, 1);
      return move([0, 0], [-y, x], left / Math.max(1 + dot(arriving, leaving), 1e-9));
    });
    // The share of the remaining way at which each side vanishes.
    const lives = vertices.map(({ point, leaving }, i) => {
      const shrink = dot(between(around(mitres, i + 1), mitres[i]), leaving);
      return shrink > 1e-9 ? distance(point, around(vertices, i + 1).point) / shrink : 1;
    });
    const step = Math.min(1, ...lives);
    vertices = vertices.map((vertex, i) => ({
      ...vertex,
      point: move(vertex.point, mitres[i], step),
      radius: vertex.radius && Math.max(0, vertex.radius - Math.sign(turnAt(vertex)) * left * step),
    }));
    if (step === 1) return vertices;
    left *= 1 - step;
    const gone = lives.indexOf(step);
    around(vertices, gone + 1).arriving = vertices[gone].arriving;
    vertices.splice(gone, 1);
    // Sides that now face each other have closed up altogether.
    if (vertices.some(({ arriving, leaving }) => dot(arriving, leaving) < 1e-9 - 1)) {
      vertices = toVertices(
        vertices.map(({ point }) => point),
        vertices.map(({ radius }) => [radius, radius]),
      );
    }
  }
  return [];
}

/** A polygon with rounded vertices, moved in by `inset`. The box's radii repeat round its points. */
export function polygonOutline(points: readonly Point[], box: Box, inset: number): Outline {
  let vertices = toVertices(points, box.radii);
  if (inset) {
    const fitted = fit(vertices, box);
    vertices = insetSides(
      vertices.map((vertex, i) => ({ ...vertex, radius: fitted[i].reach[0] / tangentOf(vertex) })),
      inset,
    );
  }
  if (vertices.length < 3) return [];
  return fit(vertices, box).map((rounding, i) => {
    const { point, arriving, leaving } = vertices[i];
    const curvature = box.curvatures && around(box.curvatures, i);
    const back = move([0, 0], arriving, -1);
    return placeCorner(point, back, leaving, { ...rounding, curvature }, Math.abs(turnAt(vertices[i])));
  });
}
