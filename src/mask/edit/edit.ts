import { isLetterOrDigit } from '../characters.js';
import type { Programs } from '../compile/program.js';
import { stateAfter, stateAt, type Step } from '../compile/states.js';
import { describeMisfit } from '../issues.js';
import { describeGap, describeLosses } from '../read/describe.js';
import { isWhole, judge } from '../read/loss.js';
import { read, readAny } from '../read/read.js';
import { best, join, textOf, type Reading } from '../read/reading.js';
import { settle } from '../read/render.js';
import type { EditAction, EditResult, EditState, Refusal } from '../types.js';
import { insert, remove, type Outcome } from './rewrite.js';
import { cut, isKey, type Splice } from './splice.js';
import { choosePattern } from './switch-pattern.js';
import { hasData } from './tail.js';

export function edit(programs: Programs, state: EditState, action: EditAction): EditResult {
  const inserted = action.type === 'delete' ? '' : action.text.normalize();
  const { text, start, end } = state;
  const unchanged = { text, start, end };
  if (action.type === 'replace') return toResult(programs, inserted, readWhole(programs, inserted));

  const current = readAny(programs, text);
  if (textOf(current) !== text) {
    const [formatted, from] = settle(programs, text, start);
    const result = edit(
      programs,
      { text: formatted, start: from, end: settle(programs, text, end)[1] },
      action,
    );
    return result.refused && result.text === formatted ? { ...result, ...unchanged } : result;
  }

  const { program } = current;
  const parts = cut(current.steps, ({ data }) => data !== '', state, action);
  // The second half of a surrogate pair has a step that writes nothing.
  const [head, removed, tail] = [
    parts.head.filter(writes),
    parts.removed.filter(writes),
    parts.tail.filter(writes),
  ];
  const splice = { head, removed, tail };
  const hasOtherData = hasData(head) || hasData(tail);
  if (!inserted && !hasOtherData && (removed.length || action.type === 'delete')) {
    return { text: '', start: 0, end: 0 };
  }
  if (!inserted && !removed.length) return unchanged;

  const { mode: wanted = 'shift' } = action;
  const mode = wanted === 'overwrite' && removed.length ? 'shift' : wanted;
  const isWholeValue =
    !isKey(inserted) && !hasOtherData && head.every(({ to }) => to.token < program.firstSlot);

  let outcome: Outcome;
  if (isWholeValue) {
    outcome = readWhole(programs, inserted);
  } else {
    outcome = inserted ? insert(program, splice, inserted, mode) : remove(program, splice, mode);
    if (programs.length > 1) {
      outcome = choosePattern(programs, current, splice, inserted, outcome, mode === 'shift');
    }
  }
  return outcome.isRefused
    ? { ...unchanged, refused: explain(current, splice, inserted, outcome) }
    : toResult(programs, inserted, outcome);
}

const writes = ({ text }: Step): string => text;

function readWhole(programs: Programs, text: string): Outcome {
  let reading = readAny(programs, text);
  if (programs.length > 1 && isWhole(reading)) {
    // Unlike a raw value, a person's text has the fillers that look like data, and they choose.
    const others = programs.map((program) => read(program, text)).filter(isWhole);
    reading = best([reading, ...others], ({ steps }) => [
      -steps.filter(({ text, data }) => !data && isLetterOrDigit(text.slice(-1))).length,
    ]);
  }
  const formatted = textOf(reading);
  return {
    text: formatted,
    caret: join(reading.places).length,
    drops: judge(reading),
    isRefused: !formatted,
  };
}

function toResult(programs: Programs, inserted: string, outcome: Outcome): EditResult {
  const [text, caret] = settle(programs, outcome.text, outcome.caret);
  const refused = describeLosses(inserted, outcome.drops);
  return { text, start: caret, end: caret, ...(refused && { refused }) };
}

/** Why none of `text` was taken. */
function explain(
  current: Reading,
  { head }: Splice<Step>,
  text: string,
  { drops }: Outcome,
): Refusal {
  const { program, missing } = current;
  const state = stateAfter(program, head);
  const nextFiller = program.tokens.findIndex(
    ({ kind }, at) => kind === 'filler' && at > Math.max(state.token, program.firstSlot),
  );
  const isEarly =
    missing > 0 && nextFiller > 0 && stateAt(program, nextFiller, 1).missing < state.missing;
  return (
    describeLosses(text, drops) ??
    (isEarly ? { ...describeGap(current, 0), index: 0, text } : describeMisfit(text))
  );
}
