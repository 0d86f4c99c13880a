// What RFC 7946 asks of a GeoJSON path's positions: longitude and latitude in range, and an optional altitude.
import { copyPoint } from './check.js';
import type { Path, Position } from './core/position.js';
import { lengthOf, placesAlong, type Line } from './line.js';

/** Longitude and latitude. Any later column is altitude, or treated like it. */
export const PLANE = 2;

const DEGREES = [180, 90];

/** Published outlines that are cut at the antimeridian often pass it by a rounding error. */
const ROUNDING = 1e-9;

/** The greatest longitude and latitude that a result may have. Nothing, if the path is in other units. */
export function degreeLimits(points: Path): number[] | undefined {
  const limits = DEGREES.map((limit, axis) =>
    points.reduce((most, point) => Math.max(most, Math.abs(point[axis])), limit),
  );
  return limits.every((limit, axis) => limit <= DEGREES[axis] + ROUNDING) ? limits : undefined;
}

/**
 * A copy in which every position has `width` numbers. A missing altitude lies on the straight climb between the
 * known ones before and after it. Past the last of those, a line stays level and a ring climbs to the first.
 */
export function fillAltitudes(line: Line, width: number): number[][] {
  const { points, closed } = line;
  const [places, lap] = [placesAlong(points, PLANE), lengthOf(line)];
  const zeros: number[] = Array(width).fill(0);
  const filled = points.map((point) => zeros.map((_, column) => point[column] ?? 0));
  for (let column = PLANE; column < width; column++) {
    const known: number[] = [];
    points.forEach((point, i) => column < point.length && known.push(i));
    let next = 0;
    points.forEach((point, i) => {
      if (column < point.length) return void next++;
      const before = known[next - 1] ?? known.at(closed ? -1 : 0);
      const after = known[next] ?? known.at(closed ? 0 : -1);
      const behind = places[i] - places[before] + (before > i ? lap : 0);
      const ahead = places[after] - places[i] + (after < i ? lap : 0);
      const [from, to] = [points[before][column], points[after][column]];
      filled[i][column] = from + (to - from) * (behind / (behind + ahead) || 0);
    });
  }
  return filled;
}

/** How much higher a path ends than it starts, for each column. */
export const climbOf = (points: Path): Position =>
  copyPoint(points[0]).map((value, column) => points[points.length - 1][column] - value);

/** Adds `climb` × `sign`, spread evenly along the path. A loop that ends higher is a ring once that is taken off. */
export function addClimb(points: number[][], climb: Position, sign: number): void {
  const places = placesAlong(points, PLANE);
  const length = places[places.length - 1];
  points.forEach((point, i) => {
    const share = length ? places[i] / length : i / (points.length - 1);
    for (let column = PLANE; column < point.length; column++) point[column] += sign * share * climb[column];
  });
}
