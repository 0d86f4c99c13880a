// Boxes that look alike share one small bitmap, which each stretches as a nine-slice `border-image`.
import { blankCanvas, CanvasImage, hasLiveCanvas } from '../../page/canvas-image.js';
import { offsetCurves } from '../../geometry/offset-curves.js';
import { lastResort } from '../load-last-resort.js';
import type { Paint } from '../tier.js';
import { type BoxImage, drawImage } from './draw.js';
import { stretched } from './stretched.js';

/** In pixels of 4 bytes: 4 MB for one bitmap, and 32 MB for all. */
const LARGEST = 2 ** 20;
const BUDGET = 2 ** 23;
/** How many bitmaps that no box shows are kept, as for the other state of a hover. */
const SPARE = 16;
/**
 * Milliseconds that a bitmap must last to be worth encoding. Those of a transition or a resize do not. The wait also
 * keeps the encoding, and the repaint that follows it, out of the frames in which new content first shows.
 */
const STEADY = 150;

const bitmaps = new Map<string, Bitmap>();
const spare = new Set<Bitmap>();
/** The bitmap that each image last had. */
const latest = new WeakMap<BoxImage, Bitmap>();
let pixels = 0;
let scratch: HTMLCanvasElement | undefined;
/** The page's content security policy has refused a `data:` image. */
let refused = false;

/** Told when the bitmap's image has changed, or has turned out not to show. */
export type User = () => void;

/**
 * A `data:` URL stretches as fast as a plain radius is drawn, but loads late and may be refused. A canvas as a CSS
 * image shows at once under any policy, but costs three times as much a frame. So the second stands in for the first,
 * unless a plain radius can.
 */
export class Bitmap {
  readonly users = new Set<User>();
  readonly #canvas = new CanvasImage(document);
  #source = '';
  #paints = new WeakMap<Paint, Paint>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly key: string,
    private readonly image: BoxImage,
    readonly scale: number,
    private readonly size: number[],
    readonly live: boolean,
  ) {
    pixels += size[0] * size[1];
    if (live) this.#timer = setTimeout(() => this.#encode(), STEADY);
    else this.#encode();
  }

  /** Holds it for `user` until released. With `urgent`, a frame without it would be seen. */
  hold(user: User, urgent: boolean): void {
    if (!this.#source && (urgent || refused)) this.#showCanvas();
    spare.delete(this);
    this.users.add(user);
  }

  /** `paint`, with this as its image once that is ready. The same object comes back until the image changes. */
  shownBy<T extends Paint>(paint: T): T {
    if (!this.#paints.has(paint)) {
      // Slices are whole CSS pixels too where they can be, or some browsers would resample them.
      const step = this.scale % 1 ? 1 : this.scale;
      const { margin, filled, cornersOnly } = this.image;
      // Slices that meet leave no sides to draw.
      const [across, down] = this.size.map((side) => Math.floor((side - +!cornersOnly) / 2 / step) * step);
      const slices = `${down} ${across}${filled ? ' fill' : ''}/${down / this.scale}px ${across / this.scale}px`;
      this.#paints.set(paint, {
        ...paint,
        force: this.#source
          ? { ...paint.force, ...stretched(this.#source, slices, margin) }
          : paint.meanwhile!,
      });
    }
    return this.#paints.get(paint) as T;
  }

  release(user: User): void {
    if (this.users.delete(user) && !this.users.size) spare.add(this);
    if (spare.size > SPARE) spare.values().next().value!.drop();
  }

  drop(): void {
    if (!bitmaps.delete(this.key)) return;
    spare.delete(this);
    pixels -= this.size[0] * this.size[1];
    clearTimeout(this.#timer);
    this.#canvas.release();
    this.#show('');
  }

  #draw(canvas?: HTMLCanvasElement): HTMLCanvasElement {
    const context = blankCanvas(this.size[0], this.size[1], canvas);
    drawImage(context, this.image, this.scale, lastResort?.outlineOf ?? offsetCurves);
    return context.canvas;
  }

  #showCanvas(): void {
    this.#show(this.#canvas.show(this.#draw()));
  }

  #show(source: string): void {
    this.#source = source;
    this.#paints = new WeakMap();
    this.users.forEach((user) => user());
  }

  #encode(): void {
    if (this.#source && (refused || !this.users.size)) return;
    const src = (scratch = this.#draw(scratch)).toDataURL();
    const show = (): void => this.#show(`url("${src}")`);
    const image = new Image();
    if (this.live) image.onload = show;
    else show();
    image.onerror = () => {
      refused = true;
      if (!bitmaps.has(this.key)) return;
      if (this.live) this.#showCanvas();
      else this.#show('');
    };
    image.src = src;
  }
}

/** The bitmap of `image` at `scale` pixels to a CSS pixel. There is none if it would take too much memory, or cannot be shown. */
export function takeBitmap(
  image: BoxImage,
  scale: number,
  element: Element,
  user: User,
  urgent: boolean,
): Bitmap | undefined {
  // A canvas serves as an image only in its own document.
  const live = element.ownerDocument === document && hasLiveCanvas(document);
  if (refused && !live) return;
  const known = latest.get(image);
  const key =
    known?.scale === scale && known.live === live ? known.key : JSON.stringify([scale, live, image]);
  let bitmap = bitmaps.get(key);
  if (!bitmap) {
    const size = [image.shape.width, image.shape.height].map((side) =>
      Math.round((side + 2 * image.margin) * scale),
    );
    const area = size[0] * size[1];
    for (const old of spare) if (pixels + area > BUDGET) old.drop();
    if (!area || area > LARGEST || pixels + area > BUDGET) return;
    bitmaps.set(key, (bitmap = new Bitmap(key, image, scale, size, live)));
  }
  latest.set(image, bitmap);
  bitmap.hold(user, urgent);
  return bitmap;
}
