import { describeShortfall } from '../../mask/issues.js';
import type { Mask, MaskIssue } from '../../mask/types.js';
import { reuse } from '../define.js';
import { groupedMask, inGroups } from '../grouped.js';
import { cardIssue } from './texts.js';

interface Brand {
  readonly start: RegExp;
  /** The usual length first. */
  readonly lengths: readonly [number, ...number[]];
  /** The grouping at the usual length, where that is not in fours. */
  readonly groups?: readonly number[];
}

const LONGEST = 19;

const ANY_BRAND: Brand = { start: /^/, lengths: [16, 12, 13, 14, 15, 17, 18, 19] };

const BRANDS: Record<string, Brand> = {
  americanExpress: { start: /^3[47]/, lengths: [15], groups: [4, 6, 5] },
  dinersClub: { start: /^3(0[0-59]|[689])/, lengths: [14, 16, 19], groups: [4, 6, 4] },
  visa: { start: /^4/, lengths: [16, 13, 18, 19] },
  mastercard: { start: /^(5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, lengths: [16] },
  discoverJcbMirUnionPay: { start: /^(220[0-4]|35|6011|62|64[4-9]|65)/, lengths: [16, 17, 18, 19] },
};

const brandOf = (digits: string): Brand =>
  Object.values(BRANDS).find(({ start }) => start.test(digits)) ?? ANY_BRAND;

function passesLuhn(digits: string): boolean {
  const sum = Array.from(digits, Number).reduce((total, digit, at) => {
    const weighed = (digits.length - at) % 2 ? digit : 2 * digit;
    return total + (weighed > 9 ? weighed - 9 : weighed);
  }, 0);
  return sum % 10 === 0;
}

function check(digits: string): MaskIssue | undefined {
  const { length } = digits;
  const { lengths } = brandOf(digits);
  const [usual] = lengths;
  const longest = Math.max(...lengths);
  if (lengths.includes(length) && passesLuhn(digits)) return undefined;
  if (length < usual) return describeShortfall(usual - length, true, Infinity);
  if (length > longest) return cardIssue('too-long', longest, 'card.tooLong', { count: longest });
  return cardIssue('checksum', 0, 'card.checksum');
}

function layOut(digits: string): string {
  const { lengths, groups } = brandOf(digits);
  return inGroups(digits, groups && digits.length <= lengths[0] ? groups : [4]);
}

/** A payment card number: grouping and length by brand, and the Luhn check. `raw` is the digits. */
export const cardMask = (): Mask =>
  reuse('cardMask', {}, '', () =>
    groupedMask({
      minLength: 14,
      maxLength: 23,
      inputMode: 'numeric',
      isData: /\d/,
      capacity: LONGEST,
      hasCheckDigit: true,
      layOut,
      check,
      complete: (digits) => digits.padEnd(brandOf(digits).lengths[0], '0'),
    }),
  );
