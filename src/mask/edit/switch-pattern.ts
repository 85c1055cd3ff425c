import { countCells, dataOf, findShortfalls, mapPosition, type Cell } from '../read/cells.js';
import { isLetterOrDigit, toText } from '../characters.js';
import { lossesOf } from '../read/loss.js';
import { isSlot, type Program } from '../compile/program.js';
import { best, rankDrops, read, readAny, type Programs, type Reading } from '../read/read.js';
import type { Outcome } from './rewrite.js';
import type { Splice } from './splice.js';

/** Weighs the outcome in the current pattern of a list against moving to another. */
export function choosePattern(
  programs: Programs,
  current: Reading,
  splice: Splice,
  inserted: string,
  own: Outcome,
  mayMoveFreely: boolean,
): Outcome {
  const { program, cells } = current;
  const isContent = contentFilter(program, cells);
  const head = toText(splice.head.filter(isContent));
  const tail = toText(splice.tail.filter(isContent));
  const outcomes = programs.flatMap((other) =>
    other === program ? own : (moveTo(other, head, inserted, tail) ?? []),
  );

  // A pattern that the person chose by typing its separator stays until the text outgrows it.
  const chosenByData = readAny(programs, toText(cells.filter(isContent))).program === program;
  return best(mayMoveFreely && chosenByData ? outcomes : [own, ...outcomes], (outcome) => [
    Number(!!outcome.isRefused),
    ...rankDrops(outcome),
  ]);
}

/** Leaves out the fillers that only the old pattern wanted: those after a full group. */
function contentFilter(program: Program, cells: readonly Cell[]): (cell: Cell) => boolean {
  const { tokens, firstSlot, closers } = program;
  const counts = countCells(program, cells);
  const hasData = dataOf(program, cells).length > 0;
  return ({ token, char }) => {
    if (isSlot(tokens[token])) return true;
    if (token < firstSlot) return !hasData || char === '+' || isLetterOrDigit(char);
    return token < closers && (counts[token - 1] ?? 0) < (tokens[token - 1]?.max ?? 0);
  };
}

function moveTo(
  program: Program,
  head: string,
  inserted: string,
  tail: string,
): Outcome | undefined {
  const { cells, drops } = read(program, head + inserted + tail);
  const end = head.length + inserted.length;
  const isInserted = ({ source }: { source: number }): boolean =>
    source >= head.length && source < end;

  const lastToken = cells.at(-1)?.token ?? 0;
  const hasGap = findShortfalls(program, cells).some((lack, at) => lack && at < lastToken);
  if (hasGap || !lossesOf(drops).every(isInserted) || (inserted && !cells.some(isInserted))) {
    return undefined;
  }
  return {
    text: toText(cells),
    caret: mapPosition(cells, end),
    drops: drops.map((drop) => ({ ...drop, source: drop.source - head.length })),
  };
}
