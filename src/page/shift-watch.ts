// An intersection observer whose root is shrunk to an element's box reports when the element leaves that box.
// Floating UI's `autoUpdate` does the same, but wakes every second for an element that is clipped.
import type { Stop } from './each.js';
import type { Page } from './page.js';

export const isSameRect = (a: DOMRect, b: DOMRect): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

function marginRound({ top, right, bottom, left, width, height }: DOMRect, document: Document): string {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  // A root of no area is not reported alike in every browser.
  const slack = width && height ? 0 : 0.5;
  const insets = [top, clientWidth - right, clientHeight - bottom, left];
  return insets.map((inset) => `${-Math.floor(inset - slack)}px`).join(' ');
}

/** Calls `onShift` when an element may have left `rect`, which is its present place in the viewport. No script runs till then. */
export function watchShift(page: Page, element: Element, rect: DOMRect, onShift: () => void): Stop {
  const root = page.document;
  const rootMargin = marginRound(rect, root);
  /** About the share of its area that one pixel of movement takes out of the box. */
  const step = 0.5 / Math.max(rect.width, rect.height, 1);
  let observer: IntersectionObserver | undefined;
  let stopSight: Stop | undefined;

  /** An element that is clipped shows less than all of itself, even in its place. */
  function observe(share: number): void {
    const threshold = [Math.max(share - step, 0), Math.min(share + step, 1)];
    const onEntries = (entries: IntersectionObserverEntry[]): void => {
      const { intersectionRatio } = entries.at(-1)!;
      if (!isSameRect(rect, element.getBoundingClientRect())) return onShift();
      if (Math.abs(intersectionRatio - share) > step) observe(intersectionRatio);
      // One that is hidden may come back anywhere.
      if (!intersectionRatio) stopSight ??= page.sight.watchVisible(element, onSight);
    };
    observer?.disconnect();
    observer = new page.view.IntersectionObserver(onEntries, { root, rootMargin, threshold });
    observer.observe(element);
  }
  function onSight(isVisible: boolean): void {
    if (isVisible && !isSameRect(rect, element.getBoundingClientRect())) onShift();
  }

  observe(1);
  return () => {
    observer!.disconnect();
    stopSight?.();
  };
}
