import type { Stop } from '../page/each.js';
import type { Sizes } from '../page/sizes.js';
import { snap } from './css.js';

/** A border box, in pixels. */
export interface Size {
  width: number;
  height: number;
}

/** Follows the size of one element. */
export class BoxSize {
  /** Missing until it is first reported, and while the element is hidden or inline. */
  value?: Size;
  /** Sizes are reported along the element's lines and across them. */
  isVertical = false;
  #stop: Stop;

  /** `onResize` is told the size that it had before. */
  constructor(
    private readonly element: Element,
    private readonly sizes: Sizes,
    private readonly onResize: (before?: Size) => void,
  ) {
    this.#stop = sizes.watch(element, this.#report);
  }

  /** Takes a size now, to the nearest pixel, if none has been reported. */
  measure(): void {
    const { offsetWidth: width, offsetHeight: height } = this.element as HTMLElement;
    if (width && height) this.value ??= { width, height };
  }

  /** A size that changes while sizes are being reported would be a ResizeObserver loop error. This takes it in the next frame. */
  skipThisFrame(): void {
    this.#stop();
    this.#stop = this.sizes.watchSoon(this.element, this.#report);
  }

  stop(): void {
    this.#stop();
  }

  readonly #report = ({ inlineSize, blockSize }: ResizeObserverSize): void => {
    const before = this.value;
    const [width, height] = this.isVertical ? [blockSize, inlineSize] : [inlineSize, blockSize];
    this.value = width || height ? { width: snap(width), height: snap(height) } : undefined;
    this.onResize(before);
  };
}
