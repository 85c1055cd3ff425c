import { getCountries, getExampleNumber } from 'libphonenumber-js/min';
import examples from 'libphonenumber-js/mobile/examples';
import { phoneMask } from 'maskwright/phone';
import { describe, expect, test } from 'vitest';
import { outcome, parsing, press, shown, typing } from './typing.js';

const us = phoneMask({ country: 'US' });
const gb = phoneMask({ country: 'gb' });

describe('typing', () => {
  typing(us, [
    ['|', '4155550132', '(415) 555-0132|'],
    ['|', '(415) 555-0132', '(415) 555-0132|'],
    ['|', '14155550132', '1 (415) 555-0132|'],
    ['|', '+442079460958', '+44 20 7946 0958|'],
    ['(415)|', '⌫', '41|'],
    ['(415) |555-0132', '⌫', '(41|5) 550-132'],
    ['(415) 555-0132|', '9', '(415) 555-0132| !too-long'],
    ['|(415) 555-0132', '+1', '+1| 415 555 0132'],
    ['41|', '+', '41| !invalid-character'],
    ['|+1 415', '1', '|+1 415 !invalid-character'],
    ['|', '«415-555-0132 ext. 12»', '(415) 555-0132| !invalid-character'],
    ['|', '«442079460958»', '442079460958| !too-long'],
    ['41|', '«+14155550132»', '41| !invalid-character'],
  ]);
});

describe('every form of one number gives one value', () => {
  test.each([
    '020 7946 0958',
    '20 7946 0958',
    '+44 20 7946 0958',
    '+44 (0)20 7946 0958',
    '0044 20 7946 0958',
    '44 20 7946 0958',
  ])('%s', (text) => {
    const typed = press(gb, '|', text).replace('|', '');
    const pasted = press(gb, '|', `«${text}»`).replace('|', '');
    const filled = gb.edit({ text: '07', start: 2, end: 2 }, { type: 'replace', text }).text;
    for (const form of [text, typed, pasted, filled]) {
      expect(gb.parse(form)).toEqual({ ok: true, value: '020 7946 0958', raw: '+442079460958' });
    }
  });

  test('in every country', () => {
    for (const country of getCountries()) {
      const mask = phoneMask({ country });
      const example = getExampleNumber(country, examples)!;
      for (const text of [example.formatNational(), example.formatInternational()]) {
        const typed = press(mask, '|', text).replace('|', '');
        expect([country, outcome(mask, typed)]).toEqual([country, example.number]);
      }
      for (const reader of [mask, us]) {
        expect(outcome(reader, shown(reader, example.number))).toBe(example.number);
      }
    }
  });
});

describe('parse', () => {
  parsing(us, [
    ['tel:+1-415-555-0132', '+14155550132'],
    ['\u202a+1 (415) 555‑0132\u202c', '+14155550132'],
    ['011 44 20 7946 0958', '+442079460958'],
    ['555-0132', '!incomplete'],
    ['', '!incomplete'],
    ['(015) 555-0132', '!out-of-range'],
    ['+999 1234 5678', '!out-of-range'],
    ['415 555 0132 9', '!too-long'],
    ['415 555 0132 x9', '!invalid-character'],
    ['1-800-FLOWERS', '!invalid-character'],
  ]);
  parsing(gb, [['020 7946 095', '!incomplete']]);
  parsing(phoneMask({ country: 'DE' }), [['49 171 1234567', '!ambiguous']]);
  parsing(phoneMask({ country: 'IT' }), [['02 3661 8300', '+390236618300']]);
  parsing(phoneMask({ country: 'RU' }), [['8 912 345-67-89', '+79123456789']]);
  parsing(phoneMask(), [
    ['+1 415 555 0132', '+14155550132'],
    ['415 555 0132', '!incomplete'],
  ]);
});

test('a typed extension does not join a number of free length', () => {
  expect(press(phoneMask({ country: 'DE' }), '|', '030123456x5')).toBe(
    '030 123456| !invalid-character !too-long',
  );
});

test.each([
  ['PL', '48 362 12 34', '+48483621234'],
  ['BR', '(55) 99123-4567', '+5555991234567'],
])('in %s, the area code of %s may equal the country code', (country, text, raw) => {
  expect(outcome(phoneMask({ country }), text)).toBe(raw);
});

test('a stored number shows as people of the country dial it', () => {
  expect(['+14155550132', '+442079460958'].map((value) => shown(us, value))).toEqual([
    '(415) 555-0132',
    '+44 20 7946 0958',
  ]);
});

test('the guide', () => {
  expect(['', '4155', '4155550132'].map(us.guide)).toEqual(['(___) ___-____', '__-____', '']);
});

test('an unknown country is refused', () => {
  expect(() => phoneMask({ country: 'UK' })).toThrow(/such as "US" or "GB"/);
});
