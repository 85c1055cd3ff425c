'use client';

import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { historyShortcut } from '../../dom/shortcut.js';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { hasValues } from '../../records/columns/columns.js';
import { insertRows } from '../../records/edits/rows.js';
import type { Store } from '../../records/store.js';
import { useRecords } from '../binding/use-records.js';
import { useDemand, useStore } from '../binding/use-store.js';
import { useRun } from '../editing/use-run.js';
import { Button } from '../frame/button.js';
import { Alert, DataAlert, findUnknownColumn, Frame } from '../frame/frame.js';
import { ProblemNotice, Problems } from '../frame/problems.js';
import { hasSaveBar, RowButtons } from '../frame/row-buttons.js';
import { SaveBar } from '../frame/save-bar.js';
import type { RecordProps } from '../types.js';
import { Field } from './field.js';
import { useFormDrafts } from './use-form-drafts.js';
import { useStrayKeys } from './use-stray-keys.js';

export type RecordFormProps = RecordProps;

const FIRST_CONTROL = '.mw-record-fields :is(input, select, textarea):not([readonly], :disabled)';

/** One row as masked fields, with buttons to move through the rows. */
export function RecordForm(props: RecordFormProps): ReactElement {
  const store = useStore(props.data, props.rowKey);
  return (
    <Frame name="mw-record" props={props}>
      <Form {...props} store={store} />
    </Frame>
  );
}

function Form({ store, ...props }: RecordFormProps & { store: Store }): ReactElement {
  const records = useRecords(store, props);
  const { columns, messages, notice } = records;
  const run = useRun(records);
  const drafts = useFormDrafts(records, run);
  const group = useRef<HTMLDivElement>(null);
  const { row } = drafts;
  const { view, isComplete, table, session } = store;
  const position = view.positionOf(row);

  // A grid over the same rows has the lists of problems, and the buttons that save to a source.
  const isAlone = !session.grids;
  const [wantsFocus, setWantsFocus] = useState<object>();
  useBrowserLayoutEffect(() => {
    if (wantsFocus) group.current?.querySelector<HTMLElement>(FIRST_CONTROL)?.focus();
  }, [wantsFocus]);

  const strays = useStrayKeys(records, run, row, drafts.fields.size > 0);

  // The last row of a result that is still arriving is known only at its end.
  const [seeksEnd, setSeeksEnd] = useState<Store>();
  const isSeeking = seeksEnd === store && !isComplete && !store.error;
  useDemand(
    store,
    isSeeking ? table.size - 1 : row - 1,
    isSeeking ? Infinity : Math.max(row, position) + 2,
  );
  useBrowserLayoutEffect(() => {
    if (seeksEnd !== store || isSeeking) return;
    setSeeksEnd(undefined);
    if (isComplete && view.count) store.pointAt({ awaited: view.rowAt(view.count - 1) });
  });

  const leave = (): boolean => {
    if (drafts.finish(columns)) return true;
    group.current?.querySelector<HTMLElement>('[data-draft]')?.focus();
    return false;
  };
  const go = (target: number): void => {
    if (!leave()) return;
    const isToEnd = target === Infinity;
    setSeeksEnd(isToEnd ? store : undefined);
    if (isToEnd || target < 0 || target >= view.count) return;
    store.choose(view.rowAt(target), target);
    store.pointAt({ awaited: view.rowAt(target) });
  };
  const button = (label: string, target: number, isOff: boolean): ReactElement => (
    <Button
      label={label}
      isOff={isOff}
      onClick={() => {
        strays.unlock();
        go(target);
      }}
    />
  );
  const onInsert = (): void => {
    const [id] = leave() ? insertRows(store, [{}]) : [];
    if (id === undefined) return;
    strays.unlock();
    store.pointAt({ id });
    records.report([]);
    setWantsFocus({});
  };
  const onDelete = (): void => {
    const id = store.idAt(row);
    if (id === undefined) return;
    for (const key of drafts.fields.keys()) drafts.set(key, undefined);
    store.choose(row, position);
    records.remove([id]);
  };
  // While a field has a draft, these keys are for its text.
  const onKeyDownCapture = (event: KeyboardEvent): void => {
    const direction = historyShortcut(event.nativeEvent);
    if (!direction || drafts.fields.size || !session.history.can(direction)) return;
    event.preventDefault();
    event.stopPropagation();
    records.travel(direction);
  };

  const error = props.error || store.error || findUnknownColumn(records);
  const isLoading =
    !!props.loading ||
    (row >= 0 && !store.has(row)) ||
    (!isComplete && !store.error && !table.size);
  let status = isLoading ? messages.loading : '';
  if (isSeeking) status = messages.loadingAll(table.size);
  else if (position >= 0) status = messages.position(position + 1, view.count, isComplete);
  else if (!isLoading && !error && row < 0) {
    status = store.arranged ? messages.noMatches : messages.empty;
  }

  const shown = columns.filter((column) => hasValues(column, table.keys));
  const errors = row < 0 ? [] : store.marks.filter((mark) => store.indexOf(mark.row) === row);
  const unplaced = errors.filter(({ key }) => !shown.some((column) => column.key === key));
  const isAtEnd = position >= view.count - 1;
  const onVisit = (): void => {
    strays.unlock();
    setWantsFocus({});
  };
  const hasBar = !!props.onSave || (isAlone && hasSaveBar(records, props));
  return (
    <div
      ref={group}
      role="group"
      aria-label={props['aria-label']}
      aria-labelledby={props['aria-labelledby']}
      aria-busy={isLoading || undefined}
      onKeyDownCapture={onKeyDownCapture}
    >
      <div className="mw-record-navigation">
        {button(messages.first, 0, position <= 0)}
        {button(messages.previous, position - 1, position <= 0)}{' '}
        <span role="status" dir="auto">
          {status}
        </span>{' '}
        {button(messages.next, position + 1, isAtEnd)}
        {button(messages.last, Infinity, isAtEnd && (isComplete || !!store.error))}
      </div>
      <DataAlert records={records} error={error} />
      <Alert error={unplaced.map(({ message }) => message).join(' ')} />
      <div className="mw-record-fields" {...strays.handlers}>
        {row >= 0 &&
          shown.map((column, at) => (
            <Field
              key={at}
              records={records}
              drafts={drafts}
              column={column}
              isLocked={strays.isLocked}
              error={errors.find(({ key }) => key === column.key)?.message}
              onPage={(step) => {
                go(position + step);
              }}
            />
          ))}
      </div>
      {isAlone && (
        <Problems
          records={records}
          onVisit={onVisit}
          listsFaults={
            store.marks.length + session.held.size > errors.length ||
            store.log.typeOf(store.peek(row) ?? 0) === 'delete'
          }
        />
      )}
      <ProblemNotice records={records} onVisit={onVisit} />
      {(props.allowInsert || props.allowDelete || hasBar) && (
        <div className="mw-record-actions">
          <RowButtons
            records={records}
            props={props}
            count={Number(store.has(row) && !store.isDisplacedIn(view))}
            onInsert={onInsert}
            onDelete={onDelete}
          />
          <span role="status">{notice?.isProblem === false && notice.text}</span>
          {hasBar && <SaveBar records={records} onSave={props.onSave} />}
        </div>
      )}
    </div>
  );
}
