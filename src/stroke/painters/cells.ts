// Divides a drawing between canvases, so that none covers the empty middle of a box.
import type { Drawing } from '../../brush/drawing.js';
import type { Piece } from '../../brush/raster/pieces.js';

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
const FAR = 2 ** 29;

function cutsBetween(from: number, to: number, step: number): number[] {
  const cuts = [];
  for (let at = from + step; at < to - step / 8; at += step) cuts.push(at);
  return cuts;
}

/** The cells that have any piece, by a key that holds while the box is resized. Their edges are multiples of `unit`. */
export function cellsOf(
  { frames, fill }: Drawing,
  pieces: Piece[],
  resolution: number,
  unit: number,
): Map<number, Cell> {
  const snap = (length: number): number => (Math.round((length * resolution) / unit) * unit) | 0;
  const { x, y } = frames[0];
  const width = snap(Math.max(...frames.map((frame) => frame.x + frame.width)));
  const height = snap(Math.max(...frames.map((frame) => frame.y + frame.height)));
  const step = LONGEST - (LONGEST % unit);
  // The top and bottom bands hold all that is nearer to them than to a side.
  let deepest = 0;
  for (const { left, top, right, bottom } of pieces) {
    const depth = Math.min(bottom, height - top);
    if (depth > deepest && Math.min(top, height - bottom) < Math.min(left, width - right)) deepest = depth;
  }
  const band = Math.ceil(deepest / unit / 2) * unit * 2;
  const isHollow = !fill && frames.length === 1 && !(x || y) && Math.min(width, height) > 2.5 * band;
  const rows = [
    -FAR,
    ...(isHollow
      ? [band, ...cutsBetween(band, height - band, step), height - band]
      : cutsBetween(0, height, step)),
    FAR,
  ];
  const across = [-FAR, ...cutsBetween(0, width, step), FAR];
  const middle = snap(frames[0].width / 2);
  const parted = across.length > 2 ? across : [-FAR, middle, FAR];

  const cells = new Map<number, Cell>();
  let row = 0;
  for (const piece of pieces) {
    while (rows[row] > piece.top) row--;
    while (rows[row + 1] <= piece.top) row++;
    for (let r = row; rows[r] < piece.bottom; r++) {
      const isBottom = isHollow && r === rows.length - 2;
      const isSide = isHollow && r > 0 && !isBottom;
      const columns = isSide ? parted : across;
      for (let c = 0; columns[c] < piece.right; c++) {
        if (columns[c + 1] <= piece.left) continue;
        const key = (isBottom ? -1 : r) * 1024 + c;
        let cell = cells.get(key);
        if (!cell) {
          const clip = [columns[c], rows[r], columns[c + 1], rows[r + 1]];
          cell = {
            clip,
            bounds: [FAR, FAR, -FAR, -FAR],
            anchorX: isSide && c ? width : 0,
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
