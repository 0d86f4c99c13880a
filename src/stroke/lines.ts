// A phrase has a box for each line, and no observer reports on those.
import { elementsAbove } from '../page/ancestry.js';
import { watchSize } from '../page/sizes.js';

const fontListeners = new WeakMap<Document, Set<() => void>>();

export interface LineWatch {
  /** Call as the lines are measured. */
  measuring(): void;
  /** Call when a size has been reported. If the lines lie as they were measured, that is no change. */
  resized(): void;
  stop(): void;
}

/** Calls `onChange` when the phrase may have moved or wrapped anew. */
export function watchLines(element: Element, onChange: () => void): LineWatch {
  const { ownerDocument } = element;
  if (!fontListeners.has(ownerDocument)) {
    const listeners = new Set<() => void>();
    fontListeners.set(ownerDocument, listeners);
    ownerDocument.fonts.addEventListener('loadingdone', () => listeners.forEach((call) => call()));
  }
  const listeners = fontListeners.get(ownerDocument)!.add(onChange);
  // What changes in the phrase or before it can wrap it anew in a block that keeps its size.
  const mutations = new MutationObserver(onChange);
  const stops: (() => void)[] = [];
  let measured: string | undefined;
  const rects = (): string => JSON.stringify([...element.getClientRects()]);
  const resized = (): unknown => measured === rects() || onChange();
  // To observe an ancestor while sizes are being reported would be a ResizeObserver loop error.
  const frame = requestAnimationFrame(() => {
    const ancestors = elementsAbove(element);
    const block = ancestors.find((node) => node.clientWidth);
    // While it is hidden, any that has no size may turn out to be its block.
    for (const node of element.getClientRects().length ? [] : ancestors.slice(0, ancestors.indexOf(block!)))
      stops.push(watchSize(node, onChange));
    if (block) stops.push(watchSize(block, resized));
    const { parentNode } = element;
    // The whole page is too much to watch.
    const scope =
      block && block !== ownerDocument.body && block.contains(element)
        ? block
        : parentNode === ownerDocument.body
          ? element
          : parentNode;
    if (!scope) return;
    mutations.observe(scope, { subtree: true, childList: true, characterData: true, attributes: true });
    for (const type of ['load', 'transitionend']) {
      scope.addEventListener(type, onChange, true);
      stops.push(() => scope.removeEventListener(type, onChange, true));
    }
  });
  return {
    resized,
    measuring: () => (measured = rects()),
    stop() {
      cancelAnimationFrame(frame);
      stops.forEach((stop) => stop());
      mutations.disconnect();
      listeners.delete(onChange);
    },
  };
}
