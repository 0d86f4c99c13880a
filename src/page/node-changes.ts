import { getOrMake } from './cache.js';
import { callEach, type Stop } from './each.js';

/** Shares one mutation observer between any number of listeners, each of which watches one node. */
export class NodeChanges {
  readonly #listeners = new WeakMap<Node, Set<() => void>>();
  readonly #observer = new MutationObserver((records) => this.#report(records));
  #count = 0;

  constructor(private readonly options: MutationObserverInit) {}

  watch(node: Node, onChange: () => void): Stop {
    const listeners = getOrMake(this.#listeners, node, () => new Set());
    const listener = (): void => onChange();
    if (!listeners.size) this.#observer.observe(node, this.options);
    listeners.add(listener);
    this.#count++;
    return () => {
      // An observer cannot let go of one node alone.
      if (listeners.delete(listener) && --this.#count === 0) this.#observer.disconnect();
    };
  }

  #report(records: MutationRecord[]): void {
    const changed = new Set<Node>();
    for (const { target } of records) {
      let node: Node | null = target;
      while (node && !changed.has(node)) {
        changed.add(node);
        node = this.options.subtree ? node.parentNode : null;
      }
    }
    for (const node of changed) callEach([...(this.#listeners.get(node) ?? [])]);
  }
}
