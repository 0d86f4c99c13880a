import { colorAnyWay } from '../color/graded.js';
import type { Pigment } from '../color/pigment.js';
import type { Rect } from '../raster/disc.js';
import type { Piece } from '../raster/pieces.js';
import { forRuns, type Plane, planeOf } from '../raster/plane.js';
import { shade } from '../raster/shade.js';
import type { Steps } from '../steps.js';
import type { Style } from '../types.js';
import type { Cell } from './cells.js';
import type { Patch } from './plan.js';
import { Slices } from './slices.js';

/** A tile that has outgrown its canvas will likely grow again, so it takes this many device pixels to spare. */
const SPARE = { along: 96, across: 4 };
const NO_SPARE = [0, 0];
/** In device pixels. A thicker tile is part of a fill, which grows both ways. */
const THICKEST_BAND = 128;

/** Pixels with no colour, and the hashes of the slices that they show. */
interface Shaded {
  pixels: Int16Array;
  hashes: Int32Array;
}

const sidesOf = ([left, top, right, bottom]: Rect): number[] => [right - left, bottom - top];

const spareFor = (sides: number[]): number[] =>
  sides.map((side, axis) => (side > Math.min(sides[1 - axis], THICKEST_BAND) ? SPARE.along : SPARE.across));

/** The pixels of one canvas, without their colour. */
export class Tile {
  readonly #plane: Plane;
  readonly #slices: Slices;
  readonly #shown: Shaded;
  /** The slices of the whole drawing that have shown so far, kept while only a part of it does. */
  #finished?: Shaded;
  #anchor: number[];

  /** Its edges are multiples of `unit`. With `isGrowing`, it takes the place of one that the cell has outgrown. */
  constructor(
    { bounds, anchorX, anchorY }: Cell,
    private readonly resolution: number,
    unit: number,
    isGrowing: boolean,
  ) {
    const spare = isGrowing ? spareFor(sidesOf(bounds)) : NO_SPARE;
    const [left, top] = [0, 1].map(
      (axis) => (Math.floor((bounds[axis] - Math.min(spare[axis], SPARE.across)) / unit) * unit) | 0,
    );
    const [right, bottom] = [0, 1].map(
      (axis) => (Math.ceil((bounds[axis + 2] + spare[axis]) / unit) * unit) | 0,
    );
    this.#plane = planeOf(left, top, right - left, bottom - top);
    this.#slices = new Slices(this.#plane);
    this.#shown = { pixels: this.#plane.pixels, hashes: new Int32Array(this.#slices.count) };
    this.#anchor = [anchorX, anchorY];
  }

  get area(): Rect {
    const { left, top, width, height } = this.#plane;
    return [left, top, left + width, top + height];
  }

  /** Moves with the cell's anchor. Returns whether it then holds the cell, and not much more. */
  follow({ bounds, anchorX, anchorY }: Cell): boolean {
    const plane = this.#plane;
    plane.left += anchorX - this.#anchor[0];
    plane.top += anchorY - this.#anchor[1];
    this.#anchor = [anchorX, anchorY];
    const sides = sidesOf(bounds);
    const spare = spareFor(sides);
    const holds = this.area.every((at, i) => (i < 2 ? at <= bounds[i] : at >= bounds[i]));
    return holds && plane.width * plane.height < 1.5 * (sides[0] + spare[0]) * (sides[1] + spare[1]);
  }

  /** Shows all of the cell's pieces, or only those `reached` so far. Returns the areas that changed. */
  *draw({ clip, pieces }: Cell, style: Style, reached?: Piece[]): Steps<Rect[]> {
    const whole = this.#slices.hashesOf(pieces, clip);
    const shown = this.#shown;
    if (reached) this.#finished ??= { pixels: shown.pixels.slice(), hashes: shown.hashes.slice() };
    const hashes = reached ? this.#slices.hashesOf(reached, clip) : whole;
    const finished = this.#finished;
    if (!reached) this.#finished = undefined;
    const before = shown.hashes;
    const isChanged = (slice: number): boolean => hashes[slice] !== before[slice];
    const isBlank = !finished && !before.some(Boolean);
    const changed = isBlank ? [this.area] : this.#slices.areasWhere(isChanged);

    const toShade = finished ? this.#reveal(finished, hashes, isChanged) : changed;
    for (const area of toShade)
      yield* shade(this.#plane, area, clip, reached ?? pieces, style, this.resolution);
    shown.hashes = hashes;
    if (this.#finished) this.#keep(this.#finished, whole);
    return changed;
  }

  color(area: Rect, pigment: Pigment): Patch {
    const [width, height] = sidesOf(area);
    const bytes = new Uint8ClampedArray(4 * width * height);
    colorAnyWay(this.#plane, area, pigment, new Int32Array(bytes.buffer), this.resolution);
    return { area, bytes };
  }

  /** Clears the changed slices that are bare, and copies those that have been finished before. Returns the areas of the others. */
  #reveal(finished: Shaded, hashes: Int32Array, isChanged: (slice: number) => boolean): Rect[] {
    const isKnown = (slice: number): boolean => !hashes[slice] || hashes[slice] === finished.hashes[slice];
    const plane = this.#plane;
    hashes.forEach((hash, slice) => {
      if (!isChanged(slice) || !isKnown(slice)) return;
      if (hash) this.#copy(slice, finished, this.#shown);
      else forRuns(plane, this.#slices.areaOf(slice), (from, to) => plane.pixels.fill(0, from, to));
    });
    return this.#slices.areasWhere((slice) => isChanged(slice) && !isKnown(slice));
  }

  /** Keeps the slices that the brush has now done with. */
  #keep(finished: Shaded, whole: Int32Array): void {
    whole.forEach((hash, slice) => {
      if (hash !== this.#shown.hashes[slice] || hash === finished.hashes[slice]) return;
      this.#copy(slice, this.#shown, finished);
      finished.hashes[slice] = hash;
    });
  }

  #copy(slice: number, source: Shaded, target: Shaded): void {
    forRuns(this.#plane, this.#slices.areaOf(slice), (from, to) =>
      target.pixels.set(source.pixels.subarray(from, to), from),
    );
  }
}
