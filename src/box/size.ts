import type { Stop } from '../page/each.js';
import type { Page } from '../page/page.js';
import { snap } from './css.js';

/** A border box, in pixels. */
export interface Size {
  width: number;
  height: number;
}

/** Follows the size of one element. */
export class BoxSize {
  /** Sizes are reported along the element's lines and across them. */
  isVertical = false;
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

  readonly #report = ({ inlineSize, blockSize }: ResizeObserverSize): void => {
    const before = this.#onScreen;
    const [width, height] = this.isVertical ? [blockSize, inlineSize] : [inlineSize, blockSize];
    this.#onPaper = undefined;
    this.#onScreen = width || height ? { width: snap(width), height: snap(height) } : undefined;
    this.onResize(before);
  };
}
