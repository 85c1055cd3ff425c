import { getCountries, getCountryCallingCode } from 'libphonenumber-js/min';
import { compileMask } from 'maskwright/mask';
import { expect, test } from 'vitest';

const PHONE = '(DDD) DDD-DDDD';
const BRAZIL = '(DD) DDDDD-DDDD';

test('a value is not taken from behind another', () => {
  expect(compileMask('DDDD').extract('Use 0815 or 4711')).toBeUndefined();
});

test.each([
  [PHONE, 'Tel: 415-555-0132', '415-555-0132'],
  [PHONE, 'Call (415) 555-0132 today.', '(415) 555-0132'],
  [PHONE, '415.555.0132 x12', '415.555.0132'],
  [PHONE, '4155550132ext12', '4155550132'],
  [PHONE, '14155550132', '4155550132'],
  [PHONE, 'tel:+1-415-555-0132', '415-555-0132'],
  [BRAZIL, '+55 11 91234 5678', '11 91234 5678'],
  ['0D DD DD DD DD', '+33 6 12 34 56 78', '6 12 34 56 78'],
  ['DDDDD', '94107-1234', '94107'],
  ['DDDDD', '1600 Main St, CA 94107', '94107'],
  ['DDDDDD', 'Your code is 123456.', '123456'],
  ['DDDD', 'PIN 1234', '1234'],
  ['Ddd', 'Qty: 5', '5'],
  ['DD/DD/DDDD', '01/02/2024 10:30', '01/02/2024'],
  ['>AA-DDDD', 'Plate: ab-1234', 'ab-1234'],
  [['DDDDD', 'DDDDD-DDDD'], 'ZIP 94107-1234', '94107-1234'],
])('%j finds in %j the value %j', (source, text, value) => {
  expect(compileMask(source).extract(text)).toBe(value);
});

test.each([
  [PHONE, '+44 207 946 0958'],
  [PHONE, '011 44 207 946 0958'],
  [PHONE, '8 415 555 0132'],
  [PHONE, '415 555 0132 9'],
  [PHONE, '41555501329'],
  [PHONE, 'Tel: 41 55 55 01 32'],
  [PHONE, 'Tel 415-555-0132, fax 415-555-0199'],
  [BRAZIL, '5511912345678'],
  [BRAZIL, '+28 11 91234 5678'],
  [BRAZIL, '+55 11 1234 5678'],
  ['+1 DDD DDD DD DD', '+44 207 946 09 58'],
  ['DD/DD/DDDD', '+44 01/02/2024'],
  ['DDDDD', '-94107'],
  ['DDDDD', '94107.5'],
  ['DDDDD', '94107 10115'],
  ['DD/DD', '12/28/2024'],
  ['DD:DD:DD', '09:30:15 PM'],
  ['DDD', '500 g'],
  ['Dddd', '5 million'],
  ['Dddd', 'minus 5'],
  ['A{7}', 'Los Angeles'],
])('%j finds no value in %j', (source, text) => {
  expect(compileMask(source).extract(text)).toBeUndefined();
});

test('named prefixes take the place of the usual ones', () => {
  const { extract } = compileMask('DDD DDD DDDD', { prefixes: ['+52', '01'] });
  expect(['+52 551 234 5678', '01 551 234 5678', '+1 551 234 5678'].map(extract)).toEqual([
    '551 234 5678',
    '551 234 5678',
    undefined,
  ]);
  expect(() => compileMask('D', { prefixes: '+1' })).toThrow(/list of digits/);
});

test('a country code goes exactly if some country has it', () => {
  const { extract } = compileMask('DD DDD DDDD');
  const codes = Array.from({ length: 999 }, (_, at) => String(at + 1));
  const real = new Set(getCountries().map((country) => getCountryCallingCode(country)));
  expect(codes.filter((code) => extract(`+${code} 12 345 6789`))).toEqual(
    codes.filter((code) => real.has(code)),
  );
});
