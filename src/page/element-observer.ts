import { getOrMake } from './cache.js';
import { each, type Stop } from './each.js';

interface Observer {
  observe(element: Element): void;
  unobserve(element: Element): void;
}

/** Shares one resize or intersection observer between any number of listeners. It keeps no element alive. */
export class ElementObserver<Entry extends { target: Element }> {
  readonly #listeners = new WeakMap<Element, Set<(entry: Entry) => void>>();
  #observer?: Observer;

  /** `create` is called on first use. */
  constructor(private readonly create: (report: (entries: Entry[]) => void) => Observer) {}

  /** Reports how the element is now, and then each change. */
  watch(element: Element, listener: (entry: Entry) => void): Stop {
    const observer = (this.#observer ??= this.create(this.#report));
    const listeners = getOrMake(this.#listeners, element, () => new Set());
    // An element that is observed already would not be reported again.
    if (listeners.size) observer.unobserve(element);
    listeners.add(listener);
    observer.observe(element);
    return () => {
      if (listeners.delete(listener) && !listeners.size) observer.unobserve(element);
    };
  }

  /** A closure that was made in `watch` would keep its first element alive. */
  readonly #report = (entries: Entry[]): void => {
    for (const entry of entries)
      each([...(this.#listeners.get(entry.target) ?? [])], (listener) => listener(entry));
  };
}
