interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value under the key, made and kept on first use. */
export function cached<Key, Value>(cache: Store<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const made = make(key);
  cache.set(key, made);
  return made;
}

/** A function that runs `make` once for each argument. */
export function memoized<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key: Key): Value => cached(cache, key, make);
}

/** A function that runs `make` once. */
export function once<Value>(make: () => Value): () => Value {
  let made: { readonly value: Value } | undefined;
  return (): Value => {
    made ??= { value: make() };
    return made.value;
  };
}

/** A value that is computed once. A computation that needs its own result gets `whileBusy`. */
export function lazy<T>(compute: () => T, whileBusy: T): () => T {
  let isStarted = false;
  let value = whileBusy;
  return () => {
    if (!isStarted) {
      isStarted = true;
      try {
        value = compute();
      } catch (error) {
        isStarted = false;
        throw error;
      }
    }
    return value;
  };
}

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A number that stands for an object in a cache key. */
export function idOf(object: object): number {
  return cached(ids, object, () => ++lastId);
}
