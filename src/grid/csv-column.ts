import type { CsvColumn } from '../rows/csv.js';
import { showMany, type Column } from './columns.js';

/** A column for the export: values as people see them, and those that do not fit as they are. */
export function toCsvColumn(column: Column, read: CsvColumn['read']): CsvColumn {
  const show = column.mask && showMany(column);
  return {
    header: column.header,
    read,
    format(value) {
      const shown = show?.(value);
      return shown?.issue ? undefined : shown?.text;
    },
  };
}
