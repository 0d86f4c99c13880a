import type { Stop } from './each.js';
import { ElementObserver } from './element-observer.js';
import { scheduler } from './scheduler.js';

/** The border box, without transforms. */
export type OnResize = (size: ResizeObserverSize) => void;

/** The sizes of a document's elements. What a listener has drawn is painted in the same frame. */
export class Sizes {
  readonly #observer: ElementObserver<ResizeObserverEntry>;

  /** An observer from another window than the document's is not told of its changes on time. */
  constructor(view: typeof globalThis) {
    this.#observer = new ElementObserver((report) => {
      const observer = new view.ResizeObserver((entries) =>
        scheduler.flush({ late: true, first: () => report(entries) }),
      );
      return {
        observe: (element) => observer.observe(element, { box: 'border-box' }),
        unobserve: (element) => observer.unobserve(element),
      };
    });
  }

  /** Reports the element's size before its first paint, and each change. */
  watch(element: Element, onResize: OnResize): Stop {
    return this.#observer.watch(element, ({ borderBoxSize }) => onResize(borderBoxSize[0]));
  }

  /** Starts in the next frame. To start on an ancestor while sizes are being reported would be a ResizeObserver loop error. */
  watchSoon(element: Element, onResize: OnResize): Stop {
    let stop = scheduler.nextFrame(() => {
      stop = this.watch(element, onResize);
    });
    return () => stop();
  }
}
