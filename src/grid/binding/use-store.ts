'use client';

import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { internalsOf } from '../../rows/iterator.js';
import { isIterator } from '../../rows/table.js';
import type { RowKey } from '../../records/edits/types.js';
import { storesBehind } from '../../records/snapshot.js';
import { Store, type GridData } from '../../records/store.js';

/** A new iterator over the same hash is no new data. */
function isSameData(a: GridData, b: GridData): boolean {
  if (!isIterator(a) || !isIterator(b)) return a === b;
  const [first, second] = [internalsOf(a), internalsOf(b)];
  return first.data === second.data && first.isReversed === second.isReversed;
}

/** Hands a component's store on from one piece of data to the next. */
class Owner {
  #store: Store | undefined;
  #inUse: Store | undefined;

  storeFor(data: GridData, rowKey: RowKey | undefined): Store {
    const store = this.#store;
    return store && isSameData(store.data, data) ? store : new Store(data, rowKey, store);
  }

  accept(store: Store): void {
    this.#store = store.session.current = store;
  }

  /** Returns the clean-up. StrictMode runs it and comes straight back, which must close nothing. */
  hold(store: Store): () => void {
    this.#inUse = store;
    return () => {
      this.#inUse = undefined;
      queueMicrotask(() => {
        if (this.#inUse !== store) (store.reader ?? store.pager)?.close();
      });
    };
  }
}

/** The store for `data`: a shared one, or the component's own. Its changes cause a render. */
export function useStore(data: GridData, rowKey: RowKey | undefined, isGrid = false): Store {
  const shared = data ? storesBehind.get(data) : undefined;
  const ownData = shared ? undefined : data;
  const [owner] = useState(() => new Owner());
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a key that is written inline is no new data
  const own = useMemo(() => owner.storeFor(ownData, rowKey), [owner, ownData]);
  useBrowserLayoutEffect(() => {
    owner.accept(own);
  }, [owner, own]);
  useEffect(() => owner.hold(own), [owner, own]);

  const store = shared ?? own;
  const { subscribe, getVersion } = store.session;
  useSyncExternalStore(subscribe, getVersion, getVersion);
  useBrowserLayoutEffect(() => {
    if (!shared) store.setKey(rowKey);
    else if (rowKey) store.session.rowKey = rowKey;
    store.fixCursor();
  });
  const beside = isGrid ? shared?.session : undefined;
  useBrowserLayoutEffect(() => beside?.countGrid(), [beside]);
  const row = store.cursor.awaited ?? Math.max(0, store.pager ? store.currentRow : 0);
  useDemand(store, row, row + 1);
  return store;
}

/** Has the rows of a range read, where they are still arriving or come from a source. */
export function useDemand(store: Store, from: number, to: number): void {
  const isDue = !!(store.reader ?? store.pager) && from < to;
  useEffect(() => {
    if (!isDue) return undefined;
    const controller = new AbortController();
    void store.demand(from, to, controller.signal);
    return () => {
      controller.abort();
    };
  }, [store, isDue, from, to]);
}
