import { isFiller, isFree, isSlot, type Program } from '../compile/program.js';
import { stateAfter, type Step } from '../compile/states.js';
import { dataStep, stepInto } from '../compile/steps.js';
import type { EditMode } from '../types.js';
import type { Splice } from './splice.js';

/** Where the data after an edit may go: anywhere, not to the left, or not out of its group. */
type Freedom = 'shift' | 'push' | 'stay';

export const dataOf = (steps: readonly Step[]): Step[] => steps.filter(({ data }) => data);

export const hasData = (steps: readonly Step[]): boolean => steps.some(({ data }) => data);

/**
 * Returns what puts the data of `tail` after `start`. It shifts where it all still fits, and else
 * stays in its groups. If some of it finds no place, there is no result.
 */
export function placeTail(
  program: Program,
  splice: Splice<Step>,
  mode: EditMode,
): (start: readonly Step[], tail: readonly Step[]) => Step[] | undefined {
  const isFirm = mode === 'shift' && hasFirmSeparator(program, splice);
  return (start, tail) => {
    // A new separator must not push half a group into the next one.
    const splitsGroup =
      start.length > splice.head.length &&
      isFiller(program.tokens[stateAfter(program, start).token]);
    const moves = mode === 'shift' && !(isFirm && splitsGroup);
    return (
      (moves ? append(program, start, tail, isFirm ? 'push' : 'shift') : undefined) ??
      append(program, start, tail, 'stay')
    );
  };
}

function append(
  program: Program,
  start: readonly Step[],
  tail: readonly Step[],
  freedom: Freedom,
): Step[] | undefined {
  const { tokens, groups } = program;
  const steps: Step[] = [];
  let state = stateAfter(program, start);
  for (const {
    data,
    to: { token },
  } of dataOf(tail)) {
    const isOpen =
      token > state.token || (token === state.token && state.held < (tokens[token]?.max ?? 0));
    const step =
      freedom !== 'shift' && isOpen
        ? stepInto(program, state, token, data)
        : dataStep(program, state, data);
    if (!step || (freedom === 'stay' && groups[step.to.token] !== groups[token])) return undefined;
    steps.push(step);
    state = step.to;
  }
  return [...start, ...steps];
}

/**
 * Whether a separator after the edit is part of the value, because the group before it is short or
 * has no fixed length. Data is never pulled across one: `12.5` must not turn into `15`.
 */
function hasFirmSeparator(
  { tokens, groups }: Program,
  { head, removed, tail }: Splice<Step>,
): boolean {
  const counts = countHeld([...head, ...removed, ...tail]);
  const first = groups[head.at(-1)?.to.token ?? 0] ?? 0;
  const last = groups[dataOf(tail).at(-1)?.to.token ?? 0] ?? 0;
  return tokens.some((token, at) => {
    const group = groups[at] ?? 0;
    if (!isSlot(token) || group < first || group >= last) return false;
    return (counts[at] ?? 0) < token.min || (isFree(token) && isFiller(tokens[at + 1]));
  });
}

/** How many characters each token holds. */
export function countHeld(steps: readonly Step[]): (number | undefined)[] {
  const counts: number[] = [];
  for (const { to } of steps) counts[to.token] = to.held;
  return counts;
}

/** `tail` without the characters that `inserted` is typed over. */
export function overtype(inserted: readonly Step[], tail: readonly Step[]): Step[] {
  const rest = dataOf(tail);
  for (const { to } of dataOf(inserted)) if (rest[0]?.to.token === to.token) rest.shift();
  return rest;
}
