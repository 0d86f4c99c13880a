// A phrase has a box for each line, and no observer reports on those.
import { watchSize } from '../page/sizes.js';
import { ancestryOf } from '../page/ancestry.js';

export interface Line {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The side of `ruler` in pixels. */
export const RULER = 100;

/** The element's lines, measured from `ruler`, whose size on screen shows how much a transform has scaled them. */
export function linesOf(element: Element, ruler: Element): Line[] {
  const origin = ruler.getBoundingClientRect();
  const [scaleX, scaleY] = [origin.width / RULER, origin.height / RULER];
  const lines: Line[] = [];
  for (const rect of element.getClientRects()) {
    const [x, y, width, height] = [rect.x - origin.x, rect.y - origin.y, rect.width, rect.height].map(
      (length, i) => Math.round(length / (i % 2 ? scaleY : scaleX)),
    );
    if (!(width && height && isFinite(width * height))) continue;
    // Text that changes direction has several boxes on one line.
    const last = lines.at(-1);
    if (last?.y === y) Object.assign(last, { x: Math.min(last.x, x), width: last.width + width });
    else lines.push({ x, y, width, height });
  }
  return lines;
}

const fontListeners = new WeakMap<Document, Set<() => void>>();

/** Calls `onChange` when the phrase may have moved or wrapped anew. Returns a function that stops. */
export function watchLines(element: Element, onChange: () => void): () => void {
  const { ownerDocument } = element;
  if (!fontListeners.has(ownerDocument)) {
    const listeners = new Set<() => void>();
    fontListeners.set(ownerDocument, listeners);
    ownerDocument.fonts.addEventListener('loadingdone', () => listeners.forEach((call) => call()));
  }
  const listeners = fontListeners.get(ownerDocument)!.add(onChange);
  // Text that changes, in the phrase or before it, can wrap it anew in a block that keeps its size.
  const mutations = new MutationObserver(
    (records) =>
      records.some(({ target }) => !(target as Element).closest?.('span[aria-hidden]')) && onChange(),
  );
  let stopSize: (() => void) | undefined;
  // To observe an ancestor while sizes are being reported would be a ResizeObserver loop error.
  const frame = requestAnimationFrame(() => {
    const block = ancestryOf(element).find((node) => (node as Element).clientWidth && node !== element);
    stopSize = block && watchSize(block as Element, onChange);
    const { parentNode } = element;
    // The whole page is too much to watch.
    const scope =
      block && block !== ownerDocument.body && block.contains(element)
        ? block
        : parentNode === ownerDocument.body
          ? element
          : parentNode;
    if (scope) mutations.observe(scope, { subtree: true, childList: true, characterData: true });
  });
  return () => {
    cancelAnimationFrame(frame);
    stopSize?.();
    mutations.disconnect();
    listeners.delete(onChange);
  };
}
