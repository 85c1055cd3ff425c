import { countCells, dataOf, type Cell } from '../read/cells.js';
import { isFiller, isSlot, type Program } from '../compile/program.js';
import type { Splice } from './splice.js';
import { NOWHERE, Writer } from '../read/writer.js';

/** Where the data after an edit may go: anywhere, not to the left, or not out of its group. */
export type Freedom = 'shift' | 'push' | 'stay';

/** `start` followed by all the data of `tail`, or nothing if some of it finds no place. */
export function appendTail(
  program: Program,
  start: readonly Cell[],
  tail: readonly Cell[],
  freedom: Freedom,
): Cell[] | undefined {
  const { tokens, groups } = program;
  const writer = new Writer(program, start);
  for (const cell of dataOf(program, tail)) {
    const { token } = cell;
    const isFree = token >= writer.at && writer.held(token) < (tokens[token]?.max ?? 0);
    const place = freedom !== 'shift' && isFree ? token : writer.findSlot(cell);
    if (place === NOWHERE || (freedom === 'stay' && groups[place] !== groups[token])) {
      return undefined;
    }
    writer.put(cell, place);
  }
  return writer.cells;
}

/**
 * Whether a separator after the edit is part of the value, because the group before it is short or
 * has no fixed length. Data is never pulled across one: `12.5` must not turn into `15`.
 */
export function hasFirmSeparator(program: Program, { head, removed, tail }: Splice): boolean {
  const { tokens, groups } = program;
  const counts = countCells(program, [...head, ...removed, ...tail]);
  const first = groups[head.at(-1)?.token ?? 0] ?? 0;
  const last = groups[dataOf(program, tail).at(-1)?.token ?? 0] ?? 0;
  return tokens.some((token, at) => {
    const group = groups[at] ?? 0;
    if (!isSlot(token) || group < first || group >= last) return false;
    return (counts[at] ?? 0) < token.min || (token.min < token.max && isFiller(tokens[at + 1]));
  });
}

/** `tail` without the characters that `inserted` is typed over. */
export function overtype(
  program: Program,
  inserted: readonly Cell[],
  tail: readonly Cell[],
): Cell[] {
  const rest = dataOf(program, tail);
  for (const { token } of inserted) if (rest[0]?.token === token) rest.shift();
  return rest;
}
