import type { KeyboardEvent } from 'react';
import { setValueUnseen } from '../../dom/value.js';

/** Safari ends the composition first, and then sends its Enter with this key code alone. */
export const isForIme = ({ nativeEvent }: KeyboardEvent): boolean =>
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  nativeEvent.isComposing || nativeEvent.keyCode === 229;

/** Whether a key writes a character. AltGr is Ctrl with Alt on Windows, and Option on a Mac. */
export const isCharacter = ({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
  /^.$/u.test(key) && !metaKey && (altKey ? !/^[a-z\d]$/i.test(key) : !ctrlKey);

/** Puts text over an input's selection as a key or a paste does, so that its mask has the same say. */
export function insertInto(input: HTMLInputElement, data: string, inputType = 'insertText'): void {
  const send = (type: string): boolean =>
    input.dispatchEvent(new InputEvent(type, { bubbles: true, inputType, data }));
  send('beforeinput');
  const head = input.value.slice(0, input.selectionStart ?? 0) + data;
  setValueUnseen(input, head + input.value.slice(input.selectionEnd ?? 0));
  input.setSelectionRange(head.length, head.length);
  send('input');
}

/** Why a date or number input of the app's own is half filled. It would report that as empty. */
export const findBadInput = (within: Element | null | undefined): string | undefined =>
  Array.from(within?.querySelectorAll('input') ?? []).find(({ validity }) => validity.badInput)
    ?.validationMessage;
