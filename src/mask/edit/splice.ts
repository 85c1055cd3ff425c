import type { Cell } from '../read/cells.js';
import type { EditAction, EditState } from '../types.js';

/** A text cut around the part that an edit removes. */
export interface Splice<T = Cell> {
  readonly head: readonly T[];
  readonly removed: readonly T[];
  readonly tail: readonly T[];
}

/** Cuts at the selection. A deletion without one reaches past fillers to the nearest data. */
export function cut<T extends { readonly source: number }>(
  cells: readonly T[],
  isData: (cell: T) => boolean,
  { text, start, end }: EditState,
  action: EditAction,
): Splice<T> {
  const cellAt = (position: number): number => {
    const { length } = text.slice(0, Math.max(0, position)).normalize();
    return cells.filter(({ source }) => source < length).length;
  };
  let from = cellAt(Math.min(start, end));
  let to = cellAt(Math.max(start, end));

  if (action.type === 'delete' && start === end) {
    const { direction, length = 1 } = action;
    const backward = direction === 'backward';
    const reach = cellAt(backward ? start - length : start + length);
    const data = (backward ? cells.slice(0, from) : cells.slice(to)).filter(isData);
    const nearest = data.at(backward ? -1 : 0);
    if (nearest) {
      const at = cells.indexOf(nearest);
      // Fillers at the far end of a deleted word stay: they hold the other groups apart.
      const span = backward ? cells.slice(reach, at) : cells.slice(at, reach);
      const farthest = cells.indexOf(span.filter(isData).at(backward ? 0 : -1) ?? nearest);
      from = Math.min(at, farthest);
      to = Math.max(at, farthest) + 1;
    } else if (!backward) {
      to = cells.length;
    }
  }
  return { head: cells.slice(0, from), removed: cells.slice(from, to), tail: cells.slice(to) };
}
