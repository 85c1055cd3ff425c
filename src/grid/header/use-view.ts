'use client';

import { useEffect, useMemo, useState } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { createView, type View } from '../../rows/table.js';
import { runAtOnce, runInSlices, type Task } from '../../rows/task.js';
import { isEcho } from '../../records/edits/echo.js';
import { NO_QUERY } from '../../records/query/conditions.js';
import { planQuery } from '../../records/query/plan.js';
import type { RowQuery } from '../../records/query/types.js';
import type { Store } from '../../records/store.js';
import type { Records } from '../binding/use-records.js';
import { useDemand } from '../binding/use-store.js';

/** Up to this many cells, sorting and filtering happen within the render. */
const QUICK_CELLS = 5000;

interface Arrangement {
  readonly inputs: readonly unknown[];
  readonly store: Store;
  readonly order?: Uint32Array | undefined;
  /** The query that `order` answers. */
  readonly applied: RowQuery;
  /** The query that it is yet to answer, with the work for that. */
  readonly pending?: { readonly query: RowQuery; readonly task: () => Task<Uint32Array> };
  readonly error?: unknown;
}

export interface Arranged {
  /** The rows of the table in order; none where they stay as they are. */
  readonly base: View | undefined;
  readonly order: Uint32Array | undefined;
  /** The query that the rows on show answer. */
  readonly applied: RowQuery;
  readonly isPending: boolean;
  /** How far a pending query is, once all rows are there. */
  readonly progress: number;
  readonly error: unknown;
}

/** Sorts and filters. Long work runs in slices, and a newer query cancels it. A source does its own. */
export function useView(records: Records, query: RowQuery, locale: string | undefined): Arranged {
  const { store, columns } = records;
  const { table, isComplete, pager } = store;
  // Neither an edit nor columns that are written anew in each render move the rows.
  const shape = JSON.stringify(columns.map(({ key, filterable }) => [key, filterable]));
  const inputs = [store, isComplete, query, shape, locale];

  const start = (old?: Arrangement): Arrangement => {
    const plan = !pager && planQuery(store.edited, columns, query, locale);
    const base = { inputs, store, applied: query };
    if (!plan) return base;
    // For an app that stores each edit, too, the row must not leave from under the next key.
    if (old?.order && !old.pending && !old.error) {
      const isOnlyNewData = old.inputs.every((was, at) => was === old.store || was === inputs[at]);
      if (isOnlyNewData && isEcho(store, old.store)) return { ...base, order: old.order };
    }
    const pending = { query, task: plan.task };
    // Part of a result in order would pass for the whole.
    if (!isComplete) return { ...base, pending, applied: NO_QUERY };
    if (plan.cells <= QUICK_CELLS) return { ...base, order: runAtOnce(plan.task()) };

    // The old order stays up meanwhile, so that the scroll position and an open editor do too.
    if (old?.store === store) return { ...base, pending, order: old.order, applied: old.applied };
    const kept = old?.order ?? new Uint32Array();
    const hasShrunk = table.size < (old?.store.table.size ?? 0);
    return { ...base, pending, order: hasShrunk ? kept.filter((row) => row < table.size) : kept };
  };

  const [last, setArrangement] = useState(start);
  const isStale = inputs.some((input, at) => input !== last.inputs[at]);
  const arrangement = isStale ? start(last) : last;
  if (isStale) setArrangement(arrangement);
  const { order, applied, pending, error } = arrangement;

  const [progress, setProgress] = useState(0);
  useDemand(store, 0, pending ? Infinity : 0);
  useBrowserLayoutEffect(() => {
    pager?.setQuery(query);
  }, [pager, query]);
  useEffect(() => {
    if (!pending || !isComplete) return undefined;
    const controller = new AbortController();
    const settle = (result: Partial<Arrangement>): void => {
      setArrangement((now) => {
        const { pending: awaited, ...rest } = now;
        return awaited === pending ? { ...rest, ...result } : now;
      });
    };
    runInSlices(pending.task(), controller.signal, setProgress).then(
      (rows) => {
        settle({ order: rows, applied: pending.query });
      },
      (cause: unknown) => {
        if (!controller.signal.aborted) settle({ error: cause });
      },
    );
    return () => {
      controller.abort();
    };
  }, [pending, isComplete]);

  const base = useMemo(
    () => (order && table.size ? createView(table, order) : undefined),
    [table, order],
  );
  useBrowserLayoutEffect(() => {
    store.arrange(base);
  }, [store, base]);
  useBrowserLayoutEffect(
    () => () => {
      store.arrange(undefined);
    },
    [store],
  );

  if (!pager) return { base, order, applied, isPending: !!pending, progress, error };
  const isPending = pager.applied !== query && !pager.error;
  return { base, order, applied: pager.applied ?? NO_QUERY, isPending, progress, error };
}
