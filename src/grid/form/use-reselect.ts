'use client';

import { useRef, type DOMAttributes, type SyntheticEvent } from 'react';
import { isActive } from '../../dom/element.js';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';

/**
 * Selects a field's text again when another row or value takes its place, if it was selected whole. The
 * next keys are meant to replace it, and would else be appended.
 */
export function useReselect(
  shown: readonly [row: unknown, text: string],
  hasDraft: boolean,
): DOMAttributes<HTMLInputElement> {
  const selected = useRef<HTMLInputElement>(undefined);
  const [row, text] = shown;
  const last = useRef({ row, text, hasDraft });
  useBrowserLayoutEffect(() => {
    const was = last.current;
    last.current = { row, text, hasDraft };
    // A draft that has become the value is the person's own text, and keeps its caret.
    const isReplaced = row !== was.row || (text !== was.text && !was.hasDraft);
    if (isReplaced && !hasDraft && selected.current && isActive(selected.current)) {
      selected.current.select();
    }
  });

  const note = ({ currentTarget: input, nativeEvent }: SyntheticEvent<HTMLInputElement>): void => {
    if (hasDraft || /^(Enter|Page)/.test((nativeEvent as Partial<KeyboardEvent>).key ?? '')) return;
    selected.current =
      input.selectionStart === 0 && input.selectionEnd === input.value.length ? input : undefined;
  };
  return { onSelect: note, onKeyDownCapture: note, onKeyUp: note };
}
