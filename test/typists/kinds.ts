import { chooseMask, compileMask, regexMask } from 'maskwright/mask';
import { phoneMask } from 'maskwright/phone';
import * as presets from 'maskwright/presets';
import { taxId } from '../../stories/own-masks/recipes.js';
import * as intents from './intents.js';

const { amount, date, either, grouped, listed, pair, storedAs, time, verbatim } = intents;
const { numberMask, dateMask, timeMask } = presets;

const zip = grouped([5]);
const longZip = grouped([5, 4]);
const whole = (digits: number) => amount({ decimals: 0, digits });
const octet = (dice) => dice.between(1, 255);

/** A mask of each kind, with what people enter into it. */
export const KINDS = {
  'a phone pattern': { mask: compileMask('(DDD) DDD-DDDD'), ...grouped([3, 3, 4]) },
  'a pattern with a prefix': {
    mask: compileMask('+7 (DDD) DDD-DD-DD'),
    ...grouped([3, 3, 2, 2], '9'),
  },
  'a short code': { mask: compileMask('DDDDD'), ...zip },
  'a list': { mask: compileMask(['DDDDD', 'DDDDD-DDDD']), ...either(zip, longZip) },
  'optional slots': {
    mask: compileMask('Dddd'),
    intend: whole(4).intend,
    read: (keys) =>
      /^\d{1,4}$/.exec(keys.trim().replace(/(?<=^\d)[., ](?=\d{3}$)|^[.,]|\W$/, ''))?.[0],
  },
  letters: {
    mask: compileMask('>AA-DDDD'),
    intend(dice) {
      const [letters, digits] = [dice.oneOf('abcd') + dice.oneOf('ghk'), dice.digits(4)];
      return {
        meant: letters.toUpperCase() + digits,
        keys: letters + dice.oneOf(['', '-']) + digits,
      };
    },
    read: (keys) => /^[A-Z]{2}\d{4}$/.exec(keys.toUpperCase().replace(/\W/g, ''))?.[0],
  },
  dollars: { mask: numberMask({ currency: 'USD' }), ...amount() },
  'German euros': {
    mask: numberMask({ locale: 'de-DE', currency: 'EUR' }),
    ...amount({ decimal: ',', group: '.' }),
  },
  'a French number': {
    mask: numberMask({ locale: 'fr-FR', min: 0 }),
    ...amount({ decimal: ',', group: ' ' }),
  },
  'a whole number': { mask: numberMask({ decimals: 0 }), ...whole(8) },
  'a percentage': {
    mask: numberMask({ percent: true }),
    ...storedAs(amount({ digits: 2 }), (shown) => String(Number(`${shown}e-2`))),
  },
  cents: {
    mask: numberMask({ currency: 'USD', entry: 'cents' }),
    intend(dice) {
      const keys = dice.between(1, 9) + dice.digits(dice.between(2, 5));
      return { meant: String(keys / 100), keys };
    },
    read: (keys) => (/^ ?-?\d+ ?$/.test(keys) ? String(keys / 100) : amount().read(keys)),
  },
  'a US date': { mask: dateMask(), ...date('mdy', '/') },
  'a German date': { mask: dateMask({ locale: 'de' }), ...date('dmy', '.') },
  'an ISO date': { mask: dateMask({ format: 'YYYY-MM-DD' }), ...date('ymd', '-') },
  'an expiry': { mask: presets.expiryMask(), ...intents.expiry },
  'a time': { mask: timeMask(), ...time(false) },
  'a time with a period': { mask: timeMask({ hour12: true }), ...time(true) },
  'a duration': { mask: presets.durationMask(), ...intents.duration },
  'a date with a time': {
    mask: presets.dateTimeMask(),
    ...pair(date('mdy', '/'), time(false), ' ', 'T'),
  },
  'a range of dates': {
    mask: presets.dateRangeMask(),
    ...pair(date('mdy', '/'), date('mdy', '/'), '-', '/', (start, end) => start <= end),
  },
  'a card': {
    mask: presets.cardMask(),
    ...listed('4242424242424242', '5555555555554444', '378282246310005', '6011111111111117'),
  },
  'an IBAN': {
    mask: presets.ibanMask(),
    ...listed('NO9386011117947', 'GB82WEST12345698765432', 'DE89370400440532013000'),
  },
  'an address': {
    mask: presets.ipv4Mask(),
    intend: verbatim((dice) => Array.from({ length: 4 }, () => octet(dice)).join('.')).intend,
    read: (keys) =>
      /^ ?(\d{1,3})\W?(\d{1,3})\W?(\d{1,3})\W?(\d{1,3})\W?$/
        .exec(keys)
        ?.slice(1)
        .map(Number)
        .join('.'),
  },
  'a phone': {
    mask: phoneMask({ country: 'US' }),
    intend(dice) {
      const groups = [dice.oneOf(['415', '212', '312']), dice.between(200, 999), dice.digits(4)];
      return { meant: `+1${groups.join('')}`, keys: groups.join(dice.oneOf(['', '-'])) };
    },
    read: storedAs(grouped([3, 3, 4]), (digits) => `+1${digits}`).read,
  },
  'a regular expression': {
    mask: regexMask(/\d{0,6}/, { complete: /\d{6}/ }),
    ...verbatim((dice) => dice.digits(6), /^\d{6}$/),
  },
  'a choice': {
    mask: chooseMask((text) => (/^\D*3/.test(text) ? 'DDDD DDDDDD DDDDD' : 'DDDD DDDD DDDD DDDD')),
    ...either(grouped([4, 6, 5], '3'), grouped([4, 4, 4, 4], '45')),
  },
  'a refined choice': { mask: taxId, ...listed('52998224725', '11222333000181') },
};
