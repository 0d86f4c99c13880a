/** A set that can be listed, and keeps none of its items alive. */
export class WeakList<Item extends object> {
  readonly #refs = new Set<WeakRef<Item>>();
  readonly #refOf = new WeakMap<Item, WeakRef<Item>>();

  /** It may count items that have been collected since the last listing. */
  get size(): number {
    return this.#refs.size;
  }

  add(item: Item): void {
    if (this.#refOf.has(item)) return;
    const ref = new WeakRef(item);
    this.#refOf.set(item, ref);
    this.#refs.add(ref);
  }

  delete(item: Item): void {
    this.#refs.delete(this.#refOf.get(item)!);
    this.#refOf.delete(item);
  }

  list(): Item[] {
    const items: Item[] = [];
    for (const ref of this.#refs) {
      const item = ref.deref();
      if (item) items.push(item);
      else this.#refs.delete(ref);
    }
    return items;
  }

  /** Lists the items, and empties the set. */
  takeAll(): Item[] {
    const items = this.list();
    for (const item of items) this.delete(item);
    return items;
  }
}
