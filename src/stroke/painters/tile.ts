import { stir } from '../../brush/noise.js';
import type { Rect } from '../../brush/raster/disc.js';
import { planeOf, type Plane } from '../../brush/raster/plane.js';
import { shade } from '../../brush/raster/shade.js';
import type { Style } from '../../brush/types.js';
import type { Pigment } from '../color/pigment.js';
import { extras } from '../provided-extras.js';
import type { Cell } from './cells.js';

/** A change is looked for in slices of this many device pixels, along each side of a tile that is not thin. */
const SLICE = 16;
const THIN = 128;
/** A tile that has outgrown its canvas will likely grow again, so it takes this many device pixels to spare. */
const SPARE = { along: 96, across: 4 };

/** Most changes are coloured in one buffer of this size, since a new one for each would cost as much again. */
const SHARED_BYTES = 2 ** 19;
let shared: Uint8ClampedArray<ArrayBuffer> | undefined;

/** Pixels that are only ever put need no graphics card, and each context on one costs far more than it holds. */
const SOFTWARE: CanvasRenderingContext2DSettings = { willReadFrequently: true };

/** One canvas. It keeps its marks without their colour, and redraws only the slices that have changed. */
export class Tile {
  plane?: Plane;
  #anchorX = 0;
  #anchorY = 0;
  #hashes?: Int32Array;

  constructor(readonly canvas: HTMLCanvasElement) {}

  get area(): Rect {
    const { left, top, width, height } = this.plane!;
    return [left, top, left + width, top + height];
  }

  /** Brings the marks up to date. Returns the areas that changed. */
  shade(cell: Cell, style: Style, resolution: number, unit: number): Rect[] {
    const plane = this.#fit(cell, unit);
    const { clip, pieces } = cell;
    const [wide, tall] = [plane.width, plane.height].map((side) => (side > THIN ? SLICE : THIN));
    const across = Math.ceil(plane.width / wide);
    const hashes = new Int32Array(across * Math.ceil(plane.height / tall));
    pieces.forEach((piece) => {
      const left = Math.max(piece.left, clip[0]) - plane.left;
      const top = Math.max(piece.top, clip[1]) - plane.top;
      const right = Math.min(piece.right, clip[2]) - plane.left;
      const bottom = Math.min(piece.bottom, clip[3]) - plane.top;
      const hash = stir(
        stir(stir(piece.look * 2 ** 20 + 0.37, left + top * 4099), right + bottom * 4099),
        piece.left - plane.left + (piece.top - plane.top) * 4099,
      );
      for (let y = (top / tall) | 0; y * tall < bottom; y++)
        for (let x = (left / wide) | 0; x * wide < right; x++) hashes[y * across + x] += hash;
    });
    const old = this.#hashes;
    this.#hashes = hashes;
    const areas: number[][] = old ? [] : [[...this.area]];
    for (let i = 0, top = plane.top; old && i < hashes.length; i += across, top += tall) {
      const row = hashes.subarray(i, i + across);
      const differs = (hash: number, x: number): boolean => hash !== old[i + x];
      const left = plane.left + row.findIndex(differs) * wide;
      if (left < plane.left) continue;
      const right = plane.left + Math.min((row.findLastIndex(differs) + 1) * wide, plane.width);
      const bottom = Math.min(top + tall, plane.top + plane.height);
      const last = areas.at(-1);
      // Rows that change over much the same length are one area.
      if (last?.[3] === top && Math.abs(last[0] - left) + Math.abs(last[2] - right) < THIN)
        last.splice(0, 4, Math.min(last[0], left), last[1], Math.max(last[2], right), bottom);
      else areas.push([left, top, right, bottom]);
    }
    for (const area of areas) shade(plane, area, clip, pieces, style, resolution);
    return areas;
  }

  color(area: Rect, pigment: Pigment, resolution: number): void {
    const plane = this.plane!;
    const width = area[2] - area[0];
    const size = 4 * width * (area[3] - area[1]);
    const bytes =
      size > SHARED_BYTES
        ? new Uint8ClampedArray(size)
        : (shared ??= new Uint8ClampedArray(SHARED_BYTES)).subarray(0, size);
    extras.colorAnyWay(plane, area, pigment, new Int32Array(bytes.buffer), resolution);
    const image = new ImageData(bytes, width);
    this.canvas.getContext('2d', SOFTWARE)!.putImageData(image, area[0] - plane.left, area[1] - plane.top);
  }

  remove(): void {
    this.canvas.remove();
    // Otherwise its pixels are freed only when it is collected, which may be much later.
    this.canvas.width = 0;
  }

  /** The plane, moved with its anchor, or a new one if that does not suit the cell. */
  #fit({ bounds, anchorX, anchorY }: Cell, unit: number): Plane {
    const old = this.plane;
    if (old) {
      old.left += anchorX - this.#anchorX;
      old.top += anchorY - this.#anchorY;
    }
    this.#anchorX = anchorX;
    this.#anchorY = anchorY;
    const sides = [bounds[2] - bounds[0], bounds[3] - bounds[1]];
    const spare = sides.map((side, axis) => (!old ? 0 : side > sides[1 - axis] ? SPARE.along : SPARE.across));
    const holds = old && this.area.every((at, i) => (i < 2 ? at <= bounds[i] : at >= bounds[i]));
    if (holds && old && old.width * old.height < 1.5 * (sides[0] + spare[0]) * (sides[1] + spare[1]))
      return old;

    const [left, top] = [0, 1].map(
      (axis) => (Math.floor((bounds[axis] - Math.min(spare[axis], SPARE.across)) / unit) * unit) | 0,
    );
    const [right, bottom] = [0, 1].map(
      (axis) => (Math.ceil((bounds[axis + 2] + spare[axis]) / unit) * unit) | 0,
    );
    this.canvas.width = right - left;
    this.canvas.height = bottom - top;
    this.#hashes = undefined;
    return (this.plane = planeOf(left, top, right - left, bottom - top));
  }
}
