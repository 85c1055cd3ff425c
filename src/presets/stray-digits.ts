import type { EditAction, EditResult, EditState, Refusal } from '../mask/types.js';
import { toPlainText } from './plain-text.js';

/*
 * Some keys open a part that the value lacks: the mark in a whole number, the slash of
 * `10.0.0.1/24`, the sign in `12€50`. Leaving out only that key would join the digits after it to
 * those before it, so they are refused as well, for as long as the selection stays where it is.
 */

const toMemo = ({ start, end }: EditState): string => `no digits at ${start}-${end}`;

/** Marks `result` as the outcome of such a key. */
export const barDigits = (result: EditResult): EditResult => ({ ...result, memo: toMemo(result) });

export function findStrayDigit(state: EditState, action: EditAction): Refusal | undefined {
  if (state.memo !== toMemo(state) || action.type !== 'insert') return undefined;
  const { text } = action;
  const message = `“${text}” would join the digits before it. Leave it out, or press Backspace to change them.`;
  return /^\d$/.test(toPlainText(text)) ? { code: 'too-long', index: 0, message, text } : undefined;
}
