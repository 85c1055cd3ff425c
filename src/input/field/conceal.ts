import type { CSSProperties } from 'react';
import { isLetterOrDigit } from '../../mask/characters.js';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';

// Autofill overrides `color` but not the fill colour; forced colours override both unless told not to.
export const HIDDEN_TEXT: CSSProperties = {
  color: 'transparent',
  WebkitTextFillColor: 'transparent',
  forcedColorAdjust: 'none',
};

/** For a design system's input, whose `style` prop may land on a wrapper. */
export function useHiddenText(input: HTMLInputElement | null): void {
  useBrowserLayoutEffect(() => {
    if (!input) return undefined;
    const { style } = input;
    const before = Object.keys(HIDDEN_TEXT).map((name) => [
      name,
      Reflect.get(style, name) as unknown,
    ]);
    Object.assign(style, HIDDEN_TEXT);
    return () => {
      Object.assign(style, Object.fromEntries(before));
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
