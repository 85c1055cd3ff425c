'use client';

import { useCallback, useSyncExternalStore } from 'react';
import { isActive } from '../../dom/element.js';

const EVENTS = ['selectionchange', 'focusin', 'focusout', 'keyup'];

/** The selection of an input, or -1 for both ends while that has no focus. */
export function useSelection(input: HTMLInputElement | null): { start: number; end: number } {
  const subscribe = useCallback(
    (onChange: () => void) => {
      // Some browsers send `selectionchange` to the input, and others to the document.
      const targets = input ? [input, input.ownerDocument] : [];
      const pairs = targets.flatMap((target) => EVENTS.map((type) => [target, type] as const));
      for (const [target, type] of pairs) target.addEventListener(type, onChange);
      return () => {
        for (const [target, type] of pairs) target.removeEventListener(type, onChange);
      };
    },
    [input],
  );
  const read = (side: 'selectionStart' | 'selectionEnd') => (): number =>
    input && isActive(input) ? (input[side] ?? input.value.length) : -1;
  const start = useSyncExternalStore(subscribe, read('selectionStart'), () => -1);
  const end = useSyncExternalStore(subscribe, read('selectionEnd'), () => -1);
  return { start, end };
}
