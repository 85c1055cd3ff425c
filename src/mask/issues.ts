import { findShortfalls } from './read/cells.js';
import { toText } from './characters.js';
import { MAX_TEXT_LENGTH } from './limits.js';
import { lossesOf, type Drop } from './read/loss.js';
import type { Reading } from './read/read.js';
import type { MaskIssue, Refusal } from './types.js';

export const OVER_LIMIT: MaskIssue = Object.freeze({
  code: 'too-long',
  index: MAX_TEXT_LENGTH,
  message: `The text has over ${MAX_TEXT_LENGTH} characters. Shorten it.`,
});

export const describeMisfit = (text: string): Refusal => ({
  code: 'invalid-character',
  index: 0,
  message: `“${text}” is not allowed here. Use another character.`,
  text,
});

export const describeSurplus = (text: string, index: number): Refusal => ({
  code: 'too-long',
  index,
  message: `There is no room for “${text.length > 20 ? `${text.slice(0, 20)}…` : text}”. Shorten the value.`,
  text,
});

/** Describes the characters whose loss changes the value, if there are any. */
export function describeLosses(drops: readonly Drop[]): Refusal | undefined {
  const losses = lossesOf(drops).sort((a, b) => a.source - b.source);
  const [first] = losses;
  if (!first?.loss) return undefined;

  const { char, loss, source: index } = first;
  const code = toText(losses.filter((drop) => drop.loss === 'country-code'));
  const message = {
    'invalid-character': describeMisfit(char).message,
    'too-long': describeSurplus(char, index).message,
    ambiguous: `“${char}” looks like a decimal mark. Enter a whole number.`,
    'country-code': `There is no room for the country code +${code}. Check the number without it.`,
  }[loss];
  return {
    code: loss === 'country-code' ? 'too-long' : loss,
    index,
    message,
    text: toText(losses),
  };
}

/** `index` is where the first missing character belongs; `length` is that of the text read. */
export function describeGap({ program, cells, missing }: Reading, length: number): MaskIssue {
  const shortfalls = findShortfalls(program, cells);
  const gap = shortfalls.findIndex(Boolean);
  const onlyDigits = program.tokens.every(({ char }, at) => !shortfalls[at] || 'DN'.includes(char));
  const index = cells.find(({ token }) => token > gap)?.source ?? length;
  return describeShortfall(missing, onlyDigits, index);
}

export function describeShortfall(missing: number, onlyDigits: boolean, index: number): MaskIssue {
  const noun = (onlyDigits ? 'digit' : 'character') + (missing > 1 ? 's' : '');
  const message = `The value is incomplete. Enter ${missing} more ${noun}.`;
  return { code: 'incomplete', index, message };
}
