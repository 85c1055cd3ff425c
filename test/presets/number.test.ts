import { numberMask } from 'maskwright/presets';
import { describe, expect, test } from 'vitest';
import { messageOf, outcome, parsing, plain, shown, typing } from './typing.js';

const money = numberMask({ currency: 'USD' });
const english = numberMask();
const whole = numberMask({ decimals: 0 });
const fine = numberMask({ decimals: 4 });
const german = numberMask({ locale: 'de-DE' });
const germanFine = numberMask({ locale: 'de-DE', decimals: 3 });
const french = numberMask({ locale: 'fr-FR' });
const swiss = numberMask({ locale: 'de-CH' });
const NINES = '9'.repeat(23);

describe('typing and deleting', () => {
  typing(money, [
    ['|', '1234567.89', '$1,234,567.89|'],
    ['|', '$5', '$5|'],
    ['|', '-5', '-$5|'],
    ['$1,23|4,567', '⌫', '$12|4,567'],
    ['$1,|234', '⌫', '$|234'],
    ['$1|,234', '⌦', '$1|34'],
    ['|$5', '1', '$1|5'],
    ['$|5', '-', '-$|5'],
    ['-$|5', '⌫', '$|5'],
    ['|-$5', '3', '-$3|5'],
    ['$5|', '-', '$5| !invalid-character'],
    ['-$|5', '-', '-$|5 !invalid-character'],
    ['$5|', '⌫', '|'],
    ['‹$›5', '⌦', '|$5'],
    ['-$5|', '⌫', '-$|'],
    ['$12.|00', '75', '$12.75|'],
    ['$12.|34', '5', '$12.|34 !too-long'],
    ['$12.34|', '5', '$12.34| !too-long'],
    ['$12|', 'x', '$12| !invalid-character'],
    ['‹$1,234.50›', '7', '$7|'],
  ]);
  typing(english, [
    ['1|,024', '⌫', '|024'],
    ['8|0,000', '⌫', '|0,000'],
    ['8|0,000', '⌫9', '9|0,000'],
    ['1|0,024', '⌫', '|0024'],
    ['1|0,024', '⌫2', '2|0,024'],
    ['|', '05', '5|'],
    ['|', '0.05', '0.05|'],
    ['|', '.5', '.5|'],
    ['|', '１２。５', '12.5|'],
    ['1|,234', ',', '1,|234'],
    ['|', NINES, '99,999,999,999,999,999,999,999|'],
  ]);
  typing(
    english,
    [
      ['|123.45', '98', '98|3.45'],
      ['12|.45', '3', '123|.45'],
    ],
    'overwrite',
  );
  typing(numberMask({ locale: 'de-DE', currency: 'EUR' }), [['|', '-1234,5', '-1.234,5| €']]);
  typing(numberMask({ suffix: ' m2' }), [
    ['|', '1200', '1,200| m2'],
    ['12 m2|', '⌫', '1| m2'],
    ['12 m2|', '5', '125| m2'],
  ]);
  typing(numberMask({ min: 0 }), [
    ['|', '-', '| !out-of-range'],
    ['|', '«-5»', '-5|'],
  ]);
});

describe('the decimal mark invents and loses no digit', () => {
  typing(english, [
    ['123|.12', '⌦', '123.|12 !ambiguous'],
    ['123.|12', '⌫', '123|.12 !ambiguous'],
    ['123‹.›12', '⌫', '123|.12 !ambiguous'],
    ['1‹23.1›2', '⌫', '1|.2'],
    ['1‹23.1›2', '9', '19|.2'],
    ['1‹23.12›', '9', '19|'],
    ['12.5|', '⌫⌫', '12|'],
    ['|1.5', '⌦⌦⌦⌦', '| !ambiguous'],
    ['12|.50', '.', '12.|50'],
    ['12|.50', ',', '12.|50'],
    ['1|2.50', '.', '1|2.50 !invalid-character'],
    ['12,3|45', '.', '123.|45'],
    ['1|2,345', '.', '1|2,345 !too-long'],
  ]);
  typing(whole, [
    ['123|45', '.', '123|45 !too-long'],
    ['12,3|00', '.', '12,3|00 !too-long'],
    ['|', '12.50', '12| !too-long !too-long !too-long'],
    ['|', '.5', '| !too-long !too-long'],
    ['|', '12.⌫5', '15| !too-long'],
  ]);
});

describe('either decimal key works, and so do typed group marks', () => {
  typing(english, [
    ['|', '1,23', '1.23|'],
    ['|', '0,5', '0.5|'],
    ['|', '1,234', '1,234|'],
    ['|', '1,234.50', '1,234.50|'],
    ['|', '-1,234,567.89', '-1,234,567.89|'],
    ['|', '1,25⌫34', '1,234|'],
    ['|', '1.234', '1.23| !too-long'],
    ['|', '1234,567', '1,234.56| !too-long'],
    ['|', '3,1415', '3.1415|'],
    ['|', '1 234', '1,234|'],
  ]);
  typing(whole, [
    ['|', '1,000,000', '1,000,000|'],
    ['|', '12,50', '12.50|'],
  ]);
  typing(fine, [
    ['|', '1,2345', '1.2345|'],
    ['|', '1,234', '1,234|'],
    ['|', '1,234.5', '1,234.5|'],
    ['|', '1,234,567', '1,234,567|'],
  ]);
  typing(german, [
    ['|', '1.23', '1,23|'],
    ['|', '1.234,50', '1.234,50|'],
  ]);
  typing(french, [['|', '1 234.5', '1 234,5|']]);
  typing(swiss, [['|', '1’234,5', "1'234.5|"]]);
  typing(numberMask({ locale: 'en-IN' }), [
    ['|', '12,34,567.5', '12,34,567.5|'],
    ['|', '1,234.5', '1,234.5|'],
  ]);
  typing(numberMask({ locale: 'es-ES' }), [['|', '1.234,5', '1234,5|']]);
});

describe('digits meant as decimals or as part of a unit do not join the number', () => {
  typing(whole, [['12,3|45', '.6', '12,3|45 !too-long !too-long']]);
  typing(money, [
    ['$12|0.00', '.5', '$12|0.00 !invalid-character !too-long'],
    ['|', '1..5', '$1.5| !invalid-character'],
  ]);
  typing(money, [['$|1,234.50', '9.7', '$9|,234.50 !invalid-character !too-long']], 'overwrite');
  typing(english, [['|', '12€5', '12| !invalid-character !too-long']]);
  typing(numberMask({ locale: 'fr', currency: 'EUR' }), [
    ['|', '12€50', '12| € !too-long !too-long'],
    ['|', '12€⌫25', '125| €'],
    ['|', 'EUR 12,5 €', '12,5| €'],
  ]);
  typing(numberMask({ suffix: ' m2' }), [['|', '12.5 m2', '12.5| m2 !too-long']]);
});

describe('the dot of a unit is no decimal mark', () => {
  typing(numberMask({ prefix: 'Rs. ' }), [
    ['|', 'Rs. 12', 'Rs. 12|'],
    ['|', 'Rs.12.5', 'Rs. 12.5|'],
    ['|', 'Rs .5', 'Rs. .5|'],
  ]);
  typing(numberMask({ currency: 'USD', suffix: ' p.a.' }), [['|', '$.50', '$.50| p.a.']]);
});

test('a result does not repeat the refusal of the one before', () => {
  const first = money.edit({ text: '', start: 0, end: 0 }, { type: 'insert', text: 'x' });
  const second = money.edit(first, { type: 'insert', text: '$' });
  expect([first.refused?.text, second.refused]).toEqual(['x', undefined]);
});

test('cents are not taken for the whole unit', () => {
  expect(outcome(english, '50¢')).toBe('!invalid-character');
});

test('an amount in escudos, whose decimal mark is $, keeps its decimals', () => {
  const escudos = numberMask({ locale: 'pt-CV', currency: 'CVE' });
  expect(outcome(escudos, escudos.fromValue('12.5'))).toBe('12.5');
});

test('the raw value of a German 1,234 with a decimal too many does not come back as 1234', () => {
  expect(shown(german, german.unmask('1,234'))).toBe('1,234');
});

describe('pasting', () => {
  typing(money, [
    ['|', '«1.234,56»', '$1,234.56|'],
    ['|', '«(12.50)»', '-$12.50|'],
    ['|', '«12.500»', '$12.50|'],
    ['|', '«1.239»', '$1.239| !too-long'],
    ['$5|', '«.129»', '$5| !too-long'],
    ['$1|9', '«2,345»', '$123,45|9'],
    ['‹$5›', '«1e5»', '‹$5› !invalid-character'],
    ['‹$5›', '«1.2.3»', '‹$5› !ambiguous'],
    ['$1.|5', '«2.5»', '$1.|5 !invalid-character'],
    ['-$|', '«25»', '-$25|'],
  ]);
  typing(whole, [
    ['|', '«12.00»', '12|'],
    ['|', '«12.50»', '12.5| !too-long'],
  ]);
});

describe('parse', () => {
  parsing(english, [
    ['1.234,56', '1234.56'],
    ['1,234.56', '1234.56'],
    ['11,11', '11.11'],
    ['(12.50)', '-12.5'],
    ['12.50-', '-12.5'],
    ['− 12', '-12'],
    ['+12', '12'],
    ['1,234', '1234'],
    ['1.234', '!too-long'],
    ['0,25', '0.25'],
    ['0,250', '0.25'],
    ['1.234.567', '1234567'],
    ['12,34,567', '1234567'],
    ['1 234,5', '1234.5'],
    ['١٬٢٣٤٫٥', '1234.5'],
    ['€ 12', '12'],
    ['12.–', '12'],
    ['-0.00', '0'],
    ['007', '7'],
    [NINES, NINES],
    ['', '!incomplete'],
    ['-', '!incomplete'],
    ['12 34', '!ambiguous'],
    ['1,23,4', '!ambiguous'],
    ['1,234.567,8', '!ambiguous'],
    ['100\t200', '!invalid-character'],
    ['10-20', '!invalid-character'],
    ['--5', '!invalid-character'],
    ['(5', '!invalid-character'],
    ['1.5k', '!invalid-character'],
    ['12%', '!invalid-character'],
    ['1e5', '!invalid-character'],
    ['<5', '!invalid-character'],
    ['½', '!invalid-character'],
    ['10²', '!invalid-character'],
  ]);
  parsing(german, [
    ['1.234', '1234'],
    ['1,234', '!too-long'],
    ['1234.5', '1234.5'],
  ]);
  parsing(french, [['1.234', '!ambiguous']]);
  parsing(swiss, [
    ["1'234.5", '1234.5'],
    ['1’234.5', '1234.5'],
    ['1,234', '!ambiguous'],
  ]);
  parsing(money, [
    ['usd 12', '12'],
    ['$12 USD', '12'],
    ['($1,200.00)', '-1200'],
    ['$-5', '-5'],
    ['€12', '!invalid-character'],
  ]);
  parsing(numberMask({ prefix: 'Rs. ', suffix: '/kg' }), [['Rs. 12.5/kg', '12.5']]);

  test('bounds are exact, and named in the locale', () => {
    const mask = numberMask({ locale: 'de', min: '0.01', max: 10n ** 20n });
    expect(
      ['0', '0,01', `1${'0'.repeat(20)}`, `1${'0'.repeat(19)}1`].map((text) => outcome(mask, text)),
    ).toEqual(['!out-of-range', '0.01', `1${'0'.repeat(20)}`, '!out-of-range']);
    expect(messageOf(mask, '-3')).toBe('The number is too small. Enter 0,01 or more.');
  });
});

describe('stored values', () => {
  test.each([
    [german, '1234.5', '1.234,5'],
    [german, '1.234,5', '1.234,5'],
    [german, '1.234', '1.234'],
    [german, 1.234, '1,234'],
    [germanFine, '1.234', '1,234'],
    [numberMask({ locale: 'de', currency: 'EUR' }), '1.500', '1,50 €'],
    [numberMask({ locale: 'fr', decimals: 3 }), '1.234', '1,234'],
    [money, 12.5, '$12.50'],
    [money, '1234567', '$1,234,567'],
    [english, NINES, '99,999,999,999,999,999,999,999'],
    [english, 1.5e21, '1,500,000,000,000,000,000,000'],
    [english, -1.5e-7, '-0.00000015'],
    [english, 0.1 + 0.2, '0.30000000000000004'],
  ])('%#: %$', (mask, value, text) => {
    expect(shown(mask, value)).toBe(text);
  });

  test('a finished text never passes for another raw value', () => {
    expect(germanFine.parse('1.234')).toEqual({ ok: true, value: '1.234,0', raw: '1234' });
  });
});

test.each([
  [money, '5', '$5.00'],
  [money, '-.5', '-$0.50'],
  [english, '0,000', '0'],
  [english, '12.', '12'],
  [english, '12.50', '12.50'],
  [numberMask({ currency: 'JPY' }), '1200', '¥1,200'],
  [numberMask({ currency: 'USD', decimals: 0 }), '5', '$5'],
  [numberMask({ locale: 'nl', currency: 'EUR' }), '-5', '€ -5,00'],
])('fixup %#', (mask, text, finished) => {
  expect(plain(mask.fixup(text))).toBe(finished);
});

describe('options', () => {
  test('the keypad has every key that is needed', () => {
    const modes = [{}, { min: -1 }, { min: 0 }, { min: 1, decimals: 0 }].map(
      (options) => numberMask(options).inputMode,
    );
    expect(modes).toEqual(['text', 'text', 'decimal', 'numeric']);
  });

  test.each([
    ['C', '1,234.5'],
    ['', '1,234.5'],
    ['xx', '1,234.5'],
    ['de_DE.UTF-8', '1.234,5'],
  ])('the locale %j', (locale, text) => {
    expect(shown(numberMask({ locale }), 1234.5)).toBe(text);
  });

  test('equal options give the same mask, and others another', () => {
    expect(numberMask({ max: 5n })).toBe(numberMask({ max: 5n }));
    expect(numberMask({ decimals: Infinity }).isValid('1.23456789')).toBe(true);
    expect(() => numberMask({ decimals: NaN })).toThrow(/whole number/);
  });

  test.each([
    [{ decimals: -1 }, /whole number from 0/],
    [{ currency: '$' }, /no currency code/],
    [{ min: '1,5' }, /such as -1234.5/],
    [{ min: 2, max: 1 }, /above its max/],
    [{ suffix: '.00' }, /part of the number/],
    [{ prefix: '-' }, /part of the number/],
  ])('%j is refused', (options, message) => {
    expect(() => numberMask(options)).toThrow(message);
  });
});
