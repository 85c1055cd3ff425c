'use client';

import { useState } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import type { Pointer } from '../../records/cursor.js';
import { filterOf, hidesRows, isFilterSet, NO_QUERY } from '../../records/query/conditions.js';
import type { ColumnFilter, GridSort, RowQuery } from '../../records/query/types.js';
import type { Records } from '../binding/use-records.js';
import { useSteady, type Arranging } from './use-grid-state.js';
import { useView, type Arranged } from './use-view.js';

export interface Querying extends Arranged {
  readonly query: RowQuery;
  /** True for the render before the filters give way to a row that they hide. */
  readonly isUncovering: boolean;
  /** Changes the query as a person does, who then looks at the top of the rows. */
  readonly setQuery: (part: Partial<RowQuery>) => void;
  readonly setFilter: (key: string, part: ColumnFilter) => void;
  /** Goes back to the query that the rows on show answer. */
  readonly cancel: () => void;
}

export const NO_FILTERS = { filters: {}, search: '' };

/** The sort after a click on a header: ascending, descending, then none. */
export function toggleSort(sort: RowQuery['sort'], key: string, isAdded: boolean): GridSort[] {
  const old = sort.find((entry) => entry.key === key);
  const next: GridSort[] =
    old?.direction === 'descending' ? [] : [{ key, direction: old ? 'descending' : 'ascending' }];
  if (!isAdded) return next;
  return old ? sort.flatMap((entry) => (entry === old ? next : entry)) : [...sort, ...next];
}

/** The sort and the filters, with the rows that answer them. */
export function useQuery(
  records: Records,
  { state, update }: Arranging,
  locale: string | undefined,
): Querying {
  const { store, columns } = records;
  const keys = columns.filter(({ filterable }) => filterable !== false).map(({ key }) => key);
  const query = useSteady<RowQuery>({
    sort: state.sort.filter((entry) => columns.some(({ key }) => key === entry.key)),
    filters: Object.fromEntries(
      keys
        .map((key) => [key, filterOf(state, key)] as const)
        .filter(([, filter]) => isFilterSet(filter)),
    ),
    search: state.search.trim(),
  });
  const arranged = useView(records, query, locale);

  // A row that the app points at must not stay behind a filter.
  const [seen, setSeen] = useState<Pointer>();
  const { pointer, awaited, id } = store.cursor;
  const row = awaited ?? store.indexOf(id);
  const isNew = !!pointer && pointer !== seen && store.has(row) && !arranged.isPending;
  const isUncovering =
    isNew && row < store.table.size && arranged.base?.positionOf(row) === -1 && hidesRows(query);
  useBrowserLayoutEffect(() => {
    if (isNew) setSeen(pointer);
    if (isUncovering) update(NO_FILTERS);
  });

  const setQuery: Querying['setQuery'] = (part) => {
    store.choose(undefined);
    update(part);
  };
  return {
    ...arranged,
    query,
    isUncovering,
    setQuery,
    setFilter(key, part) {
      setQuery({ filters: { ...state.filters, [key]: { ...filterOf(state, key), ...part } } });
    },
    cancel() {
      update(arranged.applied === query ? NO_QUERY : arranged.applied);
    },
  };
}
