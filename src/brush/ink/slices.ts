// A tile is divided into slices, each with a hash of the pieces on it. A change redraws only the slices that differ.
import { stir } from '../noise.js';
import type { Rect } from '../raster/disc.js';
import type { Piece } from '../raster/pieces.js';
import type { Plane } from '../raster/plane.js';

/** In device pixels: the side of a slice, along each side of a tile that is not thin. */
const SLICE = 16;
const THIN = 128;

export class Slices {
  readonly count: number;
  readonly #wide: number;
  readonly #tall: number;
  readonly #across: number;

  /** The plane may move. */
  constructor(private readonly plane: Omit<Plane, 'pixels'>) {
    [this.#wide, this.#tall] = [plane.width, plane.height].map((side) => (side > THIN ? SLICE : THIN));
    this.#across = Math.ceil(plane.width / this.#wide);
    this.count = this.#across * Math.ceil(plane.height / this.#tall);
  }

  /** A slice with no piece has 0. A hash stays the same when the plane and its pieces move together. */
  hashesOf(pieces: Piece[], clip: Rect): Int32Array {
    const { plane } = this;
    const hashes = new Int32Array(this.count);
    for (const piece of pieces) {
      const left = Math.max(piece.left, clip[0], plane.left) - plane.left;
      const top = Math.max(piece.top, clip[1], plane.top) - plane.top;
      const right = Math.min(Math.min(piece.right, clip[2]) - plane.left, plane.width);
      const bottom = Math.min(Math.min(piece.bottom, clip[3]) - plane.top, plane.height);
      const hash = stir(
        stir(stir(piece.look * 2 ** 20 + 0.37, left + top * 4099), right + bottom * 4099),
        piece.left - plane.left + (piece.top - plane.top) * 4099,
      );
      for (let y = (top / this.#tall) | 0; y * this.#tall < bottom; y++)
        for (let x = (left / this.#wide) | 0; x * this.#wide < right; x++)
          hashes[y * this.#across + x] += hash;
    }
    return hashes;
  }

  /** Stirs a value into the hash of each slice that `area` touches, which must be within the plane. Order counts. */
  stirInto(hashes: Int32Array, area: Rect, value: number): void {
    const { left, top } = this.plane;
    for (let y = ((area[1] - top) / this.#tall) | 0; y * this.#tall < area[3] - top; y++)
      for (let x = ((area[0] - left) / this.#wide) | 0; x * this.#wide < area[2] - left; x++)
        hashes[y * this.#across + x] = stir(hashes[y * this.#across + x], value);
  }

  areaOf(slice: number): number[] {
    const { left, top, width, height } = this.plane;
    const x = (slice % this.#across) * this.#wide;
    const y = Math.floor(slice / this.#across) * this.#tall;
    return [
      left + x,
      top + y,
      left + Math.min(x + this.#wide, width),
      top + Math.min(y + this.#tall, height),
    ];
  }

  /** A few areas that hold all the slices that pass `test`. */
  areasWhere(test: (slice: number) => boolean): Rect[] {
    const areas: number[][] = [];
    for (let start = 0; start < this.count; start += this.#across) {
      let [first, last] = [start, start + this.#across - 1];
      while (first <= last && !test(first)) first++;
      if (first > last) continue;
      while (!test(last)) last--;
      const [left, top] = this.areaOf(first);
      const [, , right, bottom] = this.areaOf(last);
      const above = areas.at(-1);
      // Rows that pass over much the same length are one area.
      if (above?.[3] === top && Math.abs(above[0] - left) + Math.abs(above[2] - right) < THIN)
        above.splice(0, 4, Math.min(above[0], left), above[1], Math.max(above[2], right), bottom);
      else areas.push([left, top, right, bottom]);
    }
    return areas;
  }
}
