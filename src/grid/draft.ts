import type { Mask } from '../mask/types.js';
import { localText, show, type Column } from './columns.js';
import { cellText } from '../rows/cell-text.js';

const LINE_BREAK = /\r\n?|\n/g;
const LINE_MARK = '↵';

/** A stored value as an input takes it, and the way back. */
export interface Editable {
  readonly mask: Mask | undefined;
  readonly value: string | number;
  readonly restore: (text: string) => string;
}

/** An `<input>` drops line breaks and a mask cuts what does not fit, so both are kept from them. */
export function toEditable(column: Column, stored: unknown): Editable {
  const { mask } = column;
  const { issue, text } = show(column, stored);
  const [lineBreak] = text.match(LINE_BREAK) ?? [];
  if (mask && !issue && !lineBreak) {
    return { mask, value: typeof stored === 'number' ? stored : cellText(stored), restore: String };
  }
  return {
    mask: undefined,
    value: (mask ? localText(mask, stored) : text).replace(LINE_BREAK, LINE_MARK),
    restore: (typed) => (lineBreak ? typed.replaceAll(LINE_MARK, lineBreak) : typed),
  };
}
