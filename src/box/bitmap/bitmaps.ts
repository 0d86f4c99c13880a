// Boxes that look alike share one small bitmap, which each stretches as a nine-slice `border-image`.
import { canvasFiles } from '../../page/canvas-files.js';
import { blankCanvas, hasLiveCanvas } from '../../page/canvas-image.js';
import { Bitmap, type User } from './bitmap.js';
import type { BoxImage } from './draw.js';

/** In pixels of 4 bytes: 4 MB for one bitmap, and 32 MB for all. */
const LARGEST = 2 ** 20;
const BUDGET = 2 ** 23;
/** How many bitmaps that no box shows are kept, as for the other state of a hover. */
const MOST_UNUSED = 16;

class Bitmaps {
  readonly #byKey = new Map<string, Bitmap>();
  /** Oldest first. */
  readonly #unused = new Set<Bitmap>();
  /** The bitmap that each image last had, which saves making its key again. */
  readonly #latest = new WeakMap<BoxImage, Bitmap>();
  #pixels = 0;
  #scratch?: HTMLCanvasElement;

  /**
   * The bitmap of `image` at `scale` pixels to a CSS pixel, held for `user` until released.
   * There is none if it would take too much memory, or cannot be shown.
   */
  take(image: BoxImage, scale: number, owner: Document, user: User, isUrgent: boolean): Bitmap | undefined {
    // A canvas serves as an image only in its own document.
    const isLive = owner === document && hasLiveCanvas(document);
    if (!isLive && !canvasFiles.canShow) return;
    const known = this.#latest.get(image);
    const key =
      known?.scale === scale && known.isLive === isLive ? known.key : JSON.stringify([scale, isLive, image]);
    const bitmap = this.#byKey.get(key) ?? this.#make(key, image, scale, isLive);
    if (!bitmap) return;
    this.#latest.set(image, bitmap);
    this.#unused.delete(bitmap);
    bitmap.hold(user, isUrgent);
    return bitmap;
  }

  release(bitmap: Bitmap, user: User): void {
    if (bitmap.users.delete(user) && !bitmap.users.size) this.#unused.add(bitmap);
    if (this.#unused.size > MOST_UNUSED) this.#drop(this.#unused.values().next().value!);
  }

  #make(key: string, image: BoxImage, scale: number, isLive: boolean): Bitmap | undefined {
    const { shape, margin } = image;
    const size = [shape.width, shape.height].map((side) => Math.round((side + 2 * margin) * scale));
    const area = size[0] * size[1];
    for (const old of this.#unused) if (this.#pixels + area > BUDGET) this.#drop(old);
    this.#scratch ??= blankCanvas(1, 1)?.canvas;
    if (!this.#scratch || !area || area > LARGEST || this.#pixels + area > BUDGET) return;
    const bitmap = new Bitmap(key, image, scale, size, isLive, this.#scratch);
    this.#byKey.set(key, bitmap);
    this.#pixels += area;
    return bitmap;
  }

  #drop(bitmap: Bitmap): void {
    this.#byKey.delete(bitmap.key);
    this.#unused.delete(bitmap);
    this.#pixels -= bitmap.size[0] * bitmap.size[1];
    bitmap.drop();
  }
}

export const bitmaps = new Bitmaps();
