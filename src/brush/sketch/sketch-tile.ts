import type { Patch } from '../ink/plan.js';
import { Slices } from '../ink/slices.js';
import { stir } from '../noise.js';
import type { Rect } from '../raster/disc.js';
import { piecesIn } from '../raster/pieces.js';
import type { Steps } from '../steps.js';
import { layCoats, type Painting, type ShownCoat } from './paint.js';
import { common, isEmpty } from './region.js';
import { Surface } from './surface.js';

/** One canvas of a sketch. It keeps a hash of what lies on each slice, and paints again only those that differ. */
export class SketchTile {
  readonly #slices: Slices;
  #hashes: Int32Array;
  /** All of its pixels, if it is sent whole. */
  #bytes?: Uint8ClampedArray<ArrayBuffer>;

  constructor(
    readonly area: Rect,
    private readonly isSentWhole: boolean,
  ) {
    const [left, top, right, bottom] = area;
    this.#slices = new Slices({ left, top, width: right - left, height: bottom - top });
    this.#hashes = new Int32Array(this.#slices.count);
  }

  *update(coats: ShownCoat[], painting: Painting): Steps<Patch[]> {
    const before = this.#hashes;
    this.#hashes = this.#hashesOf(coats);
    const patches: Patch[] = [];
    for (const area of this.#slices.areasWhere((slice) => this.#hashes[slice] !== before[slice])) {
      const surface = new Surface(area, painting.resolution);
      yield* layCoats(surface, coats, painting);
      patches.push({ area, bytes: surface.toBytes() });
    }
    return this.isSentWhole && patches.length ? [this.#wholeWith(patches)] : patches;
  }

  #hashesOf(coats: ShownCoat[]): Int32Array {
    const hashes = new Int32Array(this.#slices.count);
    for (const { coat, hash, share, bounds, pieces } of coats) {
      const near = common(bounds, this.area);
      if (isEmpty(near)) continue;
      if (coat.ground || coat.hides || coat.picture?.wash)
        this.#slices.stirInto(hashes, near, stir(hash, share * 255));
      for (const { left, top, right, bottom, look } of piecesIn(near, pieces))
        this.#slices.stirInto(hashes, common(near, [left, top, right, bottom]), stir(hash, look * 2 ** 16));
    }
    return hashes;
  }

  #wholeWith(patches: Patch[]): Patch {
    const [left, top, right, bottom] = this.area;
    this.#bytes ??= new Uint8ClampedArray(4 * (right - left) * (bottom - top));
    for (const { area, bytes } of patches) {
      const row = 4 * (area[2] - area[0]);
      for (let y = 0; y < area[3] - area[1]; y++)
        this.#bytes.set(
          bytes.subarray(y * row, (y + 1) * row),
          4 * ((area[1] + y - top) * (right - left) + area[0] - left),
        );
    }
    return { area: this.area, bytes: this.#bytes.slice() };
  }
}
