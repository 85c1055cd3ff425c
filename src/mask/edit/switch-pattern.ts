import { isLetterOrDigit } from '../characters.js';
import type { Program, Programs } from '../compile/program.js';
import { stateAfter, type Step } from '../compile/states.js';
import { isLoss, judge } from '../read/loss.js';
import { read, readAny } from '../read/read.js';
import { best, join, textOf, type Reading } from '../read/reading.js';
import { mapPosition } from '../read/render.js';
import { rankOutcome, type Outcome } from './rewrite.js';
import type { Splice } from './splice.js';
import { countHeld, hasData } from './tail.js';

/** Weighs the outcome in the current pattern of a list against moving to another. */
export function choosePattern(
  programs: Programs,
  { program, places }: Reading,
  splice: Splice<Step>,
  inserted: string,
  own: Outcome,
  mayMoveFreely: boolean,
): Outcome {
  const isContent = contentFilter(program, places);
  const head = join(splice.head.filter(isContent));
  const tail = join(splice.tail.filter(isContent));
  const outcomes = programs.flatMap((other) =>
    other === program ? own : (moveTo(other, head, inserted, tail) ?? []),
  );

  // A pattern that the person chose by typing its separator stays until the text outgrows it.
  const chosenByData = readAny(programs, join(places.filter(isContent))).program === program;
  return best(mayMoveFreely && chosenByData ? outcomes : [own, ...outcomes], (outcome) => [
    Number(!!outcome.isRefused),
    ...rankOutcome(outcome),
  ]);
}

/** Leaves out the fillers that only the old pattern wanted: those after a full group. */
function contentFilter(program: Program, places: readonly Step[]): (step: Step) => boolean {
  const { tokens, firstSlot, closers } = program;
  const counts = countHeld(places);
  const isEmpty = !hasData(places);
  return ({ to: { token }, text, data }) => {
    if (data) return true;
    if (token < firstSlot) return isEmpty || text === '+' || isLetterOrDigit(text);
    return token < closers && (counts[token - 1] ?? 0) < (tokens[token - 1]?.max ?? 0);
  };
}

function moveTo(
  program: Program,
  head: string,
  inserted: string,
  tail: string,
): Outcome | undefined {
  const reading = read(program, head + inserted + tail);
  const drops = judge(reading).map((drop) => ({ ...drop, index: drop.index - head.length }));
  const caret = mapPosition(reading, head.length + inserted.length);

  const hasGap = reading.missing > stateAfter(program, reading.places).missing;
  const losesOld = drops.some(
    (drop) => isLoss(drop) && (drop.index < 0 || drop.index >= inserted.length),
  );
  const takesNothing = inserted && caret === mapPosition(reading, head.length);
  return hasGap || losesOld || takesNothing ? undefined : { text: textOf(reading), caret, drops };
}
