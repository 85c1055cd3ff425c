import {
  AsYouType,
  getCountryCallingCode,
  getExampleNumber,
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js/min';
import examples from 'libphonenumber-js/mobile/examples';
import type { Mask, MaskIssue } from '../../mask/types.js';
import { reuse } from '../define.js';
import { groupedMask } from '../grouped.js';
import { phoneIssue } from './texts.js';

export interface PhoneMaskOptions {
  /**
   * The ISO 3166 code of the country whose numbers may be written without `+`, such as `'US'`.
   * @default none: every number starts with `+`
   */
  readonly country?: string | undefined;
}

type Country = CountryCode | undefined;

/** The longest number, after the longest prefix for calls abroad. */
const CAPACITY = 22;

const toData = (text: string): string => text.replace(/[^\d+]/g, '');

function toValidNumber(country: Country, data: string): PhoneNumber | undefined {
  const number = parsePhoneNumberFromString(data, country);
  return number?.isValid() ? number : undefined;
}

function layOut(country: Country, data: string): string {
  const text = new AsYouType(country).input(data);
  // A national format may add or drop a prefix, which would move the caret off its digit.
  return toData(text) === data ? text : data;
}

/** Whether `data` is the number as its country writes it, and no longer than is usual there. */
const isOrdinary = (country: CountryCode, data: string, number: PhoneNumber): boolean =>
  data === toData(number.formatNational()) &&
  data.length <= (getExampleNumber(country, examples)?.nationalNumber.length ?? 0);

/**
 * Without its `+`, a country code can pass for an area code: `49171…` in Germany. An ordinary number
 * is in no doubt, or nobody in Poland's area 48 or Brazil's area 55 could enter theirs.
 */
function findDoubt(country: Country, data: string, number: PhoneNumber): MaskIssue | undefined {
  if (!country || !data.startsWith(getCountryCallingCode(country))) return undefined;
  const other = isOrdinary(country, data, number) ? undefined : toValidNumber(country, `+${data}`);
  if (!other || other.number === number.number) return undefined;
  const [first, second] = [other.formatInternational(), number.formatInternational()];
  return phoneIssue('ambiguous', 0, 'phone.twofold', { first, second });
}

function check(country: Country, data: string): MaskIssue | undefined {
  if (!country && !data.startsWith('+')) return phoneIssue('incomplete', 0, 'phone.missingCode');
  const number = toValidNumber(country, data);
  if (number) return findDoubt(country, data, number);

  const fault = validatePhoneNumberLength(data, country);
  if (fault === 'TOO_LONG') return phoneIssue('too-long', 0, 'phone.tooLong');
  if (fault === 'INVALID_COUNTRY' && data.length > 3) {
    return phoneIssue('out-of-range', 0, 'phone.unknownCode');
  }
  // Where numbers vary in length, one of a possible length may still be unfinished.
  if (fault ?? validatePhoneNumberLength(`${data}0`, country) !== 'TOO_LONG') {
    return phoneIssue('incomplete', Infinity, 'phone.incomplete');
  }
  return phoneIssue('out-of-range', 0, 'phone.unknown');
}

/** The national form for a number that people of `country` dial so; else the international one. */
function finish(country: Country, data: string): string {
  const number = toValidNumber(country, data);
  if (!number) return data;
  const national = toData(number.formatNational());
  const isAtHome =
    toValidNumber(country, national)?.number === number.number && !check(country, national);
  return isAtHome ? national : number.number;
}

function complete(country: Country, data: string): string {
  const example = country && getExampleNumber(country, examples);
  if (!example) return data || '+';
  const model = data.startsWith('+') ? example.number : toData(example.formatNational());
  const isAbroad = data.startsWith('+') && !data.startsWith(`+${example.countryCallingCode}`);
  return isAbroad ? data : data + model.slice(data.length);
}

function createPhoneMask(country: Country): Mask {
  return groupedMask({
    minLength: 4,
    maxLength: 2 * CAPACITY,
    inputMode: 'tel',
    isData: /[\d+]/,
    capacity: CAPACITY,
    label: /^tel:/i,
    appendix: /[x#,;]/i,
    layOut: (data) => layOut(country, data),
    fits: (char, index) => char !== '+' || index === 0,
    check: (data) => check(country, data),
    complete: (data) => complete(country, data),
    finish: (data) => finish(country, data),
    unmask: (data) => toValidNumber(country, data)?.number ?? data,
    fromValue(value) {
      const text = String(value);
      return /^\+\d+$/.test(text) ? finish(country, text) : text;
    },
  });
}

/**
 * A phone number in national or international form, on `libphonenumber-js`. `raw` is E.164.
 *
 * @throws RangeError for a country that has no phone numbers of its own.
 */
export function phoneMask(options: PhoneMaskOptions = {}): Mask {
  const { country } = options;
  const code = country?.toUpperCase();
  if (code !== undefined && !isSupportedCountry(code)) {
    throw new RangeError(`phoneMask knows no country "${code}". Use a code such as "US" or "GB".`);
  }
  return reuse('phoneMask', { ...options, country: code }, 'country', () => createPhoneMask(code));
}
