// No observer reports that an element has moved. But if an intersection observer's root is cut down to the element's
// own box, any move takes some of the element outside it.
import { scalesRootMargin } from '../../page/traits.js';

/** Steps below 1 serve an element that is partly clipped or is turned, and so never lies wholly inside. */
const THRESHOLDS = Array.from({ length: 21 }, (_, i) => i / 20);

/** The `rootMargin` that leaves only the element's box, to the next whole pixel. */
function marginRound(element: Element, root: Element): string {
  const outer = root.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight, clientLeft, clientTop, clientWidth, clientHeight } = root as HTMLElement;
  // `offsetWidth` is rounded, which is no sign of a scale.
  const scale = Math.abs(outer.width - offsetWidth) > 1 ? outer.width / offsetWidth : 1;
  const gaps = [
    inner.top - outer.top,
    outer.right - inner.right,
    outer.bottom - inner.bottom,
    inner.left - outer.left,
  ];
  // A root that clips is measured inside its border and scrollbars.
  const edges =
    getComputedStyle(root).overflowX === 'visible'
      ? [0, 0, 0, 0]
      : [
          clientTop,
          offsetWidth - clientLeft - clientWidth,
          offsetHeight - clientTop - clientHeight,
          clientLeft,
        ];
  const unit = scalesRootMargin() ? scale : 1;
  const margins = gaps.map((gap, side) => Math.ceil((edges[side] * scale - gap) / unit));
  return margins.map((margin) => `${isFinite(margin) ? margin : 0}px`).join(' ');
}

/** Reports that an element has moved within an ancestor, whatever moved it. It runs no script while the two keep still. */
export class ShiftWatch {
  #observer?: IntersectionObserver;
  #margin?: string;
  #place?: string;

  /** `readPlace` gives a text that changes with any move that matters. */
  constructor(
    private readonly element: Element,
    private readonly ancestor: Element,
    private readonly readPlace: () => string,
    private readonly onShift: () => void,
  ) {}

  /** Reads the layout, and watches for a move from there. */
  start(): void {
    this.#place = this.readPlace();
    this.#fit();
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = this.#margin = undefined;
  }

  #fit(): void {
    const rootMargin = marginRound(this.element, this.ancestor);
    if (rootMargin === this.#margin) return;
    this.stop();
    this.#margin = rootMargin;
    const options = { root: this.ancestor, rootMargin, threshold: THRESHOLDS };
    const observer = new IntersectionObserver(() => {
      // A report may have been on its way when the observer was stopped.
      if (observer === this.#observer) this.#check();
    }, options);
    observer.observe(this.element);
    this.#observer = observer;
  }

  /** The ancestor may only have scrolled, or changed its size. */
  #check(): void {
    if (this.readPlace() === this.#place) this.#fit();
    else this.onShift();
  }
}
