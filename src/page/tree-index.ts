import { getOrMake } from './cache.js';
import type { Stop } from './each.js';

/** Items that each belong to one element, found by that element or by any node above it. */
export class TreeIndex<Item> {
  readonly #own = new WeakMap<Node, Item>();
  readonly #inside = new WeakMap<Node, Set<Item>>();

  /** `ancestry` is the item's element, then its ancestors. */
  add(item: Item, ancestry: readonly Node[]): Stop {
    this.#own.set(ancestry[0], item);
    for (const node of ancestry) getOrMake(this.#inside, node, () => new Set()).add(item);
    return () => {
      this.#own.delete(ancestry[0]);
      for (const node of ancestry) {
        const items = this.#inside.get(node);
        items?.delete(item);
        if (!items?.size) this.#inside.delete(node);
      }
    };
  }

  at(node: Node | null): Item | undefined {
    return this.#own.get(node!);
  }

  /** The items of a node and of all that it holds, if there are any. */
  within(node: Node | null): ReadonlySet<Item> | undefined {
    return this.#inside.get(node!);
  }
}
