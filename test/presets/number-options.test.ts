import { numberMask } from 'maskwright/presets';
import { describe, expect, test } from 'vitest';
import fc from '../seeded.js';
import { messageOf, outcome, parsing, plain, shown, typing } from './typing.js';

test.each([
  [{ grouping: false }, 2024, '2024'],
  [{ groupSeparator: '' }, 2024, '2024'],
  [{ groupSeparator: ' ' }, 1234567.5, '1 234 567.5'],
  [{ groupSeparator: '_' }, 1234567.5, '1_234_567.5'],
  [{ groupSeparator: '.' }, 1234.5, '1.234,5'],
  [{ decimalSeparator: ',' }, 1234.5, '1.234,5'],
  [{ locale: 'de', groupSeparator: '’', decimalSeparator: '.' }, 1234.5, '1’234.5'],
  [{ fixedDecimals: true }, 12, '12.00'],
  [{ fixedDecimals: true, decimals: 3 }, '0.5', '0.500'],
  [{ fixedDecimals: false, currency: 'USD' }, 0.5, '$0.5'],
  [{ entry: 'cents' }, '12', '12.00'],
  [{ percent: true }, 0.071, '7.1%'],
  [{ percent: true }, '12.5', '1,250%'],
  [{ percent: true, locale: 'fr' }, '-0.0005', '-0,05 %'],
  [{ percent: true, locale: 'tr' }, '0.071', '%7,1'],
])('%j shows %j as %s, which reads back', (options, value, text) => {
  const mask = numberMask(options);
  expect(shown(mask, value)).toBe(text);
  expect([outcome(mask, text), outcome(mask, mask.fromValue(text))]).toEqual([
    String(value),
    String(value),
  ]);
});

test.each([
  [{ groupSeparator: ',', decimalSeparator: ',' }, /groupSeparator/],
  [{ groupSeparator: '0' }, /groupSeparator/],
  [{ decimalSeparator: '-' }, /decimalSeparator/],
  [{ fixedDecimals: true, decimals: Infinity }, /whole number/],
  [{ entry: 'cent' }, /"cents"/],
  [{ percent: true, currency: 'USD' }, /Leave one/],
  [{ step: 0.001 }, /fit its decimals/],
  [{ step: -1 }, /above 0/],
])('%j is refused', (options, message) => {
  expect(() => numberMask(options)).toThrow(message);
});

typing(numberMask({ grouping: false, decimals: 0 }), [
  ['|', '2024', '2024|'],
  ['|', '2,024', '2024|'],
]);
typing(numberMask({ groupSeparator: '_' }), [['|', '1_234.5', '1_234.5|']]);

describe('cents', () => {
  typing(numberMask({ entry: 'cents', currency: 'USD' }), [
    ['|', '1', '$0.01|'],
    ['|', '125', '$1.25|'],
    ['|', '123456', '$1,234.56|'],
    ['|', '005', '$0.05|'],
    ['|', '-5', '-$0.05|'],
    ['|', '$125', '$1.25|'],
    ['|', '125⌫', '$0.12|'],
    ['|', '125⌫⌫⌫', '|'],
    ['|$0.00', '125', '$1.25|'],
    ['$0.|00', '125', '$1.25|'],
    ['$1|.00', '⌫9', '$9|.00'],
    ['$0.00|', '-5', '-$0.05|'],
    ['‹$12.00›', '.⌫', '|'],
    ['$12.00|', '5', '$120.05|'],
    ['‹$12.00›', '5', '$0.05|'],
    ['$1|2.34', '5', '$15|2.34'],
    ['$1|,000.00', '⌫9', '$9|,000.00'],
    ['$12.|34', '⌫', '$1|.34'],
    ['|', '12.5', '$12.50|'],
    ['|', '12.5⌫6', '$12.60|'],
    ['|', '1,234.56', '$1,234.56|'],
    ['|', '1 200', '$1,200.00|'],
    ['|', '12.567', '$12.567|'],
    ['|', '«12»', '$12.00|'],
    ['$0.00|', '«12»', '$12.00|'],
    ['$0.00|', '12.5', '$12.50|'],
    ['|', '«1.234,5»', '$1,234.50|'],
    ['|', '«1.234»', '$1.234| !too-long'],
  ]);
  typing(numberMask({ entry: 'cents', locale: 'de', currency: 'EUR' }), [
    ['|', '123456', '1.234,56| €'],
    ['|', '12,5', '12,50| €'],
  ]);
  typing(numberMask({ entry: 'cents', currency: 'JPY' }), [['|', '125', '¥125|']]);
});

describe('percent', () => {
  const rate = numberMask({ percent: true, min: 0, max: 1 });
  typing(rate, [['|', '7.1%', '7.1|%']]);
  parsing(rate, [
    ['7.1%', '0.071'],
    ['7.1', '0.071'],
    ['100 %', '1'],
    ['0%', '0'],
    ['100.01%', '!out-of-range'],
    ['7.125%', '!too-long'],
    ['$7', '!invalid-character'],
    ['7‰', '!invalid-character'],
  ]);
  test('a bound is told as a percentage', () => {
    expect(messageOf(rate, '101')).toBe('The number is too large. Enter 100% or less.');
  });
});

test.each([
  [{ step: 0.1 }, '0.2', 1, '0.3'],
  [{ step: 0.1 }, '0.1', -1, '0.0'],
  [{ step: 1 }, '', 1, '1'],
  [{ step: 1 }, '0.5', -1, '-0.5'],
  [{ step: 1 }, '99,999,999,999,999,999', 1, '100,000,000,000,000,000'],
  [{ step: 5, min: 10, max: 22 }, '', 1, '10'],
  [{ step: 5, min: 10, max: 22 }, '20', 1, '22'],
  [{ step: 5, min: 10, max: 22 }, '50', -1, '22'],
  [{ step: 5, min: 10, max: 22 }, '50', 1, undefined],
  [{ step: 1 }, '1.5k', 1, undefined],
  [{ step: 1, currency: 'USD' }, '$5', 1, '$6.00'],
  [{ step: 0.01, percent: true }, '7.1%', 1, '8.1%'],
])('a step of %j from %j by %d gives %j', (options, text, direction, next) => {
  expect(numberMask(options).step(text, direction)).toBe(next);
});

describe('rounding', () => {
  test.each([
    [{}, 0.1 + 0.2, '0.3'],
    [{ currency: 'USD' }, 0.1 + 0.2, '$0.30'],
    [{}, 1.005, '1.01'],
    [{}, '-9.999', '-10'],
    [{}, -0.001, '0'],
    [{ decimals: 0 }, '.5', '1'],
    [{ percent: true, decimals: 1 }, 1 / 3, '33.3%'],
    [{ locale: 'de' }, '1.234', '1,23'],
  ])('%j shows %j as %s', (options, value, text) => {
    expect(shown(numberMask({ ...options, round: true }), value)).toBe(text);
  });

  test('it is off unless asked for, and never for what a person enters', () => {
    expect(outcome(numberMask(), numberMask().fromValue(0.1 + 0.2))).toBe('!too-long');
    expect(outcome(numberMask({ round: true }), '1.005')).toBe('!too-long');
  });

  test('a stored German 1.234 is never off by a thousand', () => {
    const [cents, whole] = [2, 0].map((decimals) =>
      numberMask({ locale: 'de', decimals, round: true }),
    );
    expect(outcome(cents, cents.fromValue(cents.fixup('1234')))).toBe('1234');
    expect(outcome(whole, whole.fromValue('1.234'))).toBe('!ambiguous');
  });

  test('it agrees with Intl', () => {
    const raw = fc.stringMatching(/^-?[1-9]\d{0,20}\.[0459]{1,6}$/);
    fc.assert(
      fc.property(raw, fc.nat(4), fc.boolean(), (value, decimals, percent) => {
        const mask = numberMask({ decimals, percent, round: true, fixedDecimals: true });
        const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
        const intl = new Intl.NumberFormat('en-US', {
          ...digits,
          style: percent ? 'percent' : 'decimal',
        });
        expect(shown(mask, value)).toBe(plain(intl.format(value)));
      }),
    );
  });
});
