import type { Shape } from '../geometry/shape.js';
import type { Host } from '../host/host.js';
import { scheduler } from '../page/scheduler.js';
import { sharpness } from '../page/sharpness.js';
import type { Bitmap } from './bitmap/bitmap.js';
import { bitmaps } from './bitmap/bitmaps.js';
import type { BoxImage } from './bitmap/draw.js';
import { requestAwaited } from './paint-box.js';
import type { SharedStyle, SizedPaint } from './shared-style.js';
import type { Unread } from './strategies/choose.js';

/** Picks the paint for one element from those that its style shares, and holds the bitmap that the paint shows. */
export class PaintPicker {
  /** How much transforms and CSS zoom enlarge the element, in whole steps. */
  zoom = 1;
  #bitmap?: Bitmap;
  #showsImage = false;

  constructor(private readonly host: Host) {}

  get hasBitmap(): boolean {
    return this.#bitmap !== undefined;
  }

  /** With `isGuess`, the shape is of a size that suits most boxes, as the element's own is not yet known. */
  pick(shared: SharedStyle, shape: Shape, pinned: string[], isGuess: boolean): SizedPaint | Unread {
    const picked = this.#pick(shared, shape, pinned, isGuess);
    if ('unread' in picked) return picked;
    requestAwaited(picked, this.host.redraw);
    this.#showsImage = 'border-image' in picked.paint.forced;
    return picked;
  }

  release(): void {
    this.#hold(undefined);
    this.#showsImage = false;
  }

  #pick(shared: SharedStyle, shape: Shape, pinned: string[], isGuess: boolean): SizedPaint | Unread {
    const found = shared.paintFor(shape, { pinned });
    if ('unread' in found) return found;
    const { paint, suits } = found;
    // A radius shows only while many boxes first do. Between one image and the next it would flicker.
    const isUrgent = !paint.forcedUntilImage || !scheduler.isCrowded || this.#showsImage;
    const bitmap = paint.image && (!isGuess || suits) ? this.#takeBitmap(paint.image, isUrgent) : undefined;
    this.#hold(bitmap);
    if (bitmap) return { ...found, paint: bitmap.shownBy(paint) };
    if (!paint.image) return found;
    if (isGuess) return { paint: { forced: shared.style.optionRules }, tier: found.tier, awaited: [] };
    return shared.paintFor(shape, { pinned, hasNoBitmap: true });
  }

  #takeBitmap(image: BoxImage, isUrgent: boolean): Bitmap | undefined {
    const { page, redraw } = this.host;
    const take = (scale: number): Bitmap | undefined =>
      bitmaps.take(image, scale, page!.document, redraw, isUrgent);
    return take(devicePixelRatio * sharpness(this.zoom * page!.media.pinchScale)) ?? take(devicePixelRatio);
  }

  #hold(bitmap?: Bitmap): void {
    if (this.#bitmap && this.#bitmap !== bitmap) bitmaps.release(this.#bitmap, this.host.redraw);
    this.#bitmap = bitmap;
  }
}
