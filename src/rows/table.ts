import { isList, readAt } from './hash-list.js';
import { Cursor, internalsOf } from './iterator.js';

/** Random access to the cells of a hash of lists. */
export interface Table {
  readonly keys: readonly string[];
  /** The first list, which is taken to tell rows apart. */
  readonly leader: string | undefined;
  readonly size: number;
  readonly isReversed: boolean;
  readonly read: (row: number, key: string) => unknown;
  /** Reads one column for work on all rows, without the checks that the iterator makes each time. */
  readonly column: (key: string) => (row: number) => unknown;
}

export const isIterator = (data: unknown): data is Cursor<object> => data instanceof Cursor;

/** The hash of lists itself, or the one behind an iterator. */
export const hashOf = <Data>(data: Data): Data | object =>
  isIterator(data) ? internalsOf(data).data : data;

/** Reads through an iterator of its own. Throws at once if the lists differ in size. */
export function openTable(data: object | null | undefined): Table {
  const cursor = isIterator(data) ? data.copy() : new Cursor(data);
  const { data: hash, isReversed } = internalsOf(cursor);
  if (cursor.set(0)) cursor.getRow();
  return {
    keys: Object.keys(hash),
    leader: Object.entries(hash).find(([, value]) => isList(value))?.[0],
    size: cursor.max(),
    isReversed,
    read: (row, key) => (cursor.set(row) ? cursor.getKeyValue(key) : undefined),
    column(key) {
      const value: unknown = Object.hasOwn(hash, key) ? Reflect.get(hash, key) : undefined;
      return isList(value) ? (row) => readAt(value, row) : () => value;
    },
  };
}

const SAMPLE_DEPTH = 1000;

/** A value that shows what kind of thing a column holds, if one of its first rows has any. */
export function sampleOf({ size, read }: Table, key: string): unknown {
  let sample: unknown;
  for (let row = 0; row < Math.min(size, SAMPLE_DEPTH); row++) {
    sample = read(row, key) ?? sample;
    if (sample !== undefined && sample !== '') break;
  }
  return sample;
}

/** Which source row stands at each position, after sorting and filtering. */
export interface View {
  readonly count: number;
  readonly rowAt: (position: number) => number;
  /** -1 for a row that is not in the view. */
  readonly positionOf: (row: number) => number;
}

/** Without an `order`, the view has all rows and takes no memory. */
export function createView({ size, isReversed }: Table, order?: Uint32Array): View {
  if (order) {
    // Each render asks for the same few rows.
    const found = new Map<number, number>();
    return {
      count: order.length,
      rowAt: (position) => order[position] ?? -1,
      positionOf(row) {
        const position = found.get(row) ?? order.indexOf(row);
        found.set(row, position);
        return position;
      },
    };
  }
  const map = (at: number): number => {
    if (!(at >= 0 && at < size)) return -1;
    return isReversed ? size - 1 - at : at;
  };
  return { count: size, rowAt: map, positionOf: map };
}
