import { cellText } from './cell-text.js';
import type { View } from './table.js';
import { inChunks, type Task } from './task.js';

export interface FilterColumn {
  readonly read: (row: number) => unknown;
  /** The text that people see, where that is not the value's own. Either one may match. */
  readonly show?: ((value: unknown) => string) | undefined;
}

/** A row passes if one of these columns contains the text. */
export interface Filter {
  readonly text: string;
  readonly columns: readonly FilterColumn[];
}

/** Letters whose accent or ligature Unicode does not take apart. */
const PLAIN: Partial<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

const MAX_REMEMBERED = 10_000;

const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

/** Takes out case and accents. The marks of other scripts make other letters, so they stay. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[ßæœøłđħıς’]/g, (char) => PLAIN[char] ?? '')
    .normalize();
}

function toTest({ text: wanted, columns }: Filter): (row: number) => boolean {
  const needle = fold(wanted.trim());
  // Writing a number as text is the slowest step, and most searches cannot match one.
  const fitsNumbers = /^[\d.e+-]*$/.test(needle) || 'nan -infinity'.includes(needle);
  // Names with accents repeat, and are slow to fold.
  const verdicts = new Map<string, boolean>();
  const isIn = (text: string): boolean => {
    if (isAscii(text)) return text.toLowerCase().includes(needle);
    const verdict = verdicts.get(text) ?? fold(text).includes(needle);
    if (verdicts.size < MAX_REMEMBERED) verdicts.set(text, verdict);
    return verdict;
  };
  const contains = (value: unknown): boolean =>
    (fitsNumbers || typeof value !== 'number') && isIn(cellText(value));

  return (row) => {
    for (const { read, show } of columns) {
      const value = read(row);
      if (contains(value) || (show && contains(show(value)))) return true;
    }
    return false;
  };
}

/** The rows of the view that pass every filter. */
export function* filterRows(view: View, filters: readonly Filter[]): Task<Uint32Array> {
  const tests = filters.map(toTest);
  const rows = new Uint32Array(view.count);
  let count = 0;
  yield* inChunks(view.count, (from, to) => {
    next: for (let position = from; position < to; position++) {
      const row = view.rowAt(position);
      for (const test of tests) if (!test(row)) continue next;
      rows[count++] = row;
    }
  });
  return count === rows.length ? rows : rows.slice(0, count);
}
