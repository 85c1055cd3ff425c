import { dataOf, mapPosition } from '../read/cells.js';
import { toCharacters, toText } from '../characters.js';
import { describeGap, describeLosses, describeMisfit } from '../issues.js';
import { isFiller, isSlot } from '../compile/program.js';
import { readAny, type Programs, type Reading } from '../read/read.js';
import { settle } from '../read/render.js';
import { insert, remove, type Outcome } from './rewrite.js';
import { cut, type Splice } from './splice.js';
import { choosePattern } from './switch-pattern.js';
import type { EditAction, EditResult, EditState, Refusal, Token } from '../types.js';
import { NOWHERE, Writer } from '../read/writer.js';

export function edit(programs: Programs, state: EditState, action: EditAction): EditResult {
  const inserted = action.type === 'delete' ? '' : action.text.normalize();
  const { text, start, end } = state;
  const unchanged = { text, start, end };
  if (action.type === 'replace') return toResult(programs, readWhole(programs, inserted));

  const current = readAny(programs, text);
  const { program } = current;
  const splice = cut(current.cells, ({ token }) => isSlot(program.tokens[token]), state, action);
  const { head, removed, tail } = splice;
  const hasOtherData = dataOf(program, [...head, ...tail]).length > 0;
  if (!inserted && !hasOtherData && (removed.length || action.type === 'delete')) {
    return { text: '', start: 0, end: 0 };
  }
  if (!inserted && !removed.length) return unchanged;

  const characters = toCharacters(inserted);
  const { mode: wanted = 'shift' } = action;
  const mode = wanted === 'overwrite' && removed.length ? 'shift' : wanted;
  const isWholeValue =
    characters.length > 1 && !hasOtherData && head.every(({ token }) => token < program.firstSlot);

  let outcome: Outcome;
  if (isWholeValue) {
    outcome = readWhole(programs, inserted);
  } else {
    outcome = inserted ? insert(program, splice, characters, mode) : remove(program, splice, mode);
    if (programs.length > 1) {
      outcome = choosePattern(programs, current, splice, inserted, outcome, mode === 'shift');
    }
  }
  return outcome.isRefused
    ? { ...unchanged, refused: explain(current, splice, inserted, outcome) }
    : toResult(programs, outcome);
}

function readWhole(programs: Programs, text: string): Outcome {
  const { cells, drops } = readAny(programs, text);
  return {
    text: toText(cells),
    caret: mapPosition(cells, Infinity),
    drops,
    isRefused: !cells.length,
  };
}

function toResult(programs: Programs, outcome: Outcome): EditResult {
  const [text, caret] = settle(programs, outcome.text, outcome.caret);
  const refused = describeLosses(outcome.drops);
  return { text, start: caret, end: caret, ...(refused && { refused }) };
}

/** Why none of `text` was taken. */
function explain(current: Reading, { head }: Splice, text: string, { drops }: Outcome): Refusal {
  const { program } = current;
  const writer = new Writer(program, head);
  const isSeparatorAhead = (token: Token, at: number): boolean =>
    at > Math.max(writer.at, program.firstSlot) && isFiller(token);
  const isEarly =
    current.missing > 0 &&
    program.tokens.some(isSeparatorAhead) &&
    writer.seek('separator', isSeparatorAhead) === NOWHERE;

  return (
    describeLosses(drops) ??
    (isEarly ? { ...describeGap(current, 0), index: 0, text } : describeMisfit(text))
  );
}
