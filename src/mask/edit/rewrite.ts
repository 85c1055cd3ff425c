import { charAt, isLetterOrDigit } from '../characters.js';
import { classesOf, type Program } from '../compile/program.js';
import { fit } from '../compile/slots.js';
import { stateAfter, type Step } from '../compile/states.js';
import { dataStep, stepOf } from '../compile/steps.js';
import { layOut } from '../read/layout.js';
import { isLoss, judge } from '../read/loss.js';
import { best, join, type Drop } from '../read/reading.js';
import { walkText, type Walk } from '../read/walk.js';
import type { EditMode } from '../types.js';
import { isKey, type Splice } from './splice.js';
import { dataOf, hasData, overtype, placeTail } from './tail.js';

/** One way an edit can turn out. `drops` are characters of the inserted text. */
export interface Outcome {
  readonly text: string;
  readonly caret: number;
  readonly drops: readonly Drop[];
  /** Nothing of the inserted text was taken. */
  readonly isRefused?: boolean;
}

export const rankOutcome = ({ drops }: Outcome): number[] => [
  drops.filter(isLoss).length,
  drops.length,
];

export function remove(program: Program, splice: Splice<Step>, mode: EditMode): Outcome {
  const { head, removed, tail } = splice;
  if (!hasData(tail)) {
    const text = join(withoutIdleFillers(program, head, dataOf(removed)[0]));
    return { text, caret: text.length, drops: [] };
  }
  const shifting = mode === 'keep' ? mode : 'shift';
  return (
    (mode === 'keep' ? undefined : asTyped(program, splice, '')) ?? {
      text: join(
        placeTail(program, splice, shifting)(head, tail) ?? [...head, ...removed, ...tail],
      ),
      caret: join(head).length,
      drops: [],
    }
  );
}

export function insert(
  program: Program,
  splice: Splice<Step>,
  text: string,
  mode: EditMode,
): Outcome {
  const { head, tail } = splice;
  const first = charAt(text, 0);
  const next = program.tokens[tail[0]?.to.token ?? -1];
  const stepsOver = next?.kind === 'filler' && fit(next, first) !== '';

  const typed =
    stepsOver || (hasData(tail) && mode !== 'shift') ? undefined : asTyped(program, splice, text);
  if (typed) return typed;

  const state = stateAfter(program, head);
  const step = stepOf(program, state, first);
  const continuesFillers = !step.data && step.text !== '' && step.to.token === state.token + 1;
  const [start, givenUp] = continuesFillers ? [head, []] : backUp(program, splice);
  const isFirstKey = !hasData(head) && !hasData(tail);
  const leanings = givenUp.length
    ? (['data'] as const)
    : isKey(text)
      ? ([stepsOver || isFirstKey ? 'filler' : 'data'] as const)
      : (['filler', 'data'] as const);
  const outcome = best(
    leanings.map((leaning) => write(walkText(program, text, leaning, start), splice, mode)),
    rankOutcome,
  );
  // Giving up a filler counts against this pattern, so that a list prefers one that continues it.
  return { ...outcome, drops: [...outcome.drops, ...givenUp] };
}

/** The edit as a plain input would make it, if that is laid out like the mask with no gap. */
function asTyped(
  program: Program,
  { head, tail }: Splice<Step>,
  inserted: string,
): Outcome | undefined {
  const start = join(head) + inserted;
  // Closing fillers come back by themselves once the value is valid.
  const text =
    start + join(hasData(tail) ? tail.filter(({ to }) => to.token < program.closers) : []);
  const walk = walkText(program, text);
  const asWalked =
    walk.isLaidOut && join(walk.steps).length === walk.source.length ? walk.steps : undefined;
  const places = walk.mayBeLaidOut ? layOut(program, Array.from(walk.source), false) : asWalked;
  const fits = places && dataOf(places).length >= dataOf([...head, ...tail]).length;
  return fits ? { text, caret: start.length, drops: [] } : undefined;
}

/**
 * Where to go on from, since data cannot follow closing fillers or half a word of fillers. With the
 * filler `+91`, the keys 9 and 8 turn out to be the start of the number.
 */
function backUp(program: Program, { head, tail }: Splice<Step>): [start: Step[], givenUp: Drop[]] {
  const start = head.filter(({ to }) => to.token < program.closers);
  let begun = '';
  while (stateAfter(program, start).isInWord) begun = join(start.splice(-1)) + begun;
  if (tail.length) return [start, []];

  const chars = Array.from(begun);
  for (const char of chars.filter(isLetterOrDigit)) {
    const step = dataStep(program, stateAfter(program, start), char);
    if (step) start.push(step);
  }
  return [start, chars.map(() => ({ index: 0, reason: 'punctuation' }))];
}

/** Keeps as much of what the walk wrote as leaves room for the tail. */
function write(walk: Walk, splice: Splice<Step>, mode: EditMode): Outcome {
  const { program, source, steps } = walk;
  const drops = [...judge(walk)];
  const offset = steps.length - source.length;
  const place = placeTail(program, splice, mode);
  const needed = mode === 'overwrite' ? 0 : dataOf(splice.tail).length;
  for (let index = source.length - 1; index >= 0; index--) {
    const before = steps[offset + index - 1]?.to ?? stateAfter(program, []);
    if (steps[offset + index]?.to === before) continue;

    if ((steps[offset + index]?.to.room ?? 0) >= needed) {
      const start = steps.slice(0, offset + index + 1);
      const tail = mode === 'overwrite' ? overtype(start.slice(offset), splice.tail) : splice.tail;
      const all = place(start, tail);
      if (all) return { text: join(all), caret: join(start).length, drops };
    }
    if (classesOf(program, charAt(source, index)).length) drops.push({ index, reason: 'too-long' });
  }
  return { text: '', caret: 0, drops, isRefused: true };
}

/** Drops the fillers at the end, unless retyping `deleted` needs them to reach its old place. */
function withoutIdleFillers(
  program: Program,
  head: readonly Step[],
  deleted: Step | undefined,
): readonly Step[] {
  const bare = head.slice(0, head.findLastIndex(({ data }) => data) + 1);
  const retyped = deleted && dataStep(program, stateAfter(program, bare), deleted.data);
  return bare.length && retyped?.to.token !== deleted?.to.token ? head : bare;
}
