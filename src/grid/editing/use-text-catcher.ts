'use client';

import { useRef, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { useLatest } from '../binding/use-latest.js';
import { findActiveCell } from '../selection/use-focus.js';
import type { Selection } from '../selection/use-selection.js';
import { catchText, type Catcher } from './catch-text.js';
import type { Editing } from './use-editing.js';

/** Text that an IME composes on the active cell becomes its draft. */
export function useTextCatcher(
  gridRef: RefObject<HTMLElement | null>,
  selection: Selection,
  editing: Editing,
  isWaiting: boolean,
): void {
  const latest = useLatest({ selection, editing });
  const attached = useRef<Catcher>(undefined);
  const isInCell = !!editing.draft?.readCell;

  // It goes by the element, since new data may give the row another place in mid-syllable.
  useBrowserLayoutEffect(() => {
    const cell =
      ((isWaiting || isInCell) && findActiveCell(gridRef.current, selection)) || undefined;
    const old = attached.current;
    // Firefox empties a composition before it commits a Korean syllable, and an empty catcher stays.
    if (old?.cell === cell && (isInCell || old?.isEmpty() !== false)) return;
    old?.detach();
    attached.current = undefined;
    // The cell was rendered anew, and what had gathered in it is left only in the draft.
    if (isInCell) editing.openEditor();
    if (isInCell || !cell) return;

    const take = (text: string | (() => string)): void => {
      const { selection: now, editing: editor } = latest.current;
      editor.compose(now.active, text);
      now.reveal();
    };
    attached.current = catchText(cell, { onStart: take, onFinished: take });
  });
  useBrowserLayoutEffect(
    () => () => {
      attached.current?.detach();
      attached.current = undefined;
    },
    [],
  );
}
