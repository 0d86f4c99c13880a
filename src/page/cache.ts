/** Remembers what `make` gave for the last `limit` keys. */
export function remember<Key, T>(cache: Map<Key, T>, key: Key, make: () => T, limit = 300): T {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= limit) cache.delete(cache.keys().next().value!);
    cache.set(key, (value = make()));
  }
  return value;
}
