/** What is in one list and not in the other. */
export function differences<Item>(first: Iterable<Item>, second: Iterable<Item>): Item[] {
  const rest = new Set(first);
  return [...[...new Set(second)].filter((item) => !rest.delete(item)), ...rest];
}
