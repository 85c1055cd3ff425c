'use client';

import { useState } from 'react';
import { isActive } from '../../dom/element.js';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';

interface Attention {
  hasFocus: boolean;
  /** The text at the last blur or submit. An error shows only for that, so not while typing. */
  checkedText: string | undefined;
}

export function useAttention(input: HTMLInputElement | null): Attention {
  const [hasFocus, setHasFocus] = useState(false);
  const [checkedText, setCheckedText] = useState<string>();

  useBrowserLayoutEffect(() => {
    if (!input) return undefined;
    const check = (): void => {
      setCheckedText(input.value);
    };
    const enter = (): void => {
      setHasFocus(true);
    };
    const leave = (): void => {
      setHasFocus(false);
      check();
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
      for (const [target, type, listener] of listeners) target?.removeEventListener(type, listener);
    };
  }, [input]);

  return { hasFocus, checkedText };
}
