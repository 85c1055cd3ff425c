import type { EditAction, EditResult, EditState, Refusal } from '../types.js';

/** A text cut around the part that an edit removes. */
export interface Splice<T> {
  readonly head: readonly T[];
  readonly removed: readonly T[];
  readonly tail: readonly T[];
}

export const withCaret = (text: string, caret: number, refused?: Refusal): EditResult => ({
  text,
  start: caret,
  end: caret,
  ...(refused && { refused }),
});

/** The state in a result, without what told of its edit. */
export const toState = ({ text, start, end, memo }: EditState): EditState => ({
  text,
  start,
  end,
  ...(memo && { memo }),
});

export const isSameState = (a: EditState, b: EditState): boolean =>
  a.text === b.text && a.start === b.start && a.end === b.end;

/** One character is a key; more is a paste. */
export const isKey = (text: string): boolean => /^.$/su.test(text);

/**
 * Cuts at the selection. A deletion without one reaches past fillers to the nearest data. `cells`
 * has an entry for each code unit of the text.
 */
export function cut<T>(
  cells: readonly T[],
  isData: (cell: T) => boolean,
  { start, end }: EditState,
  action: EditAction,
): Splice<T> {
  let from = Math.max(0, Math.min(start, end));
  let to = Math.max(0, start, end);

  if (action.type === 'delete' && start === end) {
    const { direction, length = 1 } = action;
    const backward = direction === 'backward';
    const step = backward ? -1 : 1;
    // Fillers at the far end of a deleted word stay: they hold the other groups apart.
    const taken: number[] = [];
    for (
      let at = backward ? Math.min(from, cells.length) - 1 : from;
      at >= 0 && at < cells.length;
      at += step
    ) {
      if (taken.length && (at < start - length || at >= start + length)) break;
      if (isData(cells[at] as T)) taken.push(at);
    }
    if (taken.length) {
      const ends = [taken[0] ?? 0, taken.at(-1) ?? 0];
      from = Math.min(...ends);
      to = Math.max(...ends) + 1;
    } else if (!backward) {
      to = cells.length;
    }
  }
  return { head: cells.slice(0, from), removed: cells.slice(from, to), tail: cells.slice(to) };
}
