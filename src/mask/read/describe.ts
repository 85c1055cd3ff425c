import { charAt, digitsOf, toOutline } from '../characters.js';
import { isDigitSlot } from '../compile/program.js';
import { stateAfter } from '../compile/states.js';
import { describeMisfit, describeShortfall, describeSurplus, valueIssue } from '../issues.js';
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
  return { ...describeLoss(source, charAt(source, index), reason), index, text };
}

function describeLoss(source: string, text: string, reason: Drop['reason']): MaskIssue {
  if (reason === 'too-long') return describeSurplus(text, 0);
  if (reason === 'decimal-mark') return valueIssue('ambiguous', 0, 'value.decimalMark', { text });
  if (reason === 'moved') return valueIssue('invalid-character', 0, 'value.regrouped', { text });
  if (reason === 'country-code') {
    const code = countryCodeOf(digitsOf(toOutline(source))) || text;
    return valueIssue('too-long', 0, 'value.countryCode', { code });
  }
  const isPlus = reason === 'sign' && toOutline(text) === '+';
  return isPlus ? valueIssue('invalid-character', 0, 'value.plus') : describeMisfit(text);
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
