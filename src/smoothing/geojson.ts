import {
  checkPoint,
  checkPositions,
  choose,
  copyPoint,
  isList,
  isRecord,
  readList,
  reject,
} from './check.js';
import type { Path } from './core/position.js';

/** A GeoJSON geometry, feature or collection. */
export interface GeoJson {
  readonly type: string;
}

/**
 * What to do with each kind of part. Each is given the input's own positions, checked, and gives new ones, or
 * `null` to remove the part. A part with no edit is copied.
 */
export interface Edits {
  points?(points: Path): Path;
  line?(line: Path): Path | null;
  polygon(rings: Path[]): Path[] | null;
}

/** Rebuilds one value, or gives `null` to remove it. `name` is its address, for errors. */
type Visit = (value: unknown, name: string, edits: Edits) => unknown;

function positionsOf(value: unknown, name: string): Path {
  checkPositions(value, name);
  return value;
}

export const copyPath = (path: Path): Path => Array.from(path, copyPoint);

const point: Visit = (value, name) => {
  // Any geometry may be empty (RFC 7946, 3.1).
  if (isList(value) && !value.length) return [];
  checkPoint(value, name);
  return copyPoint(value);
};

const points: Visit = (value, name, edits) => (edits.points ?? copyPath)(positionsOf(value, name));

const line: Visit = (value, name, edits) => (edits.line ?? copyPath)(positionsOf(value, name));

const polygon: Visit = (value, name, edits) =>
  edits.polygon(readList(value, name).map((ring, i) => positionsOf(ring, `${name}[${i}]`)));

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
  Point: ['coordinates', point],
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
