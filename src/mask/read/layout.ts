import { toPlain } from '../characters.js';
import { isSlot, type Program } from '../compile/program.js';
import { fit } from '../compile/slots.js';
import { stateAfter, type Step } from '../compile/states.js';
import { stepInto } from '../compile/steps.js';
import type { Token } from '../types.js';

// Layouts rank by mandatory slots filled, then by fillers matched, then by number groups that
// need no padding. A weight exceeds all that the lesser ones can add up to in one mask.
const MANDATORY = 2 ** 26;
const FILLER = 2 ** 13;
const FULL_NUMBER = 1;

const NO_LAYOUT = -Infinity;
const SKIP = -1;

/** For each position, how many characters in a row the token could take from there. */
function measureRuns(
  token: Token,
  chars: readonly string[],
  plains: readonly string[],
): Int16Array {
  const runs = new Int16Array(chars.length + 1);
  for (let at = chars.length; at--;) {
    const fits = isSlot(token)
      ? fit(token, chars[at] ?? '')
      : chars[at] === token.char || plains[at] === token.char;
    if (fits) runs[at] = (runs[at + 1] ?? 0) + 1;
  }
  return runs;
}

/**
 * Shares characters out among tokens that compete for them, and gives a step for each. Every
 * character must find a place with no filler written for it. With `allowGaps`, groups before the end
 * may stay short. Among equal layouts, earlier tokens take more.
 */
export function layOut(
  program: Program,
  chars: readonly string[],
  allowGaps: boolean,
): Step[] | undefined {
  const { tokens, skips, starts, maxLength, fillers } = program;
  const { length } = chars;
  if (length > maxLength) return undefined;

  const plains = chars.map(toPlain);
  const runsByClass = new Map<RegExp | string, Int16Array>();
  // Each token can start only in a span of positions: after the fillers that no skip passes, with
  // room for what is left, and no further than where every token before it takes all that it can.
  let [floor, skipEnd, reach] = [0, 0, 0];
  const takers = tokens.map((token, at) => {
    const key = isSlot(token) ? token.accepts : token.char;
    const runs = runsByClass.get(key) ?? measureRuns(token, chars, plains);
    runsByClass.set(key, runs);
    const first = Math.max(floor, length - maxLength + (starts[at] ?? 0));
    const last = Math.min(reach, length - 1);
    skipEnd = Math.max(skipEnd, skips[at] ?? 0);
    if (!isSlot(token) && at >= skipEnd) floor++;
    reach += Math.min(token.max, runs[reach] ?? 0);
    return { token, at, runs, first, last };
  });
  if (reach < length) return undefined;

  /** For each token and position, how much the token takes in the best layout of what is left. */
  const counts = new Int16Array(tokens.length * length);
  /** For each position, the best score of the tokens after this one, and of those from this one on. */
  let later = new Float64Array(length + 1).fill(NO_LAYOUT, 0, length);
  let scores = later.slice();
  const none = later.slice();
  const afterSkips = new Map(skips.map((end) => [end, none]));

  for (const { token, at, runs, first, last } of takers.reverse()) {
    const { min, max } = token;
    const [from, into, skipping] = [later, scores, afterSkips.get(skips[at]) ?? none];
    const isNumber = token.kind === 'number';
    const least = isSlot(token) ? 0 : 1;

    for (let position = first; position <= last; position++) {
      const most = Math.min(max, runs[position] ?? 0);
      let best = NO_LAYOUT;
      let choice = SKIP;
      for (let count = most; count >= least; count--) {
        const rest = position + count;
        if (count < min && rest < length && !allowGaps) break;
        // A number group fills from the left: it leaves a digit over only for a filler.
        if (isNumber && count < most && !fillers.has(plains[rest] ?? '')) continue;

        const bonus = isNumber && count === max ? FULL_NUMBER : least * FILLER;
        const score = (from[rest] ?? 0) + (count < min ? count : min) * MANDATORY + bonus;
        if (score > best) {
          best = score;
          choice = count;
        }
      }
      const skipped = skipping[position] ?? 0;
      into[position] = skipped > best ? skipped : best;
      counts[at * length + position] = skipped > best ? SKIP : choice;
    }
    if (afterSkips.has(at)) afterSkips.set(at, into.slice());
    [later, scores] = [into, from];
  }

  if (later[0] === NO_LAYOUT) return undefined;

  const steps: Step[] = [];
  for (let at = 0, token = tokens[0]; token && steps.length < length; token = tokens[at]) {
    const count = counts[at * length + steps.length] ?? SKIP;
    for (const char of chars.slice(steps.length, steps.length + Math.max(count, 0))) {
      steps.push(stepInto(program, stateAfter(program, steps), at, fit(token, char)));
    }
    at = (count === SKIP ? skips[at] : undefined) ?? at + 1;
  }
  return steps;
}
