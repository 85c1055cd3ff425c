import { isList, isRecord, kindOf, readAt, setOwn, type List, type RowOf } from './hash-list.js';

/** A read that a `HashListIterator` cannot answer. */
export class HashListError extends Error {
  override readonly name = 'HashListError';

  constructor(
    /** `INVALID-ITERATOR`: it is on no row. `HASHLISTITERATOR-ERROR`: lists differ in size. */
    readonly code: 'INVALID-ITERATOR' | 'HASHLISTITERATOR-ERROR',
    message: string,
  ) {
    super(message);
  }
}

interface Column {
  readonly key: string;
  readonly value: unknown;
  readonly list: List | undefined;
}

/** What the rest of the package may know about an iterator. */
interface Internals {
  readonly data: object;
  readonly isReversed: boolean;
}

export let internalsOf: (cursor: Cursor<object>) => Internals;

const NO_ROW = -1;

/** The methods of a `HashListIterator`. */
export class Cursor<Data extends object> {
  readonly #data: Data;
  readonly #columns = new Map<string, Column>();
  /** The list that decides the number of rows. */
  readonly #leader: Column | undefined;
  #position = NO_ROW;

  static {
    internalsOf = (cursor) => ({ data: cursor.#data, isReversed: cursor instanceof ReverseCursor });

    // The member gate sits behind the methods in the prototype chain, so they never pass through it.
    const gateOf = (receiver: unknown, key: string | symbol): Cursor<object> | undefined =>
      typeof key === 'string' &&
      #columns in (receiver as object) &&
      (receiver as Cursor<object>).#columns.has(key)
        ? (receiver as Cursor<object>)
        : undefined;
    const gate: ProxyHandler<object> = {
      get(target, key, receiver): unknown {
        const cursor = gateOf(receiver, key);
        return cursor ? cursor.getKeyValue(key as string) : Reflect.get(target, key, receiver);
      },
      set: (target, key, value, receiver) =>
        !gateOf(receiver, key) && Reflect.set(target, key, value, receiver),
    };
    Object.setPrototypeOf(this.prototype, new Proxy({}, gate));
  }

  constructor(data?: Data | null) {
    this.#data = data ?? ({} as Data);
    if (!isRecord(this.#data) || this.#data instanceof Cursor) {
      const isCursor = this.#data instanceof Cursor;
      const remedy = isCursor
        ? 'Use its copy().'
        : 'toHashList(rows) converts an array of objects.';
      throw new TypeError(
        `Expected a hash of lists such as { id: [1, 2] }, not ${isCursor ? 'an iterator' : kindOf(data)}. ${remedy}`,
      );
    }
    for (const [key, value] of Object.entries(this.#data)) {
      const column = { key, value, list: isList(value) ? value : undefined };
      this.#columns.set(key, column);
      if (column.list) this.#leader ??= column;
    }
    if (this.#columns.has('constructor')) {
      // The one name that is no method and still would not reach the gate.
      Object.defineProperty(this, 'constructor', { get: () => this.getKeyValue('constructor') });
    }
  }

  /** Moves to the next row, or from no row to the first. Past the end it gives `false` once. */
  next(): boolean {
    return this.set(this.#position + 1);
  }

  /** Moves to the previous row, or from no row to the last. Past the start it gives `false` once. */
  prev(): boolean {
    return this.set((this.valid() ? this.#position : this.max()) - 1);
  }

  /** Moves to a row, counted from 0. Where there is none, it gives `false` and is on no row. */
  set(position: number): boolean {
    const exists = position < this.max() && position >= 0 && Number.isInteger(position);
    // Adding zero turns -0 into 0.
    this.#position = exists ? position + 0 : NO_ROW;
    return exists;
  }

  /** Goes back to the state of a new iterator: on no row. */
  reset(): void {
    this.#position = NO_ROW;
  }

  /** An independent iterator over the same data, on the same row. */
  copy(): this {
    const { constructor } = Object.getPrototypeOf(this) as {
      constructor: new (data: Data) => Cursor<Data>;
    };
    const twin = new constructor(this.#data);
    twin.#position = this.#position;
    return twin as this;
  }

  /** Whether it is on a row. */
  valid(): boolean {
    return this.#position !== NO_ROW && this.#position < this.max();
  }

  /** Whether there are no rows. */
  empty(): boolean {
    return this.max() === 0;
  }

  /** Whether it is on the first row. It does not move. */
  first(): boolean {
    return this.index() === 0;
  }

  /** Whether it is on the last row. It does not move. */
  last(): boolean {
    return this.valid() && this.#position === this.max() - 1;
  }

  /** The position in the lists, or -1 when it is on no row. */
  index(): number {
    return this.valid() ? this.#position : NO_ROW;
  }

  /** The number of rows. */
  max(): number {
    const list = this.#leader?.list;
    if (!list) return Math.min(this.#columns.size, 1);
    // With no row to read, this is the only chance to report a filled list beside an empty one.
    if (list.length === 0) for (const column of this.#columns.values()) this.#checkSize(column, 0);
    return list.length;
  }

  /** One value of the current row; `undefined` for a column that does not exist. */
  getKeyValue<Key extends keyof Data & string>(key: Key): RowOf<Data>[Key];
  getKeyValue(key: string): unknown;
  getKeyValue(key: string): unknown {
    const size = this.#sizeForReading();
    const column = this.#columns.get(key);
    return column && this.#read(column, size);
  }

  /** The same as `getKeyValue`. `iterator.name` is short for `iterator.memberGate('name')`. */
  memberGate<Key extends keyof Data & string>(key: Key): RowOf<Data>[Key];
  memberGate(key: string): unknown;
  memberGate(key: string): unknown {
    return this.getKeyValue(key);
  }

  /** The current row as a new object. */
  getRow(): RowOf<Data> {
    const size = this.#sizeForReading();
    const row = {};
    for (const column of this.#columns.values()) setOwn(row, column.key, this.#read(column, size));
    return row as RowOf<Data>;
  }

  /** The same as `getRow`. */
  getValue(): RowOf<Data> {
    return this.getRow();
  }

  /** Walks all rows, without moving this iterator. */
  *[Symbol.iterator](): IterableIterator<RowOf<Data>> {
    const walker = this.copy();
    walker.reset();
    while (walker.next()) yield walker.getRow();
  }

  #sizeForReading(): number {
    const size = this.max();
    if (this.#position === NO_ROW || this.#position >= size) {
      throw new HashListError(
        'INVALID-ITERATOR',
        'The iterator is on no row. Read only after next(), prev() or set() gave true.',
      );
    }
    return size;
  }

  #read(column: Column, size: number): unknown {
    this.#checkSize(column, size);
    return column.list ? readAt(column.list, this.#position) : column.value;
  }

  #checkSize({ key, list }: Column, size: number): void {
    if (list && list.length !== size) {
      throw new HashListError(
        'HASHLISTITERATOR-ERROR',
        `The list "${key}" has size ${list.length}, but "${this.#leader?.key ?? ''}" has size ${size}. All lists must be of one size.`,
      );
    }
  }
}

class ReverseCursor<Data extends object> extends Cursor<Data> {
  override next(): boolean {
    return super.prev();
  }

  override prev(): boolean {
    return super.next();
  }

  override first(): boolean {
    return super.last();
  }

  override last(): boolean {
    return super.first();
  }
}

/** A cursor over a hash of lists. A column reads as a property unless a method has its name. */
export type HashListIterator<Data extends object = Record<string, unknown>> = Cursor<Data> &
  Readonly<Omit<RowOf<Data>, keyof Cursor<Data>>>;

/** A `HashListIterator` that walks from the last row to the first. */
export type HashListReverseIterator<Data extends object = Record<string, unknown>> =
  HashListIterator<Data>;

/** A class cannot declare members that depend on its type parameter; a constructor type can. */
type IteratorClass = new <Data extends object = Record<string, unknown>>(
  data?: Data | null,
) => HashListIterator<Data>;

/**
 * A cursor over a hash of lists such as `{ id: [1, 2], source: 'import' }`. Arrays and typed arrays
 * are lists, and any other value repeats in each row. The data is not copied.
 */
export const HashListIterator = Cursor as unknown as IteratorClass;

/** Swaps `next` with `prev` and `first` with `last`. `index` and `set` keep source positions. */
export const HashListReverseIterator = ReverseCursor as unknown as IteratorClass;
