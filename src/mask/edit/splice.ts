import type { EditAction, EditState } from '../types.js';

/** A text cut around the part that an edit removes. */
export interface Splice<T> {
  readonly head: readonly T[];
  readonly removed: readonly T[];
  readonly tail: readonly T[];
}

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
    const data = [...cells.keys()].filter((at) => at < from === backward && isData(cells[at] as T));
    const nearest = data.at(backward ? -1 : 0);
    if (nearest !== undefined) {
      // Fillers at the far end of a deleted word stay: they hold the other groups apart.
      const reached = data.filter((at) => at >= start - length && at < start + length);
      from = Math.min(nearest, reached[0] ?? nearest);
      to = Math.max(nearest, reached.at(-1) ?? nearest) + 1;
    } else if (!backward) {
      to = cells.length;
    }
  }
  return { head: cells.slice(0, from), removed: cells.slice(from, to), tail: cells.slice(to) };
}
