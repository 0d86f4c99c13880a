/** What a `Map` and a `WeakMap` share. */
interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value that is stored for `key`. If there is none, `make` gives it. */
export function getOrMake<Key, Value>(store: Store<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = store.get(key);
  if (value === undefined) {
    value = make();
    store.set(key, value);
  }
  return value;
}

/** As `getOrMake`, but only the last `limit` keys are kept. */
export function remember<Key, Value>(
  cache: Map<Key, Value>,
  key: Key,
  make: () => Value,
  limit = 300,
): Value {
  if (cache.size >= limit && !cache.has(key)) cache.delete(cache.keys().next().value!);
  return getOrMake(cache, key, make);
}
