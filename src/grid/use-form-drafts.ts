'use client';

import { useState } from 'react';
import type { Column } from './columns.js';
import { toEditable } from './draft.js';
import { judge } from './judge.js';
import type { Store } from './store.js';
import { useInvalidDraft, type Records } from './use-records.js';

interface FieldDraft {
  readonly text: string;
  /** Why it was last refused. */
  readonly problem?: string;
}

interface Drafts {
  readonly store: Store;
  readonly discards: number;
  readonly row: number;
  readonly fields: ReadonlyMap<string, FieldDraft>;
}

export interface FormDrafts {
  /** The row on show: the current one, unless a draft holds the form on another. */
  readonly row: number;
  readonly fields: ReadonlyMap<string, FieldDraft>;
  /** Says that a draft was dropped, because new data took its row away. */
  readonly loss: string | undefined;
  readonly set: (key: string, draft: FieldDraft | undefined) => void;
  /** Turns the drafts of these columns into edits. False if one was refused. */
  readonly finish: (columns: readonly Column[]) => boolean;
}

const NONE: ReadonlyMap<string, FieldDraft> = new Map();

/** The texts of a form that are not yet edits. */
export function useFormDrafts(records: Records): FormDrafts {
  const { store, messages } = records;
  const { discards } = store;
  const [drafts, setDrafts] = useState<Drafts>();
  const [loss, setLoss] = useState<string>();

  if (drafts?.store === store) {
    if (drafts.discards !== discards) setDrafts(undefined);
  } else if (drafts && store.hasRowOf(drafts.store, drafts.row)) {
    setDrafts({ ...drafts, store, discards });
  } else if (drafts) {
    setDrafts(undefined);
    setLoss(messages.draftLost(Array.from(drafts.fields.values(), ({ text }) => text).join(', ')));
  }
  const { row = store.currentRow, fields = NONE } = drafts ?? {};
  useInvalidDraft(
    store,
    [...fields.values()].some(({ problem }) => problem),
  );

  const set: FormDrafts['set'] = (key, draft) => {
    setLoss(undefined);
    setDrafts((old) => {
      const next = new Map(old?.fields);
      if (draft) next.set(key, draft);
      else next.delete(key);
      return next.size ? { store, discards, row, fields: next } : undefined;
    });
  };

  const finishOne = (column: Column): boolean => {
    const { key } = column;
    const draft = fields.get(key);
    if (!draft) return true;
    const text = toEditable(column, store.read(row, key)).restore(draft.text);
    const { change, refusal } = judge(store, row, column, text, messages);
    set(key, refusal ? { text: draft.text, problem: refusal } : undefined);
    if (change) records.commit([change]);
    return !refusal;
  };

  return { row, fields, loss, set, finish: (columns) => columns.map(finishOne).every(Boolean) };
}
