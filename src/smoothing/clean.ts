import { isRecord, reject } from './check.js';
import type { Path } from './core/position.js';
import { copyPath, editGeoJson, type GeoJson } from './geojson.js';
import { lengthOf } from './line.js';

/** The least that a part may measure and stay, in the coordinates' own units. */
export interface CrumbSizes {
  /**
   * Of a polygon, less its holes.
   * @default 0
   */
  area?: number;
  /**
   * Of a line.
   * @default 0
   */
  length?: number;
}

/**
 * Removes polygons below an area and lines below a length; one number is both. A geometry or feature left
 * with nothing goes too, so the result is `null` if nothing is left, unless it is a `FeatureCollection`.
 * Every function that takes GeoJSON passes that `null` on.
 */
export function dropCrumbs<Input extends GeoJson | null>(
  geojson: Input,
  threshold: number | CrumbSizes,
): Input extends { features: unknown } ? Input : Input | null;
export function dropCrumbs(geojson: GeoJson | null, threshold: number | CrumbSizes): object | null {
  // An object with neither size is more likely misspelt than meant.
  if (isRecord(threshold) && threshold.length === undefined) readSize('area', threshold.area);
  const least = (measure: keyof CrumbSizes): number =>
    isRecord(threshold) ? readSize(measure, threshold[measure] ?? 0) : readSize('threshold', threshold);
  const [area, length] = [least('area'), least('length')];
  if (geojson === null) return null;
  return editGeoJson(geojson, 'geojson', {
    line: (points) => (lengthOf({ points, closed: false, axes: 2 }) < length ? null : copyPath(points)),
    polygon: (rings) => (polygonArea(rings) < area ? null : rings.map(copyPath)),
  });
}

/** Removes the holes of polygons that are below an area, in the coordinates' own units. */
export function fillHoles<Input extends GeoJson | null>(
  geojson: Input,
  threshold: number | Pick<CrumbSizes, 'area'>,
): Input {
  const area = isRecord(threshold) ? readSize('area', threshold.area) : readSize('threshold', threshold);
  if (geojson === null) return geojson;
  return editGeoJson(geojson, 'geojson', {
    polygon: (rings) => rings.filter((ring, i) => !i || ringArea(ring) >= area).map(copyPath),
  }) as Input;
}

const readSize = (name: string, size: unknown): number =>
  typeof size === 'number' && size >= 0 ? size : reject(name, 'a number, 0 or more', size);

function polygonArea([outer = [], ...holes]: Path[]): number {
  const left = holes.reduce((area, hole) => area - ringArea(hole), ringArea(outer));
  return Math.max(left, 0);
}

/** The shoelace formula about the first point, which keeps its digits far from the origin. */
function ringArea(ring: Path): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    const [[x, y], from, to] = [ring[0], ring[i - 1], ring[i]];
    twice += (from[0] - x) * (to[1] - y) - (to[0] - x) * (from[1] - y);
  }
  return Math.abs(twice) / 2;
}
