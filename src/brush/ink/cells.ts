// Divides a drawing between canvases, so that none covers the empty middle of a box.
import type { Drawing } from '../drawing.js';
import type { Piece } from '../raster/pieces.js';

/** The part of a drawing that one canvas shows. All in device pixels. */
export interface Cell {
  /** It draws nothing outside this, which it shares with no other cell. */
  clip: number[];
  /** What its pieces cover of `clip`. */
  bounds: number[];
  /** The point that it moves with as the box grows. */
  anchorX: number;
  anchorY: number;
  pieces: Piece[];
}

/** The longest side of a cell, in device pixels. */
const LONGEST = 1280;
/** A slanted line crosses few small cells, and would leave a large one nearly empty. */
export const LONGEST_OF_ARROW = 320;
/** A fill's cells are as wide, and so less tall, or a few rows of them would be the whole budget of memory. */
const TALLEST_FILL = 512;
/** In CSS pixels. A band that held a wider corner would be mostly empty. */
const WIDEST_CORNER = 28;
/** In device pixels. Up to this area, more canvases cost more than the middle that they would leave out. */
const SMALL = 40_000;
const FAR = 2 ** 29;

function cutsBetween(from: number, to: number, step: number): number[] {
  const cuts = [];
  for (let at = from + step; at < to - step / 8; at += step) cuts.push(at);
  return cuts;
}

/** One cell for the whole of `area`. */
export const oneCell = (area: number[], pieces: Piece[]): Map<number, Cell> =>
  new Map([[0, { clip: area, bounds: area, anchorX: 0, anchorY: 0, pieces }]]);

/** The cells that have any piece, by a key that holds while the box is resized. Their edges are multiples of `unit`. */
export function cellsOf(
  { frames, fill, arrow }: Drawing,
  pieces: Piece[],
  resolution: number,
  unit: number,
): Map<number, Cell> {
  const snap = (length: number): number => (Math.round((length * resolution) / unit) * unit) | 0;
  const { x, y, radii } = frames[0];
  const width = snap(Math.max(...frames.map((frame) => frame.x + frame.width)));
  const height = snap(Math.max(...frames.map((frame) => frame.y + frame.height)));
  const longest = arrow && Math.min(width, height) > LONGEST_OF_ARROW ? LONGEST_OF_ARROW : LONGEST;
  const step = longest - (longest % unit);
  // Each band holds all that is nearer to its own edge than to another.
  let deepest = 0;
  for (const { left, top, right, bottom } of pieces) {
    const isLevel = Math.min(top, height - bottom) < Math.min(left, width - right);
    deepest = Math.max(deepest, isLevel ? Math.min(bottom, height - top) : Math.min(right, width - left));
  }
  const band = Math.ceil(deepest / unit / 2) * unit * 2;
  const isHollow =
    width * height > SMALL &&
    !fill &&
    !arrow &&
    frames.length === 1 &&
    !(x || y) &&
    Math.min(width, height) > 2.5 * band;
  // The right band takes its corners whole. They are slow to shade, and there they only move as the box widens.
  const edge = isHollow ? width - Math.max(band, snap(Math.min(1.6 * radii[1][0], WIDEST_CORNER))) : FAR;
  const down = [-FAR, ...cutsBetween(0, height, fill ? TALLEST_FILL - (TALLEST_FILL % unit) : step), FAR];
  const rows = isHollow ? [-FAR, band, ...cutsBetween(band, height - band, step), height - band, FAR] : down;
  const columns = [-FAR, ...cutsBetween(0, Math.min(edge, width), step), edge, FAR];

  const cells = new Map<number, Cell>();
  for (const piece of pieces) {
    for (let c = 0; columns[c] < piece.right; c++) {
      const isRight = columns[c] === edge;
      const cuts = isRight ? down : rows;
      for (let r = 0; columns[c + 1] > piece.left && cuts[r] < piece.bottom; r++) {
        if (cuts[r + 1] <= piece.top) continue;
        const isBottom = isHollow && !isRight && r === cuts.length - 2;
        const key = (isBottom ? -1 : r) * 1024 + (isRight ? 1023 : c);
        let cell = cells.get(key);
        if (!cell) {
          const clip = [columns[c], cuts[r], columns[c + 1], cuts[r + 1]];
          cell = {
            clip,
            bounds: [FAR, FAR, -FAR, -FAR],
            anchorX: isRight ? width : 0,
            anchorY: isBottom ? height : 0,
            pieces: [],
          };
          cells.set(key, cell);
        }
        const { bounds, clip } = cell;
        bounds[0] = Math.max(Math.min(bounds[0], piece.left), clip[0]);
        bounds[1] = Math.max(Math.min(bounds[1], piece.top), clip[1]);
        bounds[2] = Math.min(Math.max(bounds[2], piece.right), clip[2]);
        bounds[3] = Math.min(Math.max(bounds[3], piece.bottom), clip[3]);
        cell.pieces.push(piece);
      }
    }
  }
  return cells;
}
