import { isEditable, show, type Column } from './columns.js';
import { toEdit, type Change } from './edit-log.js';
import type { GridMessages } from './messages.js';
import type { Store } from './store.js';

/** Neither a change nor a refusal means that the cell already holds this. */
export interface Verdict {
  readonly change?: Change;
  readonly refusal?: string;
}

/** Without its filler, 1-23 under `Ddd-Ddd` would come back as another value, so it stays. */
const losslessRaw = (column: Column, value: string, raw: string): string =>
  show(column, raw).text === value ? raw : value;

/** Decides what becomes of text that a person typed or pasted for a cell. */
export function judge(
  store: Store,
  row: number,
  column: Column,
  text: string,
  messages: GridMessages,
): Verdict {
  const { key, mask } = column;
  const stored = store.read(row, key);
  const shown = show(column, stored);
  if (text === shown.text && !shown.issue) return {};
  if (!isEditable(column, row)) return text === shown.text ? {} : { refusal: messages.readOnly };

  let [value, raw] = [text, text];
  if (!text.trim()) {
    if (column.required) return { refusal: messages.required };
    if (mask) value = raw = '';
  } else if (mask) {
    const result = mask.parse(text);
    if (!result.ok) return { refusal: messages.issue(result.issue) };
    value = result.value;
    raw = losslessRaw(column, value, result.raw);
  }
  if (value === shown.text && !shown.issue) return {};

  const before = store.log.get(row, key)?.after ?? {
    stored,
    value: shown.text,
    raw:
      stored === null || stored === undefined ? null : losslessRaw(column, shown.text, shown.raw),
  };
  const change = { row, key, before, after: { stored: store.toStored(key, raw), value, raw } };
  const refusal = column.validate?.(toEdit(change));
  return refusal ? { refusal } : { change };
}
