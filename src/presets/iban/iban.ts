import { describeShortfall } from '../../mask/issues.js';
import type { Mask, MaskIssue } from '../../mask/types.js';
import { reuse } from '../define.js';
import { groupedMask, inGroups } from '../grouped.js';
import { ibanIssue } from './texts.js';

/** The countries of the ISO 13616 registry, by the length of their IBANs. */
const COUNTRIES: Record<number, string> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

function lengthOf(iban: string): number | undefined {
  const country = iban.slice(0, 2);
  const found = Object.entries(COUNTRIES).find(([, codes]) => codes.split(' ').includes(country));
  return found && Number(found[0]);
}

/** Two letters for the country, two check digits, and then either. */
const fits = (char: string, index: number): boolean => index > 3 || index > 1 === /\d/.test(char);

function passesMod97(iban: string): boolean {
  const remainder = Array.from(iban.slice(4) + iban.slice(0, 4)).reduce(
    (rest, char) => Number(`${rest}${parseInt(char, 36)}`) % 97,
    0,
  );
  // 00, 01 and 99 leave the same remainders as 97, 98 and 02, but are never issued.
  return remainder === 1 && !/^..(0[01]|99)/.test(iban);
}

function check(iban: string): MaskIssue | undefined {
  const misfit = Array.from(iban).findIndex((char, at) => !fits(char, at));
  if (misfit >= 0) return ibanIssue('invalid-character', misfit, 'iban.start');
  if (iban.length < 2) return ibanIssue('incomplete', Infinity, 'iban.start');
  const country = iban.slice(0, 2);
  const count = lengthOf(iban);
  if (!count) return ibanIssue('out-of-range', 0, 'iban.country', { country });
  if (iban.length < count) return describeShortfall(count - iban.length, false, Infinity);
  if (iban.length > count) return ibanIssue('too-long', count, 'iban.tooLong', { country, count });
  return passesMod97(iban) ? undefined : ibanIssue('checksum', 2, 'iban.checksum');
}

/** An IBAN: upper case, length by country, and the mod 97 check. `raw` has no spaces. */
export const ibanMask = (): Mask =>
  reuse('ibanMask', {}, '', () =>
    groupedMask({
      minLength: 18,
      maxLength: 42,
      inputMode: 'text',
      isData: /[A-Z\d]/,
      capacity: 34,
      label: /^IBAN:?/i,
      hasCheckDigit: true,
      layOut: (iban) => inGroups(iban, [4]),
      fits,
      check,
      complete: (iban) => iban.padEnd(lengthOf(iban) ?? 4, '0'),
    }),
  );
