import { charAt, digitsOf, toOutline } from '../characters.js';
import { isDigitSlot } from '../compile/program.js';
import { stateAfter } from '../compile/states.js';
import { describeMisfit, describeShortfall, describeSurplus, quote, sentence } from '../issues.js';
import type { MaskIssue, Refusal } from '../types.js';
import { isLoss } from './loss.js';
import type { Drop, Reading } from './reading.js';
import { contentsOf } from './render.js';
import { countryCodeOf } from './signs.js';

/** Describes the characters of `source` whose loss changes the value, if there are any. */
export function describeLosses(source: string, drops: readonly Drop[]): Refusal | undefined {
  if (!drops.some(isLoss)) return undefined;
  const losses = drops.filter(isLoss).sort((a, b) => a.index - b.index);
  const text = losses.map(({ index }) => charAt(source, index)).join('');
  const { index = 0, reason } = losses[0] ?? {};
  const char = charAt(source, index);

  const issue = reason === 'too-long' ? describeSurplus(char, 0) : describeMisfit(char);
  let { code, message } = issue;
  if (reason === 'decimal-mark') {
    code = 'ambiguous';
    message = `${quote(char)} looks like a decimal mark. Enter a whole number.`;
  } else if (reason === 'moved') {
    message = `${sentence(quote(char))} is not allowed here. Check how the value is grouped.`;
  } else if (reason === 'country-code') {
    code = 'too-long';
    const country = countryCodeOf(digitsOf(toOutline(source))) || char;
    message = `There is no room for the country code +${country}. Enter a national number.`;
  } else if (reason === 'sign' && toOutline(char) === '+') {
    message = '“+” starts a country code, which has no room here. Enter a national number.';
  }
  return { code, index, message, text };
}

/** Its `index` is where the first missing character belongs, and else `length`. */
export function describeGap(reading: Reading, length: number): MaskIssue {
  const { program, steps, places, missing } = reading;
  const end = stateAfter(program, places);
  if (missing === end.missing) return describeShortfall(missing, end.wantsDigits, length);

  const contents = contentsOf(reading);
  const short = program.tokens.filter(({ min }, at) => Array.from(contents[at] ?? '').length < min);
  const gap = program.tokens.findIndex((token) => token === short[0]);
  const index = steps.findIndex(({ to }) => to.token > gap);
  return describeShortfall(missing, short.every(isDigitSlot), index < 0 ? length : index);
}
