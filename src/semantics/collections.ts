interface Store<K, V> {
  get(key: K): V | undefined;
  has(key: K): boolean;
  set(key: K, value: V): unknown;
}

/** The stored value, made and stored on first use. */
export function cached<K, V>(store: Store<K, V>, key: K, make: () => V): V {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as V;
  const made = make();
  store.set(key, made);
  return made;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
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

/** Without a copy where one is empty. */
export function concat<T>(first: readonly T[], second: readonly T[]): readonly T[] {
  if (first.length === 0) return second;
  return second.length === 0 ? first : [...first, ...second];
}
