import { setOwn } from '../rows/hash-list.js';
import { openTable } from '../rows/table.js';
import { findObjection, toLossless } from './accept.js';
import { resolveColumns, show, type Column } from './columns.js';
import { MESSAGES } from './messages.js';
import type { GridColumn, RowError } from './types.js';

export interface CheckedRows {
  /** The rows without an error. A masked value is raw, and an empty one `null`. */
  accepted: { row: number; values: Record<string, string | null> }[];
  /** One for each refused cell, row by row. */
  errors: RowError[];
}

/** The text to store, or why there is none. */
function checkCell(column: Column, row: number, stored: unknown): { raw: string | null } | string {
  const isBlank = typeof stored === 'string' && !stored.trim();
  const shown = show(column, isBlank ? null : stored);
  if (shown.issue) return shown.issue.message;
  if (!shown.text) return column.required ? MESSAGES.required : { raw: null };

  const { text: value, raw } = toLossless(column, shown);
  const edit = { row, key: column.key, value, raw, previous: undefined };
  return findObjection(column, edit) || { raw };
}

/**
 * Puts rows from outside, such as an import, through the `mask`, `required` and `validate` of the
 * columns. A column that the data lacks counts as empty, and lists without a column are left out.
 *
 * @throws HashListError if the lists differ in size.
 */
export function checkRows(data: object, columns: readonly GridColumn[]): CheckedRows {
  const table = openTable(data);
  const resolved = resolveColumns(columns, table.keys);
  const result: CheckedRows = { accepted: [], errors: [] };
  for (let row = 0; row < table.size; row++) {
    const values = {};
    const errorsBefore = result.errors.length;
    for (const column of resolved) {
      const { key } = column;
      const cell = checkCell(column, row, table.read(row, key));
      if (typeof cell === 'string') result.errors.push({ row, key, message: cell });
      else setOwn(values, key, cell.raw);
    }
    if (result.errors.length === errorsBefore) result.accepted.push({ row, values });
  }
  return result;
}
