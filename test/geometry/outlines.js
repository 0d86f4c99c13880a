// Measurements of outlines, worked out apart from the code under test.
import fc from 'fast-check';

/** Checks a property on the same inputs every time. */
export const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 120 });

/** Numbers spread evenly over a range, in hundredths. */
export const between = (least, most) =>
  fc.noBias(fc.integer({ min: least * 100, max: most * 100 })).map((value) => value / 100);

export const four = (value) => Array(4).fill(value);

export const box = (width, height, radius, rest) => ({
  width,
  height,
  radii: four([radius, radius]),
  smoothing: 0,
  ...rest,
});

export const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

function cubics(corner) {
  return Array.from({ length: (corner.length - 1) / 3 }, (_, i) => corner.slice(3 * i, 3 * i + 4));
}

/** Points on a corner, `steps` to each cubic. */
export function pointsOn(corner, steps = 16) {
  const onCubic = ([a, b, c, d]) =>
    Array.from({ length: steps }, (_, step) => {
      const t = (step + 1) / steps;
      const s = 1 - t;
      return [0, 1].map((k) => s ** 3 * a[k] + 3 * s * t * (s * b[k] + t * c[k]) + t ** 3 * d[k]);
    });
  return [corner[0], ...cubics(corner).flatMap(onCubic)];
}

export const ringOf = (outline, steps) => outline.flatMap((corner) => pointsOn(corner, steps));

const edgesOf = (ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);

/** Positive when `point` is to the right of the edge, on screen. */
const side = ([a, b], point) => (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);

export const areaOf = (ring) => edgesOf(ring).reduce((sum, edge) => sum + side(edge, [0, 0]), 0) / 2;

export function distanceTo(ring, [x, y]) {
  let least = Infinity;
  for (let i = 0; i < ring.length; i++) {
    const from = ring[i];
    const to = ring[(i + 1) % ring.length];
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const t = Math.min(Math.max(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    least = Math.min(least, (from[0] + t * dx - x) ** 2 + (from[1] + t * dy - y) ** 2);
  }
  return Math.sqrt(least);
}

/** How many times the ring goes clockwise round the point. */
export function winding(ring, point) {
  let turns = 0;
  ring.forEach((from, i) => {
    const to = ring[(i + 1) % ring.length];
    const heading = Number(to[1] > point[1]) - Number(from[1] > point[1]);
    if (heading && heading * side([from, to], point) > 0) turns += heading;
  });
  return turns;
}

/** The distance to the ring, negative outside it. */
export const depthIn = (ring, point) => distanceTo(ring, point) * (winding(ring, point) ? 1 : -1);

/** The farthest that either ring strays from the other. */
export const apart = (a, b) =>
  Math.max(...a.map((point) => distanceTo(b, point)), ...b.map((point) => distanceTo(a, point)));

/** The pairs of edges that cross. */
export function crossingsOf(ring) {
  const edges = edgesOf(ring);
  const straddles = (edge, other) => side(edge, other[0]) * side(edge, other[1]) < -1e-9;
  return edges.flatMap((a, i) =>
    edges.filter((b, j) => j > i && straddles(a, b) && straddles(b, a)).map((b) => [a, b]),
  );
}

/** The largest sudden change of direction, in degrees, where one cubic or side meets the next. */
export function worstKink(outline) {
  const pieces = outline
    .flatMap((corner, i) => [...cubics(corner), [corner.at(-1), outline[(i + 1) % outline.length][0]]])
    .map((piece) => piece.filter((point, i) => !i || gap(point, piece[i - 1]) > 1e-7))
    .filter((piece) => piece.length > 1);
  const heading = ([a, b]) => Math.atan2(b[1] - a[1], b[0] - a[0]);
  const turns = pieces.map((piece, i) => heading(piece) - heading(pieces.at(i - 1).slice(-2)));
  return (Math.max(0, ...turns.map((turn) => Math.acos(Math.cos(turn)))) * 180) / Math.PI;
}
