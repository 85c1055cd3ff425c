import { digitsOf, isDigitCode } from '../characters.js';
import { hasPlaceFor, PHONE_DIGITS, type Program } from '../compile/program.js';
import type { Drop, Reading } from './reading.js';

const MOST_CODE_DIGITS = 3;

/** The calling codes that the ITU has given to countries. None is the start of another. */
const COUNTRY_CODE =
  /^(1|7|2([07]|1[12368]|[2-4]\d|5[0-8]|6\d|9[01789])|3([0-469]|5\d|7[0-8]|8[0-35679])|4([013-9]|2[013])|5([1-8]|[09]\d)|6([0-6]|7[02-9]|8[0-35-9]|9[0-2])|8([1246]|5[02356]|8[06])|9([0-58]|6[0-8]|7[0-7]|9[2-68]))/;

/** The country code that the digits start with, or `''`. */
export const countryCodeOf = (digits: string): string => COUNTRY_CODE.exec(digits)?.[0] ?? '';

/** The text up to its first letter, which opens an extension. */
export const withoutExtension = (text: string): string => text.replace(/\p{L}[^]*/u, '');

/**
 * The country code or the signs before the first digit that the mask has no place for. What follows
 * them is read as if they were not there.
 */
export function findSigns({ program, outline, drops }: Reading): Drop[] {
  if (isDigitCode(outline.charCodeAt(0))) return [];
  const start = outline.search(/\w/);
  const isSign = ({ index }: Drop): boolean =>
    index < start &&
    /[+-]/.test(outline.charAt(index)) &&
    !hasPlaceFor(program, outline.charAt(index));
  if (!drops.some(isSign) || !/^[^\p{L}\d]*\d/u.test(outline)) return [];

  const signs = drops.filter(isSign);
  const toDrops = (found: readonly { index: number }[], reason: Drop['reason']): Drop[] =>
    found.map(({ index }) => ({ index, reason }));
  const minuses = signs.filter(({ index }) => outline[index] === '-');
  if (minuses.length === signs.length) return toDrops(signs, 'sign');

  const digits = [...withoutExtension(outline).matchAll(/\d/g)];
  const surplus = digits.length - program.digitRoom;
  if (program.digitRoom >= PHONE_DIGITS && surplus > 0 && surplus <= MOST_CODE_DIGITS) {
    return [...toDrops(signs, 'punctuation'), ...toDrops(digits.slice(0, surplus), 'country-code')];
  }
  return toDrops(
    holdsCountryCode(program, countryCodeOf(digitsOf(outline))) ? minuses : signs,
    'sign',
  );
}

/** False for a national phone number, where `+49 30…` would pass as area 493. */
function holdsCountryCode({ slots, maxLength, digitRoom }: Program, code: string): boolean {
  const { min = 0, max = 0 } = slots[0] ?? {};
  if (slots.length < 2) return min < PHONE_DIGITS || max > 10;
  // National numbers have at most 11 digits, and an area code of two or more.
  return maxLength <= PHONE_DIGITS || (min < (digitRoom > 11 ? 3 : 2) && code.length <= max);
}
