import type { Refusal } from '../../mask/types.js';
import { trimZeros, type Amount } from './amount.js';
import type { Style } from './style.js';

export function describeDecimals({ decimals }: Style, text: string): Refusal {
  const message = decimals
    ? `There is room for ${decimals} decimal ${decimals > 1 ? 'places' : 'place'}. Round the number.`
    : 'There is no room for decimals. Enter a whole number.';
  return { code: 'too-long', index: 0, message, text };
}

/** Zeros past the last place change nothing, so they do not count. */
export function findSurplusDecimals(style: Style, { fraction = '' }: Amount): Refusal | undefined {
  const surplus = fraction.length > style.decimals && trimZeros(fraction).slice(style.decimals);
  return surplus ? describeDecimals(style, surplus) : undefined;
}

export const MARK_STAYS: Refusal = {
  code: 'ambiguous',
  index: 0,
  message: 'Without its decimal mark this would be another number. Delete the decimals first.',
  text: '.',
};

export const describeSecondMark = (text: string): Refusal => ({
  code: 'invalid-character',
  index: 0,
  message: 'The number has a decimal mark already. Move to it to enter decimals.',
  text,
});

export const describeMinus = (text: string, isSigned: boolean): Refusal => ({
  code: isSigned ? 'invalid-character' : 'out-of-range',
  index: 0,
  message: isSigned
    ? 'A number has one sign, before its digits. Enter it there.'
    : 'The number cannot be negative. Leave out the minus.',
  text,
});
