'use client';

import { useRef, useState, type DOMAttributes, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { isSamePlace } from './selection.js';
import { placeOf } from './use-pointer.js';
import type { Selection } from './use-selection.js';

const INPUTS =
  '.mw-grid-editor, .mw-grid-filter > input, .mw-grid-own-editor :is(input, select, textarea, button, [tabindex])';

interface Focus {
  readonly handlers: DOMAttributes<HTMLElement>;
  readonly hasFocus: boolean;
  /** Brings the focus to the active cell, with the next render. */
  readonly take: () => void;
}

export function findActiveCell(
  grid: HTMLElement | null,
  { active, bounds }: Selection,
): HTMLElement | null | undefined {
  const row = active.position + bounds.headerRows + 1;
  return grid?.querySelector<HTMLElement>(
    `:scope > * > * > [aria-rowindex="${row}"] > [aria-colindex="${active.column + 1}"]`,
  );
}

/** Keeps the focus, while the grid has it, on the active cell. */
export function useFocus(
  gridRef: RefObject<HTMLElement | null>,
  selection: Selection,
  isPaused: boolean,
): Focus {
  /** A new object makes a render. It outlasts a focused row that is removed, which sends no blur. */
  const [claim, setClaim] = useState<object>();
  const served = useRef(claim);
  const isMoving = useRef(false);

  useBrowserLayoutEffect(() => {
    if (isPaused) return;
    const grid = gridRef.current;
    const isNew = claim !== served.current;
    served.current = claim;
    const cell = claim && findActiveCell(grid, selection);
    if (!grid || !cell) return;
    const focus = (grid.getRootNode() as Document).activeElement;
    const isOwnEditor = !!cell.querySelector('.mw-grid-own-editor');
    if (cell.contains(focus) && !(isOwnEditor && focus === cell)) return;
    // While the grid had no cell to focus, a person may have gone on to something else.
    const isLost = grid.ownerDocument.activeElement === grid.ownerDocument.body;
    if (!isNew && !isLost && !grid.contains(focus)) {
      setClaim(undefined);
      return;
    }
    isMoving.current = true;
    const input = cell.querySelector<HTMLElement>(INPUTS);
    (input ?? cell).focus({ preventScroll: true });
    isMoving.current = false;
  });

  const { active, bounds } = selection;
  const handlers: DOMAttributes<HTMLElement> = {
    onFocus({ currentTarget: grid, target, relatedTarget }) {
      if (isMoving.current || !grid.contains(target)) return;
      setClaim({});
      const place = placeOf(grid, target, bounds.headerRows);
      if (!place) return;
      // A screen reader moves the focus by itself; Tab may lead to a cell that is out of sight.
      if (!isSamePlace(place, active)) selection.moveTo(place, { reveal: false });
      else if (relatedTarget && !grid.contains(relatedTarget)) selection.reveal();
      if (isSamePlace(place, active)) selection.hold();
    },
    onBlur({ currentTarget, relatedTarget }) {
      if (!isMoving.current && !currentTarget.contains(relatedTarget)) setClaim(undefined);
    },
  };
  return {
    handlers,
    hasFocus: !!claim,
    take() {
      setClaim({});
    },
  };
}
