// The areas of a `border-shape` (CSS Borders 4). Each is bounded by its paths, moved in or out.
import type { Outline } from '../outline.js';
import { distance } from '../vector.js';
import { bandAlong } from './band.js';
import { combine } from './combine.js';
import type { BorderPath, Path, Rim, Ring, Subpath } from './path.js';
import { polylinesOf } from './polylines.js';

/** In pixels. A smaller move cannot be seen. */
const LEAST_MOVE = 0.01;

/** What a path fills, grown by `by`, or shrunk if that is negative. A path that is too tangled stays as it is. */
function grown(path: Path, by: number, overrun = 0): Ring[] {
  const lines = polylinesOf(path);
  const filled = lines.map(({ points }) => points);
  const band =
    Math.abs(by) < LEAST_MOVE ? [] : lines.flatMap((line) => bandAlong(line, Math.abs(by), overrun));
  const isInside = ([winding, inBand]: number[]): boolean =>
    inBand ? by > 0 : Boolean(path.evenOdd ? winding % 2 : winding);
  return combine([filled, band], isInside) ?? filled;
}

/** All that is inside the border's outer edge, once that has moved out by `by`. */
export const outerArea = ({ outer, inner, width }: BorderPath, by = 0): Ring[] =>
  inner ? grown(outer, by) : grown(outer, width / 2 + by, width && Math.max(by, 0));

/** The same for its inner edge. */
export const innerArea = ({ outer, inner, width }: BorderPath, by = 0): Ring[] =>
  inner ? grown(inner, by) : grown(outer, by - width / 2);

/** The background runs to the middle of a line, and to the inner edge of a border between two paths. */
export const backgroundArea = ({ outer, inner = outer }: BorderPath): Ring[] => grown(inner, 0);

export const without = (area: Ring[], hole: Ring[]): Ring[] =>
  combine([area, hole], ([inArea, inHole]) => inArea !== 0 && inHole === 0) ?? [];

/** Under the nonzero rule. */
export function borderArea(path: BorderPath): Ring[] {
  if (path.inner) return without(outerArea(path), innerArea(path));
  const band = path.width
    ? polylinesOf(path.outer).flatMap((line) => bandAlong(line, path.width / 2, 0))
    : [];
  return combine([band], ([winding]) => winding !== 0) ?? band;
}

export const toOutlines = (rings: Ring[]): Outline[] => rings.map((ring) => ring.map((point) => [point]));

const endsAtStart = ({ outline }: Subpath): boolean => distance(outline[0][0], outline.at(-1)!.at(-1)!) < 0.5;

/** The border's outer edge, moved out by `by`. Where that is the path itself, it keeps its curves and its open ends. */
export function rimOf(path: BorderPath, by = 0): Rim {
  const area = toOutlines(outerArea(path, by));
  const isMoved = by !== 0 || (path.width > 0 && !path.inner);
  const lines = isMoved
    ? area.map((outline) => ({ outline, closed: true }))
    : path.outer.subpaths.map((subpath) => ({ ...subpath, closed: subpath.closed || endsAtStart(subpath) }));
  return { lines: lines.filter(({ outline }) => outline.flat().length > 1), area };
}
