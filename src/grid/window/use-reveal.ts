'use client';

import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import type { Layout } from './use-layout.js';
import { useLatest } from '../binding/use-latest.js';
import type { Records } from '../binding/use-records.js';
import type { Selection } from '../selection/use-selection.js';
import type { Arranged } from '../header/use-view.js';
import type { Window } from './use-window.js';

/** Scrolls to the active cell at the moments when a person would look for it. */
export function useReveal(
  { store }: Records,
  { applied }: Arranged,
  { active, moves, view }: Selection,
  window: Window,
  layout: Layout,
  hasFocus: boolean,
  isEditing: boolean,
): void {
  const isInBody = active.position >= 0;
  const latest = useLatest({
    afterMove() {
      if (isInBody) window.revealRow(active.position);
      layout.reveal(active.column);
    },
    afterQuery() {
      window.revealRow(isInBody ? active.position : view.positionOf(store.currentRowIn(view)));
    },
    // New data must not take an open editor out of sight.
    afterData() {
      if (isEditing) window.revealRow(active.position);
    },
    // A list of faults that opens under the rows must not cover the cell that it is about.
    afterResize() {
      if (isInBody && (hasFocus || store.marks.length)) window.revealRow(active.position);
    },
  });

  const isMeasured = window.width > 0;
  useBrowserLayoutEffect(() => {
    if (isMeasured) latest.current.afterMove();
  }, [latest, isMeasured, moves]);
  useBrowserLayoutEffect(() => {
    if (isMeasured) latest.current.afterQuery();
  }, [latest, isMeasured, applied]);
  useBrowserLayoutEffect(() => {
    if (isMeasured) latest.current.afterData();
  }, [latest, isMeasured, active.position]);
  useBrowserLayoutEffect(() => {
    if (isMeasured) latest.current.afterResize();
  }, [latest, isMeasured, window.rowsPerPage]);
}
