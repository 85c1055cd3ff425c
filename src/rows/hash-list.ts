/** Rows kept by column: `HashList<{ id: number }>` is `{ id: number[] }`. */
export type HashList<Row extends object = Record<string, unknown>> = {
  -readonly [Key in keyof Row]: Row[Key][];
};

type CellOf<Column> = Column extends readonly (infer Cell)[]
  ? Cell
  : Column extends ArrayBufferView & ArrayLike<infer Cell>
    ? Cell
    : Column;

/** One row of a hash of lists: an element of each list, and each constant. */
export type RowOf<Data> = { -readonly [Key in keyof Data]: CellOf<Data[Key]> };

type KeyOfAny<Row> = Row extends unknown ? keyof Row : never;
type ValueOrNull<Row, Key> = Row extends unknown
  ? Key extends keyof Row
    ? Exclude<Row[Key], undefined> | (undefined extends Row[Key] ? null : never)
    : null
  : never;

export type List = ArrayLike<unknown> & { at(index: number): unknown };

/** Arrays and typed arrays are lists. Every other value is a constant. */
export const isList = (value: unknown): value is List =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/**
 * Reads an element. Where one `list[index]` expression meets lists of different kinds, V8 converts the
 * caller's arrays of floats into arrays of boxed numbers, at three times the memory.
 */
export const readAt = (list: List, index: number): unknown => list.at(index);

/** Sets an own property, also one called `__proto__`. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else {
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

/** What a value is, for an error message. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/**
 * Turns rows into a hash of lists. Columns come in the order in which they first appear, and a
 * value that a row lacks is `null`.
 */
export function toHashList<Row extends object>(
  rows: Iterable<Row>,
): { [Key in KeyOfAny<Row>]: ValueOrNull<Row, Key>[] };
export function toHashList(rows: Iterable<unknown>): HashList {
  if (!(Symbol.iterator in Object(rows))) {
    throw new TypeError(`toHashList takes an array of objects, not ${kindOf(rows)}.`);
  }
  const lists = new Map<string, unknown[]>();
  let count = 0;
  for (const row of rows) {
    if (!isRecord(row)) {
      throw new TypeError(`toHashList takes objects, but row ${count} is ${kindOf(row)}.`);
    }
    for (const key of Object.keys(row)) {
      let list = lists.get(key);
      if (!list) lists.set(key, (list = []));
      while (list.length < count) list.push(null);
      list.push(row[key] ?? null);
    }
    count++;
  }
  for (const list of lists.values()) {
    while (list.length < count) list.push(null);
  }
  return Object.fromEntries(lists);
}
