import type { Character } from '../characters.js';
import { isSlot, type Program } from '../compile/program.js';

/** A character of formatted text, with the index of the token that holds it. */
export interface Cell extends Character {
  readonly token: number;
}

export const createCell = (char: string, token: number, source: number): Cell => ({
  char,
  plain: char,
  source,
  token,
});

/** The cells that are data, not fillers. */
export const dataOf = ({ tokens }: Program, cells: readonly Cell[]): Cell[] =>
  cells.filter(({ token }) => isSlot(tokens[token]));

/** How many cells each token holds. */
export function countCells({ tokens }: Program, cells: readonly Cell[]): number[] {
  const counts = tokens.map(() => 0);
  for (const { token } of cells) counts[token] = (counts[token] ?? 0) + 1;
  return counts;
}

/** How many mandatory characters each token lacks. */
export function findShortfalls(program: Program, cells: readonly Cell[]): number[] {
  const counts = countCells(program, cells);
  return program.tokens.map(({ min }, at) => Math.max(0, min - (counts[at] ?? 0)));
}

/** The index in the cells' text that answers to `position` in the text they were read from. */
export function mapPosition(cells: readonly Cell[], position: number): number {
  let mapped = 0;
  for (const { char, source } of cells) if (source < position) mapped += char.length;
  return mapped;
}
