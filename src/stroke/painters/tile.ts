import { stir } from '../../brush/noise.js';
import type { Rect } from '../../brush/raster/disc.js';
import { planeOf, type Plane } from '../../brush/raster/plane.js';
import { shade } from '../../brush/raster/shade.js';
import { hasTones } from '../../brush/style.js';
import type { Style } from '../../brush/types.js';

import { colorPlane, type Pigment } from '../color/pigment.js';
import type { Cell } from './cells.js';

/** A change is looked for in slices of this many device pixels along a tile. */
const SLICE = 16;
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
  #hashes = new Int32Array();

  constructor(readonly canvas: HTMLCanvasElement) {}

  get area(): Rect {
    const { left, top, width, height } = this.plane!;
    return [left, top, left + width, top + height];
  }

  /** Brings the marks up to date. Returns the area that changed, if any did. */
  shade(cell: Cell, style: Style, resolution: number, unit: number): Rect | undefined {
    const plane = this.#fit(cell, hasTones(style), unit);
    const { clip, pieces } = cell;
    const isWide = plane.width > plane.height;
    const hashes = new Int32Array(Math.ceil(Math.max(plane.width, plane.height) / SLICE));
    for (const piece of pieces) {
      const left = Math.max(piece.left, clip[0]) - plane.left;
      const top = Math.max(piece.top, clip[1]) - plane.top;
      const right = Math.min(piece.right, clip[2]) - plane.left;
      const bottom = Math.min(piece.bottom, clip[3]) - plane.top;
      const hash = stir(
        stir(stir(piece.look * 4096 + 0.37, left + top * 4099), right + bottom * 4099),
        piece.left - plane.left + (piece.top - plane.top) * 4099,
      );
      for (let i = ((isWide ? left : top) / SLICE) | 0; i * SLICE < (isWide ? right : bottom); i++)
        hashes[i] += hash;
    }
    const differs = (hash: number, i: number): boolean => hash !== this.#hashes[i];
    const [first, last] = [hashes.findIndex(differs), hashes.findLastIndex(differs)];
    this.#hashes = hashes;
    if (first < 0) return;
    const area = [...this.area];
    const axis = isWide ? 0 : 1;
    area[axis + 2] = Math.min(area[axis] + (last + 1) * SLICE, area[axis + 2]);
    area[axis] += first * SLICE;
    shade(plane, area, clip, pieces, style, resolution);
    return area;
  }

  color(area: Rect, pigment: Pigment, resolution: number): void {
    const plane = this.plane!;
    const width = area[2] - area[0];
    const size = 4 * width * (area[3] - area[1]);
    const bytes =
      size > SHARED_BYTES
        ? new Uint8ClampedArray(size)
        : (shared ??= new Uint8ClampedArray(SHARED_BYTES)).subarray(0, size);
    colorPlane(plane, area, pigment, resolution, bytes);
    const image = new ImageData(bytes, width);
    this.canvas.getContext('2d', SOFTWARE)!.putImageData(image, area[0] - plane.left, area[1] - plane.top);
  }

  remove(): void {
    this.canvas.remove();
    // Otherwise its pixels are freed only when it is collected, which may be much later.
    this.canvas.width = 0;
  }

  /** The plane, moved with its anchor, or a new one if that does not suit the cell. */
  #fit({ bounds, anchorX, anchorY }: Cell, toned: boolean, unit: number): Plane {
    let old = this.plane;
    if (old) {
      const { left, top, width, height, opacities, tones } = old;
      old = this.plane = {
        left: left + anchorX - this.#anchorX,
        top: top + anchorY - this.#anchorY,
        width,
        height,
        opacities,
        tones,
      };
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
    this.#hashes = new Int32Array();
    return (this.plane = planeOf(left, top, right - left, bottom - top, toned));
  }
}
