import type { Box } from './box.js';
import { shareSides } from './budget.js';
import { placeCorner, type Rounding } from './corner.js';
import { crossings, signedArea, untangle } from './crossing.js';
import type { Outline, Point } from './outline.js';
import { flatten } from './sample.js';
import { around, distance, move } from './vector.js';
import { insetSides, toVertices, turnAt, type Vertex } from './vertices.js';

const tangentOf = (vertex: Vertex): number => Math.tan(Math.abs(turnAt(vertex)) / 2);

const sidesOf = (vertices: readonly Vertex[]): number[] =>
  vertices.map(({ point }, i) => distance(point, around(vertices, i + 1).point));

const reachOf = (vertex: Vertex): Point => move([0, 0], [1, 1], vertex.radius * tangentOf(vertex));

const fit = (vertices: readonly Vertex[], smoothing: number, preserveSmoothing?: boolean): Rounding[] =>
  shareSides(sidesOf(vertices), vertices.map(reachOf), smoothing, preserveSmoothing);

const place = (vertices: readonly Vertex[], roundings: readonly Rounding[]): Outline =>
  vertices.map((vertex, i) => {
    const { point, arriving, leaving, curvature } = vertex;
    const back = move([0, 0], arriving, -1);
    return placeCorner(point, back, leaving, { ...roundings[i], curvature }, Math.abs(turnAt(vertex)));
  });

/** Shrinks each corner that cuts through another part of the outline, as one does across a thin limb. */
function keepApart(vertices: readonly Vertex[], roundings: Rounding[]): Rounding[] {
  for (let round = 0; round < 40; round++) {
    const curves = place(vertices, roundings).map(flatten);
    // The rounding that each edge belongs to. The edge after a curve is a straight side.
    const owners = curves.flatMap((curve, i) => [...Array(curve.length - 1).fill(roundings[i]), undefined]);
    const culprits = new Set<Rounding | undefined>();
    for (const [i, j] of crossings(curves.flat())) {
      culprits.add(owners[(owners[i]?.reach[0] ?? 0) > (owners[j]?.reach[0] ?? 0) ? i : j]);
    }
    culprits.delete(undefined);
    if (!culprits.size) break;
    for (const culprit of culprits) culprit!.reach = move([0, 0], culprit!.reach, 0.8);
  }
  return roundings;
}

/** The same corners with their radii changed by `inset`, if those run parallel and still have room. */
function offsetCurves(vertices: Vertex[], roundings: Rounding[], inset: number): Outline | undefined {
  const moved = insetSides(
    vertices.map((vertex, i) => ({ ...vertex, radius: roundings[i].reach[0] / tangentOf(vertex) })),
    inset,
  );
  if (moved.length < vertices.length || moved.some(({ curvature = 1 }) => curvature < 1)) return;
  const resized = moved.map((vertex, i) => ({ ...roundings[i], reach: reachOf(vertex) }));
  const taken = resized.map(({ reach, smoothing }) => reach[0] * (1 + smoothing));
  if (sidesOf(moved).every((side, i) => taken[i] + around(taken, i + 1) < side + 1e-6))
    return place(moved, resized);
}

function offsetPolyline(edge: Outline, inset: number): Outline {
  const moved = insetSides(toVertices(edge.flatMap(flatten).map((point) => ({ point, radius: 0 }))), inset);
  return place(moved, fit(moved, 0));
}

/**
 * An offset turns inside out where the polygon is too thin for it, and laps itself where a gap is too narrow.
 * Separate pieces come joined by edges of no area.
 */
function withoutLoops(outline: Outline, inset: number): Outline {
  const loops = untangle(outline.flatMap(flatten));
  const pieces = loops.filter((loop) => signedArea(loop) > 0).sort((a, b) => signedArea(b) - signedArea(a));
  if (loops.length === 1 && pieces.length) return outline;
  return pieces
    .slice(0, inset < 0 ? 1 : undefined)
    .flatMap((piece) => [...piece, piece[0], pieces[0][0]].map((point) => [point]));
}

/** A polygon with rounded vertices, moved in by `inset`. The box's radii repeat round its points. */
export function polygonOutline(points: readonly Point[], box: Box, inset: number): Outline {
  const { radii, curvatures } = box;
  const vertices = toVertices(
    points.map((point, i) => ({
      point,
      radius: Math.min(...around(radii, i)),
      curvature: curvatures && around(curvatures, i),
    })),
  );
  const fitted = fit(vertices, curvatures ? 0 : box.smoothing, box.preserveSmoothing);
  // A polygon that crosses itself has no one inside, and taking its loops apart could take seconds.
  if (!crossings(vertices.map(({ point }) => point)).next().done) {
    const moved = inset ? insetSides(vertices, inset) : vertices;
    return place(moved, fit(moved, fitted[0].smoothing));
  }
  const roundings = keepApart(vertices, fitted);
  const edge = place(vertices, roundings);
  if (!inset) return edge;

  return withoutLoops(offsetCurves(vertices, roundings, inset) ?? offsetPolyline(edge, inset), inset);
}
