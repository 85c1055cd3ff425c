import { createCell, type Cell } from './cells.js';
import type { Character } from '../characters.js';
import { isFiller, type Program } from '../compile/program.js';
import { fit } from '../compile/slots.js';

// Readings rank by mandatory slots filled, then by fillers matched, then by number groups that
// need no padding. A weight exceeds all that the lesser ones can add up to in one mask.
const MANDATORY = 2 ** 26;
const FILLER = 2 ** 13;
const FULL_NUMBER = 1;

const NO_READING = -Infinity;
const SKIP = -1;

/**
 * Reads text that is already laid out like the mask, or the start of such text: every character
 * has a place and no filler needs inserting. With `allowGaps`, groups before the end may be short.
 * Among equal readings, earlier tokens take more. Each (token, position) pair is solved once.
 */
export function readLayout(
  program: Program,
  characters: readonly Character[],
  allowGaps: boolean,
): Cell[] | undefined {
  const { tokens, skips, room } = program;
  const { length } = characters;
  if (length > program.maxLength) return undefined;

  // For each pair: its best score, and SKIP or one more than the count it takes. 0 is unsolved.
  const scores = new Float64Array(tokens.length * length);
  const choices = new Int16Array(tokens.length * length);

  function solve(at: number, position: number): number {
    if (position === length) return 0;
    const token = tokens[at];
    if (!token || length - position > (room[at] ?? 0)) return NO_READING;
    const pair = at * length + position;
    if (choices[pair]) return scores[pair] ?? NO_READING;

    let most = 0;
    let next = characters[position];
    while (most < token.max && next && fit(token, next)) next = characters[position + ++most];

    let best = NO_READING;
    let choice = SKIP;
    for (let count = most; count >= (token.kind === 'filler' ? 1 : 0); count--) {
      const rest = position + count;
      if (count < token.min && rest < length && !allowGaps) break;
      // A number group fills from the left: it leaves a digit over only for a filler.
      if (token.kind === 'number' && count < most && !isFillerDigit(characters[rest])) continue;

      const score =
        solve(at + 1, rest) +
        Math.min(count, token.min) * MANDATORY +
        (token.kind === 'filler' ? FILLER : 0) +
        (token.kind === 'number' && count === token.max ? FULL_NUMBER : 0);
      if (score > best) {
        best = score;
        choice = count + 1;
      }
    }

    const skip = skips[at];
    if (skip && solve(skip, position) > best) {
      best = solve(skip, position);
      choice = SKIP;
    }
    choices[pair] = choice;
    return (scores[pair] = best);
  }

  const isFillerDigit = (digit: Character | undefined): boolean =>
    program.classes.some((token) => isFiller(token) && token.char === digit?.plain);

  if (solve(0, 0) === NO_READING) return undefined;

  const cells: Cell[] = [];
  for (let at = 0, token = tokens[0]; token && cells.length < length; token = tokens[at]) {
    const choice = choices[at * length + cells.length] ?? SKIP;
    const end = cells.length + Math.max(choice - 1, 0);
    for (const character of characters.slice(cells.length, end)) {
      cells.push(createCell(fit(token, character), at, character.source));
    }
    at = (choice === SKIP ? skips[at] : undefined) ?? at + 1;
  }
  return cells;
}
