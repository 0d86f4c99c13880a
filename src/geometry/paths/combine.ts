// Unions and differences of areas. Every edge is cut where another crosses it, the winding numbers are carried along
// each ring from cut to cut, and the pieces that have the result on just one side are joined up.
import { signedArea } from '../crossing.js';
import type { Point } from '../outline.js';
import { around, between, cross, distance, mix } from '../vector.js';
import type { Ring } from './path.js';
import { withoutRepeats } from './polylines.js';

/** Whether a place belongs to the result, given how often the rings of each area wind round it. */
export type Rule = (windings: number[]) => boolean;

interface Cut {
  share: number;
  /** Both edges have the same object. */
  point: Point;
  /** The area whose winding number changes there, and by how much. */
  area: number;
  change: number;
}

interface Edge {
  from: Point;
  to: Point;
  area: number;
  cuts: Cut[];
}

/** In pixels. Each point is moved by up to this, so that no edges overlap and no three meet in one place. */
const NUDGE = 1e-4;
/** In square pixels. A smaller ring is left over from that. */
const SLIVER = 0.05;
/** These bound the work to about a tenth of a second. */
const MOST_CROSSINGS = 40_000;
const MOST_COMPARISONS = 5_000_000;

/** From −1 to 1, with no pattern. */
const scatter = (seed: number): number => (Math.sin(seed) * 43758.5453) % 1;

function ringsOfEdges(areas: Ring[][]): Edge[][] {
  let seed = 0;
  return areas.flatMap((rings, area) =>
    rings
      .filter((ring) => ring.length > 2)
      .map((ring) => ring.map(([x, y]): Point => [x + NUDGE * scatter(++seed), y + NUDGE * scatter(++seed)]))
      .map((ring) => ring.map((from, i) => ({ from, to: around(ring, i + 1), area, cuts: [] }))),
  );
}

/** Notes the crossing on both edges, if they have one. */
function cutPair(a: Edge, b: Edge): boolean {
  if (a.to === b.from || b.to === a.from) return false;
  const [alongA, alongB, offset] = [between(a.from, a.to), between(b.from, b.to), between(a.from, b.from)];
  const slant = cross(alongA, alongB);
  const [onA, onB] = [cross(offset, alongB) / slant, cross(offset, alongA) / slant];
  if (!(onA > 0 && onA < 1 && onB > 0 && onB < 1)) return false;
  const point = mix(a.from, a.to, onA);
  a.cuts.push({ share: onA, point, area: b.area, change: -Math.sign(slant) });
  b.cuts.push({ share: onB, point, area: a.area, change: Math.sign(slant) });
  return true;
}

/** Only edges whose bounds overlap are compared. Returns `false` if there is too much to do. */
function cutAll(edges: Edge[]): boolean {
  const spans = edges
    .map((edge) => {
      const [[x1, y1], [x2, y2]] = [edge.from, edge.to];
      const [left, right] = x1 < x2 ? [x1, x2] : [x2, x1];
      return { edge, left, right, top: Math.min(y1, y2), bottom: Math.max(y1, y2) };
    })
    .sort((a, b) => a.left - b.left);
  let [comparisons, crossings] = [0, 0];
  for (const [i, a] of spans.entries()) {
    for (let j = i + 1; j < spans.length && spans[j].left <= a.right; j++, comparisons++)
      if (spans[j].top <= a.bottom && a.top <= spans[j].bottom && cutPair(a.edge, spans[j].edge)) crossings++;
    if (comparisons > MOST_COMPARISONS || crossings > MOST_CROSSINGS) return false;
  }
  for (const { cuts } of edges) cuts.sort((a, b) => a.share - b.share);
  return true;
}

/** The winding numbers just to the left of `point`, which is on `own`. They are counted along a ray to the east. */
function windingsBeside([x, y]: Point, own: Edge, edges: Edge[], count: number): number[] {
  const windings = Array<number>(count).fill(0);
  for (const edge of edges) {
    const { from, to, area } = edge;
    if (edge === own || from[1] <= y === to[1] <= y) continue;
    const heading = Math.sign(to[1] - from[1]);
    if (heading * cross(between(from, to), between(from, [x, y])) > 0) windings[area] += heading;
  }
  if (own.to[1] < own.from[1]) windings[own.area]--;
  return windings;
}

/** The pieces of one ring that bound the result, each with that on its right. */
function boundingPieces(ring: Edge[], edges: Edge[], count: number, rule: Rule): [Point, Point][] {
  const pieces = ring.flatMap((edge) =>
    [...edge.cuts, undefined].map((cut, i) => {
      const [from, to] = [edge.cuts[i - 1]?.point ?? edge.from, cut?.point ?? edge.to];
      return { edge, from, to, cut, length: distance(from, to) };
    }),
  );
  // Rounding matters least in the middle of the longest.
  const first = pieces.reduce((best, { length }, i) => (length > pieces[best].length ? i : best), 0);
  const { edge, from, to } = pieces[first];
  const left = windingsBeside(mix(from, to, 0.5), edge, edges, count);
  return pieces.flatMap((_, i): [Point, Point][] => {
    const { from, to, cut } = around(pieces, first + i);
    const [isLeftIn, isRightIn] = [rule(left), rule(left.with(edge.area, left[edge.area] + 1))];
    if (cut) left[cut.area] += cut.change;
    return isLeftIn === isRightIn ? [] : [isRightIn ? [from, to] : [to, from]];
  });
}

function joinUp(pieces: [Point, Point][]): Ring[] {
  const onward = new Map<Point, Point[]>();
  for (const [from, to] of pieces) onward.set(from, [...(onward.get(from) ?? []), to]);
  return pieces.flatMap(([start]) => {
    const ring: Ring = [];
    for (let point = onward.get(start)!.pop(); point; point = onward.get(point)?.pop()) ring.push(point);
    return Math.abs(signedArea(ring)) > 2 * SLIVER ? [withoutRepeats(ring, true)] : [];
  });
}

/**
 * The rings round all that `rule` takes from some areas. They do not cross, and run clockwise but for holes, so either
 * fill rule suits them. There is no answer for areas that cross each other tens of thousands of times.
 */
export function combine(areas: Ring[][], rule: Rule): Ring[] | undefined {
  const rings = ringsOfEdges(areas);
  const edges = rings.flat();
  if (!cutAll(edges)) return;
  return joinUp(rings.flatMap((ring) => boundingPieces(ring, edges, areas.length, rule)));
}
