import { getOrMake } from '../../../page/cache.js';

type Key<Item> = (item: Item) => string;

function groupBy<Item>(items: Item[], key: Key<Item>): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) getOrMake(groups, key(item), () => []).push(item);
  return groups;
}

/** Items of one name pair up in order, unless their number or their content shows that some have come, gone or moved. */
function pairNamesakes<Item>(
  originals: Item[],
  edited: Item[],
  content: Key<Item>,
): Map<Item, Item | undefined> {
  const byContent = groupBy(edited, content);
  const alike = originals.map((original) => byContent.get(content(original))?.shift());
  const isInOrder =
    originals.length === edited.length && alike.every((item, i) => !item || item === edited[i]);
  return new Map(originals.map((original, i) => [original, (isInOrder ? edited : alike)[i]]));
}

/**
 * Returns a function that finds one of `originals` in a list that may have been edited since.
 * `content` costs more than `name`, and is asked only of the items that share a name with one that is looked for.
 */
export function pairUp<Item>(
  originals: Item[],
  edited: Item[],
  name: Key<Item>,
  content: Key<Item>,
): (original: Item) => Item | undefined {
  const [before, now] = [originals, edited].map((items) => groupBy(items, name));
  const pairs = new Map<string, Map<Item, Item | undefined>>();
  return (original) => {
    const key = name(original);
    return getOrMake(pairs, key, () => pairNamesakes(before.get(key)!, now.get(key) ?? [], content)).get(
      original,
    );
  };
}
