import type { Stop } from './each.js';
import { ElementObserver } from './element-observer.js';

/** In viewports: how far outside the viewport an element counts as near. */
export const NEAR = 0.3;
/** The same for a scroller, as a share of its size. Chromium adds this to the viewport's margin too, twice over. */
const NEAR_IN_SCROLLER = 0.1;

/** Where a document's elements are, as seen from its viewport. */
export class Sight {
  readonly #visible: ElementObserver<IntersectionObserverEntry>;
  readonly #near: ElementObserver<IntersectionObserverEntry>;

  constructor(private readonly document: Document) {
    const near = { root: document, rootMargin: `${100 * NEAR}%`, scrollMargin: `${100 * NEAR_IN_SCROLLER}%` };
    this.#visible = new ElementObserver((report) => new IntersectionObserver(report));
    this.#near = new ElementObserver((report) => new IntersectionObserver(report, near));
  }

  /** Reports whether the element is in the viewport, and each change. */
  watchVisible(element: Element, listener: (isVisible: boolean) => void): Stop {
    return this.#visible.watch(element, ({ isIntersecting }) => listener(isIntersecting));
  }

  watchNear(element: Element, listener: (isNear: boolean) => void): Stop {
    return this.#near.watch(element, ({ isIntersecting }) => listener(isIntersecting));
  }

  /** Calls `onSight` once, when the element is first shown in the viewport. */
  whenSeen(element: Element, onSight: () => void): Stop {
    const stop = this.watchVisible(element, (isVisible) => {
      if (!isVisible || element.checkVisibility?.() === false) return;
      stop();
      onSight();
    });
    return stop;
  }

  /** How many viewports outside the viewport a box on screen is. */
  distanceTo({ top, right, bottom, left }: Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>): number {
    const { innerWidth, innerHeight } = this.document.defaultView ?? window;
    const down = Math.max(-bottom, top - innerHeight) / innerHeight;
    const across = Math.max(-right, left - innerWidth) / innerWidth;
    return Math.max(down, across, 0) || 0;
  }
}
