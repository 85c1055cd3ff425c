import type { CSSProperties } from 'react';
import { isLetterOrDigit } from '../mask/characters.js';
import { useBrowserLayoutEffect } from './use-mask.js';

// The fill colour also beats the colours that autofill and forced-colour modes impose.
export const HIDDEN_TEXT: CSSProperties = {
  color: 'transparent',
  WebkitTextFillColor: 'transparent',
};

/** For a design system's input, whose `style` prop may land on a wrapper. */
export function useHiddenText(input: HTMLInputElement | null): void {
  useBrowserLayoutEffect(() => {
    input?.style.setProperty('-webkit-text-fill-color', 'transparent');
    return () => {
      input?.style.removeProperty('-webkit-text-fill-color');
    };
  }, [input]);
}

/** Hides all letters and digits but the last `visible`. A text no longer than that is hidden whole. */
export function concealText(text: string, visible: number): string {
  const chars = Array.from(text);
  const count = chars.filter(isLetterOrDigit).length;
  let toHide = count > visible ? count - visible : count;
  return chars.map((char) => (isLetterOrDigit(char) && toHide-- > 0 ? '•' : char)).join('');
}
