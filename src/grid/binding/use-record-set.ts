'use client';

import { useMemo, useReducer, useRef } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import type { RecordSetOptions } from '../../records/create-records.js';
import type { RecordSet } from '../../records/record-set.js';
import { takeSnapshot } from '../../records/snapshot.js';
import type { GridData, Store } from '../../records/store.js';
import { useStore } from './use-store.js';

const MAX_CHANGES_IN_A_ROW = 10;

/**
 * Holds rows with their unsaved changes, errors and current row. Pass the result as `data` to a
 * `ResultGrid` and a `RecordForm` that work together. `data` must be the same object between
 * renders, since another one is new data.
 */
export function useRecordSet(data: GridData, { rowKey }: RecordSetOptions = {}): RecordSet {
  const store = useStore(data, rowKey);
  useSteadyCheck(store);
  const { version } = store.session;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for the store's state
  return useMemo(() => takeSnapshot(store), [store, version]);
}

/**
 * Data that is built in each render would lose every edit without a word, or fetch without end.
 * Rendering once more after new data brings that to light at once.
 */
function useSteadyCheck(store: Store): void {
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  const seen = useRef({ store: undefined as Store | undefined, changes: 0 });
  useBrowserLayoutEffect(() => {
    const isNew =
      store !== seen.current.store && (store.table.size > 0 || !!(store.reader ?? store.pager));
    seen.current = { store, changes: isNew ? seen.current.changes + 1 : 0 };
    if (seen.current.changes > MAX_CHANGES_IN_A_ROW) {
      throw new Error('useRecordSet got new data in each render. Keep it in state or in useMemo.');
    }
    if (isNew) renderAgain();
  });
}
