import { OVER_LIMIT } from './issues.js';
import { MAX_TEXT_LENGTH } from './limits.js';
import type { Mask } from './types.js';

/** Guards the methods against what untyped callers and hostile input can pass. */
export function isOverLimit(text: string): boolean {
  if (typeof text !== 'string') {
    throw new TypeError(`A mask reads strings, not ${typeof text}. Convert the value first.`);
  }
  return text.length > MAX_TEXT_LENGTH;
}

export function guarded(method: (text: string) => string): (text: string) => string {
  return (text) => {
    if (isOverLimit(text)) throw new RangeError(OVER_LIMIT.message);
    return method(text);
  };
}

export function guardedEdit(edit: Mask['edit']): Mask['edit'] {
  return (state, action) => {
    const inserted = action.type === 'delete' ? '' : action.text;
    const { text, start, end } = state;
    return isOverLimit(inserted) || isOverLimit(text)
      ? { text, start, end, refused: { ...OVER_LIMIT, text: inserted } }
      : edit(state, action);
  };
}
