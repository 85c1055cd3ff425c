'use client';

import { useRef, useState, type ReactElement, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { filterOf } from '../../records/query/conditions.js';
import { useLatest } from '../binding/use-latest.js';
import type { Records } from '../binding/use-records.js';
import { isForIme } from '../editing/typing.js';
import { Button } from '../frame/button.js';
import { Popup } from '../frame/popup.js';
import type { ShownColumn } from '../types.js';
import { Check, FilterFields } from './filter-fields.js';
import type { Arranging } from './use-grid-state.js';
import type { Querying } from './use-query.js';

interface ColumnMenuProps {
  gridRef: RefObject<HTMLElement | null>;
  records: Records;
  column: ShownColumn;
  arranging: Arranging;
  querying: Querying;
  /** `isByKey` asks for the focus back. */
  onClose: (isByKey: boolean) => void;
}

/** Sort, filter and the layout of the columns, under a heading. */
export function ColumnMenu({
  gridRef,
  records,
  column,
  arranging,
  querying,
  onClose,
}: ColumnMenuProps): ReactElement {
  const { messages } = records;
  const { state, update, ordered, visible } = arranging;
  const { key, header, sortable = true, filterable = true } = column;
  const ref = useRef<HTMLDivElement>(null);
  const [anchor, setAnchor] = useState<Element>();
  const position = visible.indexOf(column);
  useBrowserLayoutEffect(() => {
    setAnchor(
      gridRef.current?.querySelector(`[role=columnheader][aria-colindex="${position + 1}"]`) ??
        undefined,
    );
  }, [gridRef, position]);

  const close = useLatest(onClose);
  useBrowserLayoutEffect(() => {
    const menu = ref.current;
    menu?.querySelector('button')?.focus({ preventScroll: true });
    const onPress = (event: Event): void => {
      const isOwn = event
        .composedPath()
        .some(
          (node) =>
            node === menu?.parentNode ||
            (node instanceof Element && node.matches('.mw-grid-menu-button[data-open]')),
        );
      if (!isOwn) close.current(false);
    };
    menu?.ownerDocument.addEventListener('pointerdown', onPress, true);
    return () => menu?.ownerDocument.removeEventListener('pointerdown', onPress, true);
  }, [close]);

  const sortButton = (direction: 'ascending' | 'descending'): ReactElement => {
    const isOn = state.sort.some((entry) => entry.key === key && entry.direction === direction);
    const sort = isOn ? state.sort.filter((entry) => entry.key !== key) : [{ key, direction }];
    return (
      <Button
        label={messages[direction]}
        aria-pressed={isOn}
        onClick={() => {
          querying.setQuery({ sort });
          onClose(true);
        }}
      />
    );
  };
  const moveButton = (label: string, step: number): ReactElement => {
    const other = visible[position + step];
    const order = ordered.map((each) =>
      each === column ? (other?.key ?? key) : each === other ? key : each.key,
    );
    return (
      <Button
        label={label}
        isOff={!other || !other.pinned !== !column.pinned}
        onClick={() => {
          update({ order });
        }}
      />
    );
  };

  return (
    <Popup
      anchor={anchor}
      role="dialog"
      className="mw-grid-menu"
      tabIndex={-1}
      aria-label={messages.menu(header)}
      onKeyDown={(event) => {
        const isEnter = event.key === 'Enter' && event.target instanceof HTMLInputElement;
        if (isForIme(event) || (event.key !== 'Escape' && !isEnter)) return;
        // Neither a form nor a dialog around the grid is meant.
        event.preventDefault();
        event.stopPropagation();
        if (!isEnter || !ref.current?.querySelector('[aria-invalid=true]')) onClose(true);
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (
          relatedTarget &&
          !currentTarget.contains(relatedTarget) &&
          !anchor?.contains(relatedTarget)
        ) {
          onClose(false);
        }
      }}
    >
      <div ref={ref}>
        {sortable && (
          <div className="mw-grid-menu-row">
            {sortButton('ascending')}
            {sortButton('descending')}
          </div>
        )}
        {filterable && (
          <FilterFields
            records={records}
            column={column}
            filter={filterOf(state, key)}
            onChange={(part) => {
              querying.setFilter(key, part);
            }}
          />
        )}
        <div className="mw-grid-menu-row">
          {moveButton(messages.moveEarlier, -1)}
          {moveButton(messages.moveLater, 1)}
        </div>
        <fieldset>
          <legend>{messages.columns}</legend>
          <div className="mw-grid-checks">
            {ordered.map((each, at) => {
              const isShown = visible.includes(each);
              const others = state.hidden.filter((hidden) => hidden !== each.key);
              return (
                <Check
                  key={at}
                  label={each.header || each.key}
                  isOn={isShown}
                  isFixed={isShown && visible.length === 1}
                  onChange={() => {
                    update({ hidden: isShown ? [...others, each.key] : others });
                    if (each === column) onClose(true);
                  }}
                />
              );
            })}
          </div>
        </fieldset>
        <Button
          label={messages.resetColumns}
          onClick={() => {
            update({ order: [], hidden: [], widths: {} });
          }}
        />
      </div>
    </Popup>
  );
}
