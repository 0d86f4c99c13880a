import { choose, isRecord, readList, readPoint, readPoints, reject } from './check.js';
import type { Path } from './core/position.js';

/** A GeoJSON geometry, feature or collection. */
export interface GeoJson {
  readonly type: string;
}

/** What to do with each kind of part. Each is given a checked copy; `null` removes the part. */
export interface Edits {
  points?(points: Path): Path;
  line?(line: Path): Path | null;
  polygon?(rings: Path[]): Path[] | null;
}

/** Rebuilds one value, or gives `null` to remove it. `name` is its address, for errors. */
type Visit = (value: unknown, name: string, edits: Edits) => unknown;

const points: Visit = (value, name, edits) => (edits.points ?? same)(readPoints(value, name));

const line: Visit = (value, name, edits) => (edits.line ?? same)(readPoints(value, name));

const polygon: Visit = (value, name, edits) =>
  (edits.polygon ?? same)(readList(value, name).map((ring, i) => readPoints(ring, `${name}[${i}]`)));

const same = <T>(value: T): T => value;

const editEach = (visit: Visit, list: unknown, name: string, edits: Edits): unknown[] =>
  readList(list, name)
    .map((member, i) => visit(member, `${name}[${i}]`, edits))
    .filter((member) => member !== null);

/** A list that loses its last member goes with it. */
const each =
  (visit: Visit): Visit =>
  (list, name, edits) => {
    const kept = editEach(visit, list, name, edits);
    return kept.length || !(list as unknown[]).length ? kept : null;
  };

/** For each type, the member that holds its content and the way to visit that. */
const contents: Record<string, [member: string, visit: Visit]> = {
  Point: ['coordinates', readPoint],
  MultiPoint: ['coordinates', points],
  LineString: ['coordinates', line],
  MultiLineString: ['coordinates', /* @__PURE__ */ each(line)],
  Polygon: ['coordinates', polygon],
  MultiPolygon: ['coordinates', /* @__PURE__ */ each(polygon)],
  GeometryCollection: ['geometries', /* @__PURE__ */ each(editGeoJson)],
  Feature: ['geometry', editGeoJson],
  FeatureCollection: ['features', (list, name, edits) => editEach(editGeoJson, list, name, edits)],
};

/** A copy of a GeoJSON object with its parts edited, or `null` if the edits removed them all. */
export function editGeoJson(object: unknown, name: string, edits: Edits): object | null {
  if (!isRecord(object)) reject(name, 'a GeoJSON object', object);
  const [member, visit] = choose(`${name}.type`, contents, object.type);
  const copy = { ...object };
  // The edits would leave it wrong.
  delete copy.bbox;
  if (object.type === 'Feature' && object.geometry === null) return copy;
  copy[member] = visit(object[member], `${name}.${member}`, edits);
  return copy[member] === null ? null : copy;
}
