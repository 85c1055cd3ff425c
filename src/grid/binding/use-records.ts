'use client';

import { useEffect, useMemo, useRef, useState } from 'react';
import { useLanguage } from '../../react/locale.js';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { resolveColumns } from '../../records/columns/columns.js';
import { workOf } from '../../records/edits/changes.js';
import { enter, type Outcome } from '../../records/edits/enter.js';
import type { Direction } from '../../records/edits/history.js';
import type { Entry } from '../../records/edits/judge.js';
import { deleteRows } from '../../records/edits/rows.js';
import { travel } from '../../records/edits/undo.js';
import type { RowId } from '../../records/keys/known-rows.js';
import { toMessages, type RecordMessages } from '../../records/messages.js';
import type { OpenDraft } from '../../records/session.js';
import type { Store } from '../../records/store.js';
import type { CellEdit } from '../../rows/edits.js';
import type { GridColumn, RecordProps, ShownColumn } from '../types.js';
import { useLatest } from './use-latest.js';

/** A cell that a notice is about. */
export interface NoticeItem {
  readonly row: RowId | undefined;
  readonly key?: string | undefined;
  readonly message: string;
  /** Where on show it was meant to go, for text that fell outside the rows. */
  readonly position?: number;
  /** The text that was refused. */
  readonly text?: string;
}

/** What the last action did. A problem stays until it is dismissed, or until a save or a discard. */
export interface Notice {
  readonly text: string;
  readonly isProblem: boolean;
  readonly items?: readonly NoticeItem[];
}

/** What the parts of a grid or a form work on. */
export interface Records {
  readonly store: Store;
  /** All of them, also those that are hidden. */
  readonly columns: readonly ShownColumn[];
  /** With the columns of blocks that arrived after this render. */
  readonly columnsNow: () => readonly ShownColumn[];
  readonly messages: RecordMessages;
  readonly notice: Notice | undefined;
  readonly notify: (notice: Notice | undefined) => void;
  /** Tells the app of a step. */
  readonly report: (edits: CellEdit[]) => void;
  readonly enter: (entries: readonly Entry[], adding?: readonly RowId[]) => Outcome;
  readonly remove: (rows: readonly RowId[]) => void;
  readonly travel: (direction: Direction) => void;
}

function useNotice({ session }: Store): [Notice | undefined, Records['notify']] {
  const [last, setLast] = useState<{ notice: Notice; round: number }>();
  const roundNow = (): number => session.discards + session.saves;
  return [
    last?.round === roundNow() ? last.notice : undefined,
    (notice) => {
      setLast(notice && { notice, round: roundNow() });
    },
  ];
}

export function useRecords(store: Store, props: RecordProps): Records {
  const { session, table } = store;
  const given = props.columns ?? store.pager?.description?.columns;
  const columns = useMemo(
    () => resolveColumns<GridColumn>(given, table.keys, props.locale),
    [given, table.keys, props.locale],
  );
  const { locale } = useLanguage();
  const messages = useMemo(() => toMessages(locale, props.messages), [locale, props.messages]);
  const [notice, notify] = useNotice(store);

  useBrowserLayoutEffect(() => {
    const front = { columns, messages };
    session.fronts.add(front);
    return () => void session.fronts.delete(front);
  }, [session, columns, messages]);

  const latest = useLatest(props);
  const reported = useRef(-1);
  useEffect(() => {
    const row = store.currentRow;
    if (row !== reported.current) latest.current.onCurrentRowChange?.(row);
    reported.current = row;
  });

  const report: Records['report'] = (edits) => {
    const { onEdit, onChanges } = latest.current;
    if (edits.length) onEdit?.(edits);
    onChanges?.(workOf(session.current).changes);
  };
  return {
    store,
    columns,
    columnsNow: () => (given ? columns : resolveColumns<GridColumn>(undefined, store.table.keys)),
    messages,
    notice,
    notify,
    report,
    enter: (entries, adding) =>
      enter(session.current, entries, { messages, adding, onStep: report }),
    remove(rows) {
      const count = rows.filter((row) => store.log.exists(row)).length;
      if (!count) return;
      const row = deleteRows(store, rows);
      if (row === undefined) report([]);
      notify(
        row === undefined
          ? { text: messages.deleted(count), isProblem: false }
          : {
              text: messages.deleted(0),
              isProblem: true,
              items: [{ row, message: messages.noKey }],
            },
      );
    },
    travel(direction) {
      if (!session.history.can(direction) && !session.held.size) return;
      const { edits, left } = travel(store, direction);
      const isOutdated =
        !notice?.isProblem || notice.items?.some(({ row = 0 }) => !store.log.exists(row));
      if (left) notify({ text: messages.notUndone(left), isProblem: true });
      else if (isOutdated) notify(undefined);
      report(edits);
    },
  };
}

/** Lets the rows know of a component's draft, so that a save can take it in. */
export function useOpenDraft({ session }: Store, draft: OpenDraft | undefined): void {
  const latest = useLatest(draft);
  const { row, isInvalid = false, isChanged = false } = draft ?? {};
  useBrowserLayoutEffect(() => {
    if (row === undefined) return undefined;
    session.setDraft(latest, {
      row,
      isInvalid,
      isChanged,
      finish: () => latest.current?.finish() ?? true,
    });
    return () => {
      session.setDraft(latest, undefined);
    };
  }, [session, latest, row, isInvalid, isChanged]);
}
