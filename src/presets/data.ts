import type { Draft, FieldAction } from '../mask/edit/draft.js';
import { cut } from '../mask/edit/splice.js';
import type { EditAction, EditResult, EditState, Refusal } from '../mask/types.js';

/** Edits as a mask does. `draft` has the keys before this one. */
export type Press = (state: EditState, action: EditAction, draft: Draft) => EditResult;

/** One character of formatted text. `data` is what it stands for; a filler has none. */
export interface Glyph {
  readonly data: string;
  readonly source: number;
}

/** The data before, in and after the part that an edit removes. */
export interface DataSplice {
  readonly head: string;
  readonly removed: string;
  readonly tail: string;
}

export const dataOf = (glyphs: readonly Glyph[]): string => glyphs.map(({ data }) => data).join('');

/** Cuts as a pattern does. In overwrite mode, a key also takes a digit or letter after the caret. */
export function cutData(
  glyphs: readonly Glyph[],
  state: EditState,
  action: EditAction,
): DataSplice {
  if (action.type === 'replace') return { head: '', removed: dataOf(glyphs), tail: '' };
  const parts = cut(glyphs, ({ data }) => data !== '', state, action);
  const [head, removed, tail] = [dataOf(parts.head), dataOf(parts.removed), dataOf(parts.tail)];
  const overwrites =
    action.type === 'insert' &&
    action.mode === 'overwrite' &&
    !removed &&
    /^[\p{L}\p{N}]$/u.test(action.text) &&
    /^\w/.test(tail);
  return overwrites
    ? { head, removed: tail.charAt(0), tail: tail.slice(1) }
    : { head, removed, tail };
}

/** The position just after the first `count` characters of data. */
export const positionAfter = (glyphs: readonly Glyph[], count: number): number =>
  (glyphs.filter(({ data }) => data)[count - 1]?.source ?? -1) + 1;

/** The text of an action that is one key press. */
export const keyOf = (action: FieldAction): string | undefined =>
  action.type === 'insert' && action.text.length === 1 && !action.isPasted
    ? action.text
    : undefined;

export const refuse = (state: EditState, refused: Refusal): EditResult => ({ ...state, refused });
