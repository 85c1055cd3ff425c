const CACHE_SIZE = 256;

/** Returns a function that builds the value for a key once, and forgets the oldest when full. */
export function createCache<T>(): (key: string, build: () => T) => T {
  const cache = new Map<string, T>();
  return (key, build) => {
    let value = cache.get(key);
    if (value === undefined) {
      cache.set(key, (value = build()));
      if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value ?? key);
    }
    return value;
  };
}

/** Lets `JSON.stringify` make a key of options that hold regular expressions. */
export const spellRegExp = (_: string, value: unknown): unknown =>
  value instanceof RegExp ? [value.source, value.flags] : value;
