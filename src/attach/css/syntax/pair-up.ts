type Key<T> = (item: T) => string;

function groupBy<T>(items: T[], key: Key<T>): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const name = key(item);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(item);
  }
  return groups;
}

/**
 * Finds each of `originals` in a list that may have been edited since. Those with the same `name` pair up in order.
 * Only where some of a name have come or gone is their `content` asked for, which costs more.
 */
export function pairUp<T>(originals: T[], edited: T[], name: Key<T>, content: Key<T>): Map<T, T> {
  const pairs = new Map<T, T>();
  const namesakes = groupBy(edited, name);
  for (const [key, group] of groupBy(originals, name)) {
    const candidates = namesakes.get(key) ?? [];
    const byContent = candidates.length === group.length ? undefined : groupBy(candidates, content);
    group.forEach((original, i) => {
      const partner = byContent ? byContent.get(content(original))?.shift() : candidates[i];
      if (partner !== undefined) pairs.set(original, partner);
    });
  }
  return pairs;
}
