'use client';

import { useState } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { tokensIn } from '../../records/keys/row-key.js';
import type { Store } from '../../records/store.js';

function namesOf(store: Store, rows: readonly number[]): string[] {
  const { table, rowKey } = store;
  const tokenAt = rowKey ? tokensIn(table, rowKey) : undefined;
  const names = new Set<string>();
  for (const row of rows) {
    const own = row >= table.size ? `id ${store.peek(row) ?? row}` : `key ${tokenAt?.(row) ?? ''}`;
    names.add(own === 'key ' || names.has(own) ? `at ${row}` : own);
  }
  return [...names];
}

/** The keys of the last render, in their order, by the name of their row. */
class RowKeys {
  #last = new Map<string, string>();

  /**
   * React moves an element that others have overtaken, and a move ends an IME's composition. So the
   * rows that overtake the active one get new keys, and new elements.
   */
  for(names: readonly string[], activeAt: number): string[] {
    const order = [...this.#last.keys()];
    const wasAt = order.indexOf(names[activeAt] ?? '');
    return names.map((name, at) => {
      const key = this.#last.get(name) ?? `0 ${name}`;
      const hasOvertaken = wasAt >= 0 && at < activeAt && order.indexOf(name) > wasAt;
      return hasOvertaken ? `${parseInt(key) + 1} ${name}` : key;
    });
  }

  accept(names: readonly string[], keys: readonly string[]): void {
    this.#last = new Map(names.map((name, at) => [name, keys[at] ?? name]));
  }
}

/** React keys that stay with their rows through new data, and so keep focus and caret alive. */
export function useRowKeys(store: Store, rows: readonly number[], activeAt: number): string[] {
  const [rowKeys] = useState(() => new RowKeys());
  const names = namesOf(store, rows);
  const keys = rowKeys.for(names, activeAt);
  useBrowserLayoutEffect(() => {
    rowKeys.accept(names, keys);
  });
  return keys;
}
