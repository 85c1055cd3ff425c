'use client';

import { useState, type DOMAttributes } from 'react';
import { isActive } from '../../dom/element.js';
import type { Records } from '../binding/use-records.js';
import { isCharacter } from '../editing/typing.js';
import type { Run } from '../editing/use-run.js';

interface StrayKeys {
  /** For the element around the fields. */
  readonly handlers: DOMAttributes<HTMLElement>;
  /** Whether the fields take no entry for now. */
  readonly isLocked: boolean;
  /** The person has chosen to go on. */
  readonly unlock: () => void;
}

/** Keeps keys from the row on show, if they were meant for one that has gone or was not loaded. */
export function useStrayKeys(
  records: Records,
  run: Run,
  row: number,
  hasDraft: boolean,
): StrayKeys {
  const { store } = records;
  const { view } = store;
  const [hasFocus, setHasFocus] = useState(false);
  if (hasFocus && !hasDraft && !run.isAstray && store.isDisplacedIn(view)) run.stray('');

  /** From now on, new data must not put another row under the person's keys. */
  const hold = (): void => {
    const position = view.positionOf(row);
    if (position >= 0 && !hasDraft && row !== store.indexOf(store.cursor.id)) {
      store.choose(row, position);
    }
  };
  const unlock = (): void => {
    hold();
    run.end();
    setHasFocus((had) => had && row >= 0);
  };
  return {
    isLocked: run.isAstray,
    unlock,
    handlers: {
      onFocus({ currentTarget, relatedTarget }) {
        if (!run.isAstray && !currentTarget.contains(relatedTarget)) hold();
        setHasFocus(true);
      },
      onBlur({ target }) {
        if (!isActive(target)) setHasFocus(false);
      },
      onPointerDown: unlock,
      onKeyDownCapture(event) {
        if (!run.isAstray && store.has(row)) return;
        if (isCharacter(event)) run.stray(event.key);
        else if (event.key === 'Tab' && run.isAstray) run.stray(' ');
        else if (event.key === 'Escape') {
          event.stopPropagation();
          unlock();
        }
      },
    },
  };
}
