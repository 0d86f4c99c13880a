import type { Stop } from '../page/each.js';
import type { Page } from '../page/page.js';
import { snap } from './css.js';
import type { BoxStyle } from './style.js';

/** A border box, in pixels. */
export interface Size {
  width: number;
  height: number;
}

/** Follows the size of one element. */
export class BoxSize {
  #isVertical = false;
  #isZoomed = false;
  #reported?: ResizeObserverSize;
  #onScreen?: Size;
  #onPaper?: Size;
  #stop: Stop;

  /** `onResize` is told the size that it had before. */
  constructor(
    private readonly element: Element,
    private readonly page: Page,
    private readonly onResize: (before?: Size) => void,
  ) {
    this.#stop = page.sizes.watch(element, this.#report);
  }

  /** Missing until it is first reported, and while the element is hidden or inline. */
  get value(): Size | undefined {
    return (this.page.media.isPrinting ? this.#onPaper : undefined) ?? this.#onScreen;
  }

  /** The style says how to take a report, and may be read only after the first has come. */
  setStyle({ vertical, zoomed }: BoxStyle): void {
    if (vertical === this.#isVertical && zoomed === this.#isZoomed) return;
    [this.#isVertical, this.#isZoomed] = [vertical, zoomed];
    if (this.#reported) this.#onScreen = this.#sizeFrom(this.#reported);
  }

  /** Takes a size now, to the nearest pixel, if none has been reported. None ever is for paper. */
  measure(): void {
    const { offsetWidth: width, offsetHeight: height } = this.element as HTMLElement;
    const size = width && height ? { width, height } : undefined;
    if (this.page.media.isPrinting) this.#onPaper = size;
    else this.#onScreen ??= size;
  }

  /** A size that changes while sizes are being reported would be a ResizeObserver loop error. This takes it in the next frame. */
  skipThisFrame(): void {
    this.#stop();
    this.#stop = this.page.sizes.watchSoon(this.element, this.#report);
  }

  stop(): void {
    this.#stop();
  }

  /** Sizes are reported along the element's lines and across them. */
  #sizeFrom({ inlineSize, blockSize }: ResizeObserverSize): Size | undefined {
    if (!inlineSize && !blockSize) return;
    const [width, height] = this.#isVertical ? [blockSize, inlineSize] : [inlineSize, blockSize];
    const element = this.element as HTMLElement;
    // Firefox 129 reports a zoomed box at its size on screen.
    if (this.#isZoomed && Math.abs(element.offsetWidth - width) > 1)
      return { width: element.offsetWidth, height: element.offsetHeight };
    return { width: snap(width), height: snap(height) };
  }

  readonly #report = (reported: ResizeObserverSize): void => {
    const before = this.#onScreen;
    this.#reported = reported;
    this.#onScreen = this.#sizeFrom(reported);
    this.#onPaper = undefined;
    this.onResize(before);
  };
}
