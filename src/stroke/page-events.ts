// What can change for every stroke at once: a brush's definition, the screen, and printing.
import { onDefine } from '../brush/registry.js';
import { page, watchPrinting } from '../page/printing.js';

export interface Subscriber {
  /** Read and draw again before the next paint. */
  invalidate(): void;
  /** Ask to be painted again as it is. */
  repaint(): void;
}

/** Set by the queue. */
export const painting = { now(): void {} };

const subscribers = new Set<Subscriber>();
let controller: AbortController | undefined;
/** Held, since a browser may collect a list that only its listener refers to. */
const queries = new Set<MediaQueryList>();

export const invalidateAll = (): void => subscribers.forEach((subscriber) => subscriber.invalidate());

function repaintAll(): void {
  subscribers.forEach((subscriber) => subscriber.repaint());
  // A page that calls `print()` runs no microtask until it has printed.
  painting.now();
}

function listen(): void {
  controller?.abort();
  controller = new AbortController();
  queries.clear();
  const options = { signal: controller.signal };
  const onQuery = (query: string, listener: () => void): void => {
    const list = matchMedia(query);
    queries.add(list);
    list.addEventListener('change', listener, options);
  };
  watchPrinting(window, repaintAll, options);
  onQuery(`(resolution:${devicePixelRatio}dppx)`, () => (page.printing || listen(), invalidateAll()));
  onQuery('(forced-colors)', invalidateAll);
  onQuery('(prefers-reduced-motion)', invalidateAll);
  onDefine.add(invalidateAll);
}

export function subscribe(subscriber: Subscriber): void {
  if (!subscribers.size) listen();
  subscribers.add(subscriber);
}

export function unsubscribe(subscriber: Subscriber): void {
  // An aborted controller holds a stack trace, and through that the last element.
  if (subscribers.delete(subscriber) && !subscribers.size) controller = void controller!.abort();
}
