// An arrow's line, made into the strokes that draw it.
import type { Point } from '../outline.js';
import { measure } from '../sample.js';
import { between, distance, move, unit } from '../vector.js';
import { boundsOf } from './contour.js';
import { HEAD_SHAPES, type HeadShape } from './heads.js';
import { breakAt, isFree, placeBeside, roomFor } from './label.js';
import { leftOf } from './plane.js';
import { intoRoom } from './room.js';
import { slice } from './slice.js';
import type { Bounds, Routed, Head, Line } from './types.js';

export interface LineOptions {
  head: Head;
  tail: Head;
  thickness: number;
  /** The width and height of a label. */
  label?: Point;
  /** The label keeps within it. */
  room?: Bounds;
}

export interface ArrowLines {
  /** One line, or the two either side of a label. */
  shaft: Line[];
  /** The strokes of the head, then those of the tail. */
  heads: Line[];
  /** The centre of the label, and the share of the line that lies before it. */
  label?: { center: Point; share: number };
}

/** The heads together take no more than this share of the line. */
const HEADS_SHARE = { one: 0.6, two: 0.75 };
/** The least that shows of a line between a label and a head, in pixels. */
const LEAST_SHAFT = 7;

/** Puts a head on the start of `line`. It lies along the part that it covers, and so sits evenly on a curve. */
function placeHead({ strokes, inset }: HeadShape, line: Line, size: number): Line[] {
  const back = unit(between(line[0], measure(line).at(Math.max(inset, 0.7 * size)).point));
  const left = leftOf(back);
  return strokes.map((stroke) =>
    stroke.map(([along, aside]) => move(move(line[0], back, along), left, aside)),
  );
}

export function arrowLinesOf(routed: Routed, options: LineOptions): ArrowLines {
  const { line: whole, middle } = routed;
  const { head, tail, thickness, label, room } = options;
  // Ink reaches half its thickness past the end of its line.
  const { length: wholeLength } = measure(whole);
  const cap = Math.min(thickness / 2, wholeLength / 8);
  const line = slice(whole, cap, wholeLength - cap);
  const length = wholeLength - 2 * cap;

  const share = head !== 'none' && tail !== 'none' ? HEADS_SHARE.two / 2 : HEADS_SHARE.one;
  const size = Math.min(routed.headSize, length * share);
  const [first, last] = [tail, head].map((kind) => HEAD_SHAPES[kind](size, thickness));
  const heads = [...placeHead(last, line.toReversed(), size), ...placeHead(first, line, size)];
  const shaft = slice(line, first.inset, length - last.inset);
  if (!label) return { shaft: [shaft], heads };

  const along = length * middle - first.inset;
  const half = roomFor(label, thickness);
  const headBoxes = heads.map(boundsOf);
  const onLine = measure(shaft).at(along).point;
  const isInRoom = distance(onLine, intoRoom(onLine, room, half)) === 0;
  const mayBreak = !routed.isTight && isInRoom && isFree(onLine, half, headBoxes);
  const keep = (kind: Head, { inset }: HeadShape): number =>
    LEAST_SHAFT + (kind === 'none' ? 0 : size - inset);
  const pieces = mayBreak ? breakAt(shaft, along, half, [keep(tail, first), keep(head, last)]) : undefined;
  const center = pieces ? onLine : placeBeside(shaft, along, half, headBoxes, routed.obstacles, room);
  return { shaft: pieces ?? [shaft], heads, label: { center, share: middle } };
}
