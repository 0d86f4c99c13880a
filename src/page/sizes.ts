// One ResizeObserver a document. An observer from another window is not told of its changes on time.

/** The border box as `[inline, block]`, without transforms. */
export type OnResize = (size: ResizeObserverSize) => void;

const observers = new WeakMap<Document, ResizeObserver>();
const listeners = new WeakMap<Element, Set<OnResize>>();

/** Run after each round of reports, while there is still time to paint in the same frame. */
export const afterResize = new Set<() => void>();

function report(entries: ResizeObserverEntry[]): void {
  for (const { target, borderBoxSize } of entries)
    listeners.get(target)?.forEach((call) => call(borderBoxSize[0]));
  afterResize.forEach((call) => call());
}

/** Reports the element's size before its first paint, and each change. Returns a function that stops. */
export function watchSize(element: Element, onResize: OnResize): () => void {
  const { ownerDocument } = element;
  const observer = observers.get(ownerDocument) ?? new ownerDocument.defaultView!.ResizeObserver(report);
  const own = listeners.get(element) ?? new Set();
  observers.set(ownerDocument, observer);
  listeners.set(element, own.add(onResize));
  // An element that is observed already would not be reported again.
  if (own.size > 1) observer.unobserve(element);
  observer.observe(element, { box: 'border-box' });
  return () => {
    if (own.delete(onResize) && !own.size) observer.unobserve(element);
  };
}
