import { toPlain } from '../characters.js';
import { isSlot, type Program } from '../compile/program.js';
import { fit } from '../compile/slots.js';
import { stateAfter, stepInto, type Step } from '../compile/steps.js';
import type { Token } from '../types.js';

// Layouts rank by mandatory slots filled, then by fillers matched, then by number groups that
// need no padding. A weight exceeds all that the lesser ones can add up to in one mask.
const MANDATORY = 2 ** 26;
const FILLER = 2 ** 13;
const FULL_NUMBER = 1;

const NO_LAYOUT = -Infinity;
const SKIP = -1;

/**
 * Shares characters out among tokens that compete for them, and gives a step for each. Every
 * character must find a place with no filler written for it. With `allowGaps`, groups before the
 * end may stay short. Among equal layouts, earlier tokens take more. Each (token, position) pair is solved once.
 */
export function layOut(
  program: Program,
  chars: readonly string[],
  allowGaps: boolean,
): Step[] | undefined {
  const { tokens, skips, starts, maxLength, fillers } = program;
  const { length } = chars;
  if (length > maxLength) return undefined;

  const solved: { scores: number[]; counts: number[] }[] = [];
  /** For each class of slot, whether it takes the character at each position. */
  const takers = new Map<RegExp, boolean[]>();

  function countFitting(token: Token, position: number): number {
    if (!isSlot(token)) return fit(token, chars[position] ?? '') ? 1 : 0;
    const takes = takers.get(token.accepts) ?? chars.map((char) => fit(token, char) !== '');
    takers.set(token.accepts, takes);
    let count = 0;
    while (count < token.max && takes[position + count]) count++;
    return count;
  }

  function solve(at: number, position: number): number {
    if (position === length) return 0;
    const token = tokens[at];
    if (!token || length - position > maxLength - (starts[at] ?? 0)) return NO_LAYOUT;
    const { scores, counts } = (solved[at] ??= {
      scores: Array<number>(length),
      counts: Array<number>(length),
    });
    const known = scores[position];
    if (known !== undefined) return known;

    const most = countFitting(token, position);
    let best = NO_LAYOUT;
    for (let count = most; count >= (isSlot(token) ? 0 : 1); count--) {
      const rest = position + count;
      if (count < token.min && rest < length && !allowGaps) break;
      // A number group fills from the left: it leaves a digit over only for a filler.
      if (token.kind === 'number' && count < most && !fillers.has(toPlain(chars[rest] ?? ''))) {
        continue;
      }

      const score =
        solve(at + 1, rest) +
        Math.min(count, token.min) * MANDATORY +
        (isSlot(token) ? 0 : FILLER) +
        (token.kind === 'number' && count === token.max ? FULL_NUMBER : 0);
      if (score > best) {
        best = score;
        counts[position] = count;
      }
    }

    const skip = skips[at];
    if (skip && solve(skip, position) > best) {
      best = solve(skip, position);
      counts[position] = SKIP;
    }
    return (scores[position] = best);
  }

  if (solve(0, 0) === NO_LAYOUT) return undefined;

  const steps: Step[] = [];
  for (let at = 0, token = tokens[0]; token && steps.length < length; token = tokens[at]) {
    const count = solved[at]?.counts[steps.length] ?? SKIP;
    for (const char of chars.slice(steps.length, steps.length + Math.max(count, 0))) {
      steps.push(stepInto(program, stateAfter(program, steps), at, fit(token, char)));
    }
    at = (count === SKIP ? skips[at] : undefined) ?? at + 1;
  }
  return steps;
}
