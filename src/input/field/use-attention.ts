'use client';

import { useState } from 'react';
import { isActive, listen } from '../../dom/element.js';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';

interface Attention {
  hasFocus: boolean;
  /** The text at the last blur or submit. An error shows only for that, so not while typing. */
  checkedText: string | undefined;
}

/** How long a note waits for a mouse button that a menu or a drag has taken over. */
const LONGEST_CLICK_MS = 1000;

export function useAttention(input: HTMLInputElement | null): Attention {
  const [hasFocus, setHasFocus] = useState(false);
  const [checkedText, setCheckedText] = useState<string>();

  useBrowserLayoutEffect(() => {
    if (!input) return undefined;
    const check = (): void => {
      setCheckedText(input.value);
    };
    let isPressed = false;
    let waiting: ReturnType<typeof setTimeout> | undefined;
    let stopWatchingMouse: (() => void) | undefined;
    const stopWaiting = (): void => {
      stopWatchingMouse?.();
      clearTimeout(waiting);
      waiting = undefined;
      isPressed = false;
    };
    const showLeft = (): void => {
      stopWaiting();
      setHasFocus(false);
      check();
    };
    const enter = (): void => {
      stopWaiting();
      setHasFocus(true);
      stopWatchingMouse = listen(input.ownerDocument, ['mousedown', 'mouseup'], ({ type }) => {
        isPressed = type === 'mousedown';
        if (waiting) showLeft();
      });
    };
    // A note that came between the two halves of a click would move the button away from the pointer.
    const leave = (): void => {
      if (isPressed) waiting ??= setTimeout(showLeft, LONGEST_CLICK_MS);
      else showLeft();
    };
    const clear = (): void => {
      setCheckedText(undefined);
    };
    const listeners = [
      [input, 'focusin', enter],
      [input, 'focusout', leave],
      [input, 'invalid', check],
      [input, 'input', clear],
      [input.form, 'submit', check],
      [input.form, 'reset', clear],
    ] as const;

    if (isActive(input)) enter();
    for (const [target, type, listener] of listeners) target?.addEventListener(type, listener);
    return () => {
      stopWaiting();
      for (const [target, type, listener] of listeners) target?.removeEventListener(type, listener);
    };
  }, [input]);

  return { hasFocus, checkedText };
}
