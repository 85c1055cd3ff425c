'use client';

import {
  useImperativeHandle,
  useRef,
  useState,
  type CSSProperties,
  type ReactElement,
  type Ref,
} from 'react';
import { isActive } from '../dom/element.js';
import { flag } from '../input/flag.js';
import { takesEntries } from '../records/columns/columns.js';
import type { RowId } from '../records/keys/known-rows.js';
import { goTo } from '../records/snapshot.js';
import type { Store } from '../records/store.js';
import type { View } from '../rows/table.js';
import { useRecords } from './binding/use-records.js';
import { useDemand } from './binding/use-store.js';
import { Body } from './body/body.js';
import { Totals } from './body/totals.js';
import { useClipboard } from './clipboard/use-clipboard.js';
import { useEditing } from './editing/use-editing.js';
import { useTextCatcher } from './editing/use-text-catcher.js';
import { useExport } from './export/use-export.js';
import { Footer } from './frame/footer.js';
import { Alert, DataAlert, findUnknownColumn } from './frame/frame.js';
import { ProblemNotice, Problems } from './frame/problems.js';
import { hasSaveBar, RowButtons } from './frame/row-buttons.js';
import { SaveBar } from './frame/save-bar.js';
import { describeStatus } from './frame/status.js';
import { Toolbar } from './frame/toolbar.js';
import { ColumnMenu } from './header/column-menu.js';
import { Header } from './header/header.js';
import { useGridState } from './header/use-grid-state.js';
import { NO_FILTERS, useQuery } from './header/use-query.js';
import { handleKey } from './keyboard.js';
import { useFocus } from './selection/use-focus.js';
import { usePointer } from './selection/use-pointer.js';
import { useRowActions } from './selection/use-row-actions.js';
import { useSelection } from './selection/use-selection.js';
import type { ResultGridHandle, ResultGridProps } from './types.js';
import { rowsInView } from './window/rows-in-view.js';
import { useLayout } from './window/use-layout.js';
import { useReveal } from './window/use-reveal.js';
import { useWindow } from './window/use-window.js';

/** It has a height of its own, and gives way to one that the outer element is given. */
const PORT: CSSProperties = {
  position: 'relative',
  flex: '1 1 auto',
  height: '24rem',
  minHeight: 0,
};
const SCROLLER: CSSProperties = {
  position: 'absolute',
  inset: 0,
  overflow: 'auto',
  overflowAnchor: 'none',
  scrollBehavior: 'auto',
  isolation: 'isolate',
};
const PLACEHOLDER: CSSProperties = {
  position: 'absolute',
  inset: 0,
  display: 'grid',
  placeContent: 'center',
  pointerEvents: 'none',
};

interface GridProps extends ResultGridProps {
  store: Store;
  handle: Ref<ResultGridHandle>;
}

/** Room for the number of the last row. */
const gutterFor = (rows: number): number => 20 + 8 * Math.max(2, String(rows).length);

/** Joins the parts of a `ResultGrid`. */
export function Grid({ store, handle, ...props }: GridProps): ReactElement {
  const { locale, rowHeight = 36, loading = false, fileName = 'export.csv' } = props;
  if (!(rowHeight >= 1)) throw new RangeError('rowHeight is a number of pixels, such as 36.');
  const gridRef = useRef<HTMLDivElement>(null);
  const [menu, setMenu] = useState<string>();
  const [hasFilters, setHasFilters] = useState(props.defaultShowFilters ?? false);
  const headerRows = hasFilters ? 2 : 1;

  const records = useRecords(store, props);
  const { messages } = records;
  const arranging = useGridState(records.columns, props);
  const { state, visible: columns } = arranging;
  const querying = useQuery(records, arranging, locale);
  const { base, setQuery } = querying;

  const hasBlank =
    !!props.allowInsert && store.isComplete && !!store.data && !(loading && !store.table.size);
  // While new data is being filtered, the old order may lack the current row.
  const waiting =
    querying.isPending && !store.pager && store.known.indexOf(store.cursor.id ?? 0) >= 0
      ? store.cursor.id
      : undefined;
  const viewWith = (row: RowId | undefined = waiting): View =>
    rowsInView(store, base, row, hasBlank);
  const editing = useEditing(gridRef, records, columns, viewWith);
  const viewNow = (): View => viewWith(editing.place && editing.draft?.row);
  const view = viewNow();

  const totalRows = Number(columns.some(({ total }) => total));
  const window = useWindow(gridRef, view.count, rowHeight, (headerRows + totalRows) * rowHeight);
  const hasNumbers =
    props.rowNumbers ?? (props.allowInsert || props.allowDelete || !!props.onSelectedRowsChange);
  const layout = useLayout(store.table, arranging, window, hasNumbers ? gutterFor(view.count) : 0);
  const { rowsPerPage } = window;
  const firstRow = store.pager ? Math.max(0, view.rowAt(window.first)) : 0;
  useDemand(
    store,
    firstRow,
    firstRow +
      (store.pager ? window.end - window.first : window.end) +
      rowsPerPage +
      store.extras.deleted.length,
  );

  const selection = useSelection(
    records,
    querying,
    viewNow,
    columns,
    { headerRows, rowsPerPage },
    editing.place,
  );
  const { active } = selection;
  const focus = useFocus(gridRef, selection, querying.isUncovering);
  const pointer = usePointer(selection, editing, focus.take);
  const arrangement = [
    store,
    querying.order,
    querying.query,
    store.pager?.edition,
    store.extras.deletions,
  ];
  const ranges = useClipboard(gridRef, records, selection, editing, props, arrangement);
  const rowActions = useRowActions(records, selection, editing, props, focus.take);
  const exporter = useExport(records, querying, columns, props);

  const activeColumn = columns[active.column];
  const isAstray = editing.run.isAstray || selection.isDisplaced;
  const isWaiting =
    focus.hasFocus && !isAstray && !editing.draft && !pointer.isTouch && !!activeColumn;
  useTextCatcher(
    gridRef,
    selection,
    editing,
    isWaiting && store.canEdit(activeColumn, view.rowAt(active.position)),
  );
  useReveal(records, querying, selection, window, layout, focus.hasFocus, !!editing.draft);

  useImperativeHandle(handle, () => ({
    focus: focus.take,
    goTo(row, key) {
      goTo(store, row, key);
    },
    toCsvBlob: () => exporter.toBlob('csv'),
    downloadCsv: (name = fileName) => exporter.download('csv', name),
  }));

  const error = props.error || store.error || querying.error || findUnknownColumn(records);
  const status = describeStatus(records, querying, exporter.work, loading, !!error);
  const slots = layout.slotsWith(active.column);
  const parts = { records, selection, editing, layout, slots, rowHeight };
  const menuColumn = columns.find(({ key }) => key === menu);
  // The search and the row of filters show their own texts, while a menu's filter is out of sight.
  const hasUnseenFilter = Object.entries(querying.query.filters).some(
    ([key, { text, ...rest }]) =>
      (text && !(hasFilters && columns.some((column) => column.key === key))) ||
      Object.keys(rest).length,
  );
  return (
    <>
      {props.toolbar !== false && (
        <Toolbar
          messages={messages}
          search={state.search}
          onSearch={(search) => {
            setQuery({ search });
          }}
          hasFilters={hasFilters}
          onToggleFilters={() => {
            const entries = Object.entries(state.filters);
            // Text that cannot be seen must not go on hiding rows.
            if (hasFilters && entries.length) {
              setQuery({
                filters: Object.fromEntries(
                  entries.map(([key, filter]) => [key, { ...filter, text: undefined }]),
                ),
              });
            }
            setHasFilters(!hasFilters);
          }}
          onExport={() => void exporter.download('csv', fileName)}
          onExportXlsx={
            props.xlsx &&
            (() => void exporter.download('xlsx', fileName.replace(/(\.csv)?$/i, '.xlsx')))
          }
        >
          {props.actions}
          <RowButtons records={records} props={props} {...rowActions} />
        </Toolbar>
      )}
      <DataAlert records={records} error={error} />
      <Alert error={store.error && querying.isPending && messages.needsAllRows} />
      <div className="mw-grid-port" style={PORT}>
        <div
          ref={gridRef}
          role="grid"
          style={{ ...SCROLLER, scrollPaddingTop: headerRows * rowHeight }}
          // Some browsers make a scrolling element a tab stop of its own.
          tabIndex={-1}
          aria-label={props['aria-label']}
          aria-labelledby={props['aria-labelledby']}
          aria-rowcount={store.isComplete ? view.count + headerRows + totalRows : -1}
          aria-colcount={columns.length}
          aria-multiselectable
          aria-busy={loading || (querying.isPending && !store.error) || undefined}
          data-scrolled={flag(window.left)}
          data-editable={flag(columns.some(takesEntries))}
          onKeyDown={(event) => {
            if (!records.notice?.isProblem) records.notify(undefined);
            handleKey(event, {
              ...parts,
              ranges,
              entersRows: !!props.allowInsert,
              deleteRows: props.allowDelete ? rowActions.onDelete : undefined,
            });
          }}
          {...focus.handlers}
          {...pointer.handlers}
          onBlur={(event) => {
            focus.handlers.onBlur?.(event);
            const { currentTarget, target, relatedTarget } = event;
            if (isActive(target) || currentTarget.contains(relatedTarget)) return;
            if (editing.draft?.readCell) editing.finish();
            if (relatedTarget) editing.run.end();
          }}
        >
          {columns.length > 0 && (
            <div
              role="presentation"
              style={{ width: layout.totalWidth, minWidth: '100%', lineHeight: `${rowHeight}px` }}
            >
              <Header {...parts} state={state} querying={querying} menu={menu} setMenu={setMenu} />
              {view.count > 0 && <Body {...parts} window={window} />}
              {totalRows > 0 && (
                <Totals {...parts} arranged={querying} rowIndex={view.count + headerRows + 1} />
              )}
            </div>
          )}
        </div>
        {status.placeholder && (
          <div className="mw-grid-placeholder" style={PLACEHOLDER}>
            {status.placeholder}
          </div>
        )}
      </div>
      {menuColumn && (
        <ColumnMenu
          key={menu}
          gridRef={gridRef}
          records={records}
          column={menuColumn}
          arranging={arranging}
          querying={querying}
          onClose={(isByKey) => {
            setMenu(undefined);
            if (isByKey) focus.take();
          }}
        />
      )}
      <Problems records={records} onVisit={focus.take} listsFaults />
      <ProblemNotice records={records} onVisit={focus.take} />
      <Footer
        records={records}
        status={status}
        onClearFilters={
          hasUnseenFilter
            ? () => {
                setQuery(NO_FILTERS);
                focus.take();
              }
            : undefined
        }
      >
        {hasSaveBar(records, props) && <SaveBar records={records} onSave={props.onSave} />}
      </Footer>
    </>
  );
}
