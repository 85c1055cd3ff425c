import { cellText } from './cell-text.js';
import { compareDigits, isDecimal, isNeutral, toDecimal, toDigits } from './decimal.js';
import { isList, setOwn } from './hash-list.js';
import { hashOf, openTable, sampleOf } from './table.js';

/** One changed cell. */
export interface CellEdit {
  /** The index in the source lists, whatever the sort and the filters. */
  readonly row: number;
  readonly key: string;
  /** The text as the cell shows it, such as `1.234,50`. */
  readonly value: string;
  /** The text to store, such as `1234.50`. It is `null` only where an undo brings back a NULL. */
  readonly raw: string | null;
  /** What the cell held before. */
  readonly previous: unknown;
}

/** Gives raw text the type of `sample`, another value of its column, if nothing is lost by that. */
export function toStored(raw: string | null, sample: unknown): unknown {
  if (raw === null) return null;
  if (!raw) return typeof sample === 'string' && !isNeutral(sample) ? '' : null;
  if (typeof sample === 'boolean' && /^(true|false)$/i.test(raw)) return /^t/i.test(raw);
  if (sample instanceof Date && cellText(new Date(raw)) === raw) return new Date(raw);
  if (typeof sample === 'number' && String(Number(raw)) === raw) return Number(raw);
  if (!isDecimal(raw) || /^(\+|-?0\d)/.test(raw)) return raw;
  if (typeof sample === 'bigint' && !raw.includes('.')) return BigInt(raw);
  const isExact = !compareDigits(toDigits(raw), toDigits(toDecimal(Number(raw))));
  return typeof sample === 'number' && isExact ? Number(raw) : raw;
}

/**
 * A new hash of lists with the edits in it; lists without one are shared. An edit takes the type of
 * its column where that loses nothing, and else stays text. `form` is what columns of text get.
 */
export function applyEdits<Data extends object>(
  data: Data,
  edits: readonly Omit<CellEdit, 'previous'>[],
  form: 'raw' | 'value' = 'raw',
): Data {
  const table = openTable(data);
  const hash = hashOf(data) as Record<string, unknown>;
  const changes = new Map<string, { sample: unknown; cells: unknown[] }>();

  for (const { row, key, value, raw } of edits) {
    if (!(Number.isInteger(row) && row >= 0 && row < table.size)) {
      throw new RangeError(`An edit is for row ${row}, but the data has ${table.size} rows.`);
    }
    let change = changes.get(key);
    if (!change) {
      const cells = Array.from({ length: table.size }, (_, at) => table.read(at, key) ?? null);
      changes.set(key, (change = { sample: sampleOf(table, key), cells }));
    }
    const stored = toStored(raw, change.sample);
    const isText = typeof stored === 'string' && typeof (change.sample ?? '') === 'string';
    change.cells[row] = isText && form === 'value' ? value : stored;
  }

  const result = { ...hash };
  for (const [key, { cells }] of changes) setOwn(result, key, retype(cells, hash[key]));
  return result as Data;
}

/** The cells in a typed array like `original`, if that is one and can hold them all. */
function retype(cells: unknown[], original: unknown): ArrayLike<unknown> {
  if (!isList(original) || Array.isArray(original)) return cells;
  if (cells.some((cell) => typeof cell !== typeof original[0])) return cells;
  const { constructor } = original as unknown as {
    constructor: { from(cells: unknown[]): ArrayLike<unknown> };
  };
  const typed = constructor.from(cells);
  return cells.every((cell, at) => Object.is(cell, typed[at])) ? typed : cells;
}
