import { isNeutral } from '../rows/decimal.js';
import { filterRows, type Filter, type FilterColumn } from '../rows/filter.js';
import { countUp } from '../rows/orderings.js';
import { sortRows, type SortKey } from '../rows/sort.js';
import { createView } from '../rows/table.js';
import { asPart, type Task } from '../rows/task.js';
import { show, type Column } from './columns.js';
import type { Store } from './store.js';
import type { GridSort } from './types.js';

/** How a person wants the rows arranged. */
export interface Query {
  readonly sort: readonly GridSort[];
  readonly search: string;
  /** The text of each column's filter, by key. */
  readonly filters: ReadonlyMap<string, string>;
}

export const NO_QUERY: Query = { sort: [], search: '', filters: new Map() };

/** The sort after a click on a header: ascending, descending, then none. */
export function toggleSort(sort: Query['sort'], key: string, isAdded: boolean): GridSort[] {
  const old = sort.find((entry) => entry.key === key);
  const next: GridSort[] =
    old?.direction === 'descending' ? [] : [{ key, direction: old ? 'descending' : 'ascending' }];
  if (!isAdded) return next;
  return old ? sort.flatMap((entry) => (entry === old ? next : entry)) : [...sort, ...next];
}

/** Most columns repeat their values, and a mask is slow beside a look-up. */
function remember<Result>(compute: (value: unknown) => Result): (value: unknown) => Result {
  const results = new Map<unknown, Result>();
  return (value) => {
    const result = results.get(value) ?? compute(value);
    if (results.size < 10_000) results.set(value, result);
    return result;
  };
}

/** Masked text sorts by its raw value, so that 31.01.2000 comes before 01.02.2000. */
function toSortKey(store: Store, column: Column, { direction }: GridSort): SortKey {
  const readStored = store.column(column.key);
  const toRaw = remember((value) => show(column, value).raw);
  const readRaw = (row: number): unknown => {
    const value = readStored(row);
    return typeof value === 'string' && !isNeutral(value) ? toRaw(value) : value;
  };
  return { isDescending: direction === 'descending', read: column.mask ? readRaw : readStored };
}

const toFilterColumn = (store: Store, column: Column): FilterColumn => ({
  read: store.column(column.key),
  show: column.mask && remember((value) => show(column, value).text),
});

export interface Plan {
  readonly task: () => Task<Uint32Array>;
  /** How many cells the task looks at. */
  readonly cells: number;
}

/** The work that puts the rows in order; none if the query leaves them as they are. */
export function planQuery(
  store: Store,
  columns: readonly Column[],
  { sort, search, filters: texts }: Query,
  locale: string | undefined,
): Plan | undefined {
  const filterable = columns.filter((column) => column.filterable !== false);
  const filters: Filter[] = [
    ...filterable.map((column) => ({ text: texts.get(column.key) ?? '', within: [column] })),
    { text: search, within: filterable },
  ]
    .filter(({ text }) => text.trim())
    .map(({ text, within }) => ({
      text,
      columns: within.map((column) => toFilterColumn(store, column)),
    }));
  const keys = sort.flatMap((entry) => {
    const column = columns.find(({ key }) => key === entry.key);
    return column ? [toSortKey(store, column, entry)] : [];
  });
  if (!filters.length && !keys.length) return undefined;

  function* task(): Task<Uint32Array> {
    const all = createView(store.table);
    const share = filters.length / (filters.length + keys.length);
    const select = filters.length ? filterRows(all, filters) : countUp(all.count, all.rowAt);
    const rows = yield* asPart(0, share, select);
    yield* asPart(share, 1, sortRows(rows, all.count, keys, locale));
    return rows;
  }
  const perRow = filters.reduce((sum, filter) => sum + filter.columns.length, keys.length);
  return { task, cells: store.table.size * perRow };
}
