import { act, screen } from '@testing-library/react';
import { toScreen } from '../screen.js';

export const PHONE = '(DDD) DDD-DDDD';

export const textbox = (name?: string) => screen.getByRole<HTMLInputElement>('textbox', { name });

export function shown() {
  const { value, selectionStart, selectionEnd } = textbox();
  return toScreen({ text: value, start: selectionStart ?? 0, end: selectionEnd ?? 0 });
}

/** Puts text in as a browser does, but with no wait. */
export function insertNow(input: HTMLInputElement, data: string, inputType = 'insertText') {
  act(() => {
    const init = { bubbles: true, inputType, data };
    input.dispatchEvent(new InputEvent('beforeinput', init));
    input.setRangeText(data, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    input.dispatchEvent(new InputEvent('input', init));
  });
}

/** For tests that fake the clock. */
export function typeNow(keys: string) {
  const input = textbox();
  act(() => input.focus());
  for (const key of keys) insertNow(input, key);
}
