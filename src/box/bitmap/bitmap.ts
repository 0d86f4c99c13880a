import { getOrMake } from '../../page/cache.js';
import { canvasFiles } from '../../page/canvas-files.js';
import { blankCanvas, CanvasImage } from '../../page/canvas-image.js';
import { dataImages } from '../../page/data-images.js';
import { callEach, type Stop } from '../../page/each.js';
import { wideColorsIn } from '../../page/gamut.js';
import { outstanding } from '../../page/outstanding.js';
import type { Paint } from '../paint.js';
import { type BoxImage, drawImage } from './draw.js';
import { stretched } from './stretched.js';

/**
 * Milliseconds that a bitmap must last to be worth encoding. Those of a transition or a resize do not. The wait also
 * keeps the encoding, and the repaint that follows it, out of the frames in which new content first shows.
 */
const ENCODING_DELAY = 150;

/** Told when the bitmap's image has changed, or has turned out not to show. */
export type User = () => void;

/**
 * A `data:` URL stretches as fast as a plain radius is drawn, but loads late and may be refused. A canvas as a CSS
 * image shows at once under any policy, but costs three times as much a frame. So the second shows until the first
 * is ready, unless a plain radius can.
 */
export class Bitmap {
  readonly users = new Set<User>();
  readonly #canvasImage = new CanvasImage(document);
  #source = '';
  #paints = new WeakMap<Paint, Paint>();
  #stopDelay?: Stop;
  #isDropped = false;

  /** `size` is in its own pixels. With `isLive`, a canvas can serve as a CSS image. `scratch` is drawn on to encode it. */
  constructor(
    readonly key: string,
    private readonly image: BoxImage,
    readonly scale: number,
    readonly size: number[],
    readonly isLive: boolean,
    private readonly scratch: HTMLCanvasElement,
  ) {
    if (isLive) this.#stopDelay = outstanding.postpone(() => this.#encode(), ENCODING_DELAY);
    else this.#encode();
  }

  /** With `isUrgent`, a frame without it would be seen. */
  hold(user: User, isUrgent: boolean): void {
    if (!this.#source && (isUrgent || !canvasFiles.canShow)) this.#showCanvas();
    this.users.add(user);
  }

  /** `paint`, with this as its image once that is ready. The same object comes back until the image changes. */
  shownBy(paint: Paint): Paint {
    return getOrMake(this.#paints, paint, () => ({
      ...paint,
      forced: this.#source
        ? { ...paint.forced, ...stretched(this.#source, this.#slices(), this.image.margin) }
        : (paint.forcedUntilImage ?? {}),
    }));
  }

  drop(): void {
    this.#isDropped = true;
    this.#stopDelay?.();
    this.#canvasImage.release();
    this.#show('');
  }

  #slices(): string {
    const { scale, size } = this;
    const { paintsMiddle, cornersOnly } = this.image;
    // Slices are whole CSS pixels too where they can be, or some browsers would resample them.
    const step = scale % 1 ? 1 : scale;
    // Slices that meet leave no sides to draw.
    const [across, down] = size.map((side) => Math.floor((side - (cornersOnly ? 0 : 1)) / 2 / step) * step);
    return `${down} ${across}${paintsMiddle ? ' fill' : ''}/${down / scale}px ${across / scale}px`;
  }

  #draw(canvas?: HTMLCanvasElement): HTMLCanvasElement | undefined {
    const [width, height] = this.size;
    // The key holds every colour. A canvas that has been used keeps its colour space.
    const context = wideColorsIn(this.key).length
      ? blankCanvas(width, height, undefined, 'display-p3')
      : blankCanvas(width, height, canvas);
    if (context) drawImage(context, this.image, this.scale);
    return context?.canvas;
  }

  #showCanvas(): void {
    const canvas = this.#draw();
    if (canvas) this.#show(this.#canvasImage.show(canvas));
  }

  #show(source: string): void {
    this.#source = source;
    this.#paints = new WeakMap();
    callEach(this.users);
  }

  #encode(): void {
    if (this.#source && (!canvasFiles.canShow || !this.users.size)) return;
    const url = this.#draw(this.scratch)!.toDataURL();
    if (!this.isLive) this.#show(`url("${url}")`);
    dataImages.load(url, (isLoaded) => {
      if (this.#isDropped) return;
      if (!this.isLive && !isLoaded) this.#show('');
      else if (!isLoaded) this.#showCanvas();
      else if (this.isLive) this.#show(`url("${url}")`);
    });
  }
}
