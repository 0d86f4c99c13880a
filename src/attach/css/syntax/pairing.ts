import { getOrMake } from '../../../page/cache.js';

type Key<Item> = (item: Item) => string;

function groupBy<Item>(items: Item[], key: Key<Item>): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) getOrMake(groups, key(item), () => []).push(item);
  return groups;
}

/**
 * Finds items again in a list that may have been edited since. `content` costs more than `name`, and is asked only of
 * the items that share a name with one that is looked for.
 */
export class Pairing<Item> {
  readonly #originals: Map<string, Item[]>;
  readonly #edited: Map<string, Item[]>;
  readonly #pairs = new Map<string, Map<Item, Item | undefined>>();

  constructor(
    originals: Item[],
    edited: Item[],
    private readonly name: Key<Item>,
    private readonly content: Key<Item>,
  ) {
    this.#originals = groupBy(originals, name);
    this.#edited = groupBy(
      edited.filter((item) => this.#originals.has(name(item))),
      name,
    );
  }

  /** Whether the originals would pair up as they do even if they were only some of their list. */
  get isCertain(): boolean {
    return [...this.#originals].every(([name, originals]) => {
      const edited = this.#edited.get(name) ?? [];
      if (originals.length === 1 && edited.length === 1) return true;
      const byContent = groupBy(edited, this.content);
      return [...groupBy(originals, this.content)].every(
        ([key, alike]) => byContent.get(key)?.length === alike.length,
      );
    });
  }

  partnerOf(original: Item): Item | undefined {
    const name = this.name(original);
    return getOrMake(this.#pairs, name, () => this.#pairNamesakes(name)).get(original);
  }

  /** They pair up in order, unless their number or their content shows that some have come, gone or moved. */
  #pairNamesakes(name: string): Map<Item, Item | undefined> {
    const [originals, edited = []] = [this.#originals.get(name)!, this.#edited.get(name)];
    if (originals.length === 1 && edited.length === 1) return new Map([[originals[0], edited[0]]]);
    const byContent = groupBy(edited, this.content);
    const alike = originals.map((original) => byContent.get(this.content(original))?.shift());
    const isInOrder =
      originals.length === edited.length && alike.every((item, i) => !item || item === edited[i]);
    return new Map(originals.map((original, i) => [original, (isInOrder ? edited : alike)[i]]));
  }
}
