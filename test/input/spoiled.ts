import { compileMask, regexMask, type Mask } from 'maskwright/mask';
import { phoneMask } from 'maskwright/phone';
import {
  cardMask,
  dateMask,
  dateRangeMask,
  dateTimeMask,
  durationMask,
  expiryMask,
  ibanMask,
  ipv4Mask,
  numberMask,
  timeMask,
} from 'maskwright/presets';
import { percentage, russianPhone, slug, taxId } from '../../stories/own-masks/recipes.js';
import fc from '../seeded.js';

/** A mask, stored values for it, and how people elsewhere write them. */
export interface Kind {
  mask: Mask;
  values: fc.Arbitrary<string>;
  abroad?: (raw: string) => string;
  /** It could be for a phone of any country, so a country code may go. */
  takesCode?: boolean;
}

const matching = (pattern: RegExp) => fc.stringMatching(pattern);
const pattern = (source: string | string[], values: RegExp): Kind => ({
  mask: compileMask(source),
  values: matching(values),
});
const amount = (options: object, locale: string): Kind => ({
  mask: numberMask(options),
  values: matching(/^[1-9]\d{0,6}\.\d[1-9]$/),
  abroad: (raw) => Number(raw).toLocaleString(locale),
});
const DAY = /^20[0-2]\d-(0[1-9]|1[0-2])-[0-2][1-8]$/;
const TIME = /^[01]\d:[0-5]\d$/;

export const KINDS: Record<string, Kind> = {
  'a phone pattern': pattern('(DDD) DDD-DDDD', /^[2-9]\d{9}$/),
  'a pattern with a prefix': pattern('+7 (DDD) DDD-DD-DD', /^[79]\d{9}$/),
  'a short code': pattern('DDDDD', /^\d{5}$/),
  'a date pattern': pattern('DD/DD/DDDD', /^[01]\d[012]\d20\d\d$/),
  'optional slots': pattern('Ddd%', /^[1-9]\d{0,2}$/),
  'number groups': pattern('Nn.Nnn', /^[1-9]\d[1-9]\d\d$/),
  letters: pattern('>AA-DDDD', /^[A-H]{2}\d{4}$/),
  'a list': {
    ...pattern(['(DD) DDDD-DDDD', '(DD) DDDDD-DDDD'], /^[1-9]\d{9,10}$/),
    takesCode: true,
  },
  money: amount({ currency: 'USD' }, 'de-DE'),
  'a French number': amount({ locale: 'fr-FR', min: 0 }, 'en-US'),
  'a German weight': amount({ locale: 'de-DE', suffix: ' kg' }, 'de-CH'),
  'a whole number': { mask: numberMask({ decimals: 0 }), values: matching(/^[1-9]\d{0,7}$/) },
  'a date': { mask: dateMask({ locale: 'en-GB' }), values: matching(DAY), abroad: String },
  'a time': { mask: timeMask(), values: matching(TIME), abroad: (raw) => raw.replace(':', 'h') },
  'a time with a period': { mask: timeMask({ hour12: true }), values: matching(TIME) },
  'an expiry': {
    mask: expiryMask(),
    values: matching(/^20[1-4]\d-(0[1-9]|1[0-2])$/),
    abroad: (raw) => raw.split('-').reverse().join('/'),
  },
  'a date with a time': {
    mask: dateTimeMask({ locale: 'de' }),
    values: fc.tuple(matching(DAY), matching(TIME)).map((parts) => parts.join('T')),
    abroad: String,
  },
  'a range of dates': {
    mask: dateRangeMask(),
    values: fc.tuple(matching(DAY), matching(DAY)).map((days) => days.sort().join('/')),
    abroad: String,
  },
  'a duration': {
    mask: durationMask(),
    values: matching(/^[1-9]\d{0,2}:[0-5]\d$/),
    abroad: (raw) => raw.replace(':', 'h'),
  },
  cents: amount({ entry: 'cents', currency: 'USD' }, 'de-DE'),
  'marks of its own': amount({ groupSeparator: ' ', fixedDecimals: true, round: true }, 'de-DE'),
  'a year': { mask: numberMask({ grouping: false, decimals: 0 }), values: matching(/^[12]\d{3}$/) },
  'a percentage': { mask: numberMask({ percent: true }), values: matching(/^0\.\d{0,3}[1-9]$/) },
  'a regular expression': {
    mask: regexMask(/\d{0,6}/, { complete: /\d{6}/ }),
    values: matching(/^\d{6}$/),
  },
  'a slug': { mask: slug, values: matching(/^[a-z]{2}\d-[a-z01]{3}$/) },
  'a choice with check digits': {
    mask: taxId,
    values: fc.constantFrom('52998224725', '11222333000181'),
    takesCode: true,
  },
  'a trunk prefix': { mask: russianPhone, values: matching(/^[89][1-69]\d{8}$/) },
  'a refined pattern': { mask: percentage, values: matching(/^[1-9]\d?$/) },
  'a card': { mask: cardMask(), values: fc.constantFrom('4242424242424242', '378282246310005') },
  'an IBAN': {
    mask: ibanMask(),
    values: fc.constantFrom('NO9386011117947', 'GB82WEST12345698765432'),
  },
  'an address': { mask: ipv4Mask(), values: matching(/^1\d{0,2}(\.[1-9]\d?){3}$/) },
  'a phone': {
    mask: phoneMask({ country: 'US' }),
    values: matching(/^\+1415555\d{4}$/),
    abroad: String,
  },
};

/**
 * A text for a value, spoiled as people spoil them. `meant` is the raw value that a field may end
 * on; it is missing where the text means something that the mask cannot hold.
 */
export function spoiled({ mask, values, abroad, takesCode }: Kind) {
  return fc.tuple(values, fc.nat(40), fc.nat(9), fc.nat(7)).map(([raw, place, digit, way]) => {
    const text = mask.fixup(mask.fromValue(raw));
    const at = place % (text.length + 1);
    const choose = <T>(...options: T[]) => options[place % options.length];
    const [spoilt, meant] = choose(
      ...[
        [[text, raw]],
        [[abroad?.(raw) ?? text.replace(/[^\w%]+/g, choose(' ', '.', '-')), raw]],
        [
          [`Tel: ${text}`, raw],
          [`+1 ${text}`, raw],
          [`${text} ext. ${digit}`, raw],
        ],
        [[text.slice(0, at) + digit + text.slice(at), raw]],
        [
          [`-${text}`, undefined],
          [`+44 ${text}`, takesCode ? raw : undefined],
        ],
        [
          [`${text}.${digit}`, undefined],
          [`${text} k`, text.length > 4 ? raw : undefined],
        ],
        [
          [text.replace(/0/, 'O'), raw],
          [text.replace(/1/, 'l'), raw],
        ],
        [[text.replace(/\d/g, (each) => String.fromCharCode(0xff10 + Number(each))), raw]],
      ][way],
    );
    return { text: spoilt, meant, isIntact: spoilt === text };
  });
}
