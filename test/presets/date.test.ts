import { dateMask } from 'maskwright/presets';
import { describe, expect, test } from 'vitest';
import { messageOf, parsing, shown, typing } from './typing.js';

const dayFirst = dateMask({ format: 'DD/MM/YYYY' });
const german = dateMask({ locale: 'de-DE' });
const american = dateMask();
const yearFirst = dateMask({ format: 'YYYY/MM/DD' });
const expiry = dateMask({ format: 'MM/YYYY', min: '2020-06' });

describe('typing and deleting', () => {
  typing(dayFirst, [
    ['|', '1/1/2000', '01/01/2000|'],
    ['|', '1.1.2000', '01/01/2000|'],
    ['|', '1 1 2000', '01/01/2000|'],
    ['|', '01012000', '01/01/2000|'],
    ['|', '1/', '01/|'],
    ['29/0|', '2', '29/02|'],
    ['|', '/', '| !incomplete'],
    ['12|/11/2000', '⌫', '1|/11/2000'],
    ['12|/11/2000', '⌫⌫', '|/11/2000'],
    ['12|/11/2000', '⌫⌫5/', '05/|11/2000'],
    ['12/|11/2000', '⌦⌦', '12/|/2000'],
    ['1/|/2000', '3', '1/03|/2000'],
    ['‹07/10›/2016', '3003', '30/03|/2016'],
    ['|07/10/2016', '3', '|07/10/2016 !too-long'],
    ['01/01/2000|', '⌫⌫⌫⌫⌫⌫⌫⌫', '|'],
  ]);
  typing(
    dayFirst,
    [
      ['|07/10/2016', '3003', '30/03|/2016'],
      ['|07/10/2016', '«2019-11-05»', '05/11/2019|'],
    ],
    'overwrite',
  );
  typing(german, [
    ['31.‹10›.2017', '09', '31.09|.2017'],
    ['31.10|.2017', '⌫⌫09', '31.09|.2017'],
  ]);
  typing(american, [['|', '31/12/2000', '31/12/2000|']]);
  typing(yearFirst, [
    ['1999|/11/18', '⌫', '199|/11/18'],
    ['|', '2000-1-1', '2000/01/1|'],
    ['|', '99/', '99| !incomplete'],
  ]);
  typing(dateMask({ locale: 'cs' }), [
    ['|', '5. 1. 2019', '05. 01. 2019|'],
    ['|', '5.1.2019', '05. 01. 2019|'],
    ['05. 01|. 2019', '⌫⌫', '05. |. 2019'],
  ]);
});

describe('separators', () => {
  typing(german, [
    ['|', '1. 2. 2000.', '01.02.2000|'],
    ['‹07.10›.2016', '3003', '30.03|.2016'],
  ]);
  typing(yearFirst, [
    ['|', '2000年1月2日', '2000/01/02|'],
    ['|', '2000/1/2 1', '2000/01/02| !too-long'],
    ['|', '年', '| !invalid-character'],
  ]);
  typing(
    dayFirst,
    [
      ['|07/10/2016', '1/1/2000', '01/01/2000|'],
      ['07/10/20|16', '/', '07/10/20|16 !invalid-character'],
    ],
    'overwrite',
  );
});

describe('pasting', () => {
  typing(dayFirst, [
    ['|', '«5.11.2019»', '05/11/2019|'],
    ['|', '«5-11-2019»', '05/11/2019|'],
    ['‹01/01/2000›', '«2019-11-05»', '05/11/2019|'],
    ['|', '«5/11/19»', '05/11/19|'],
    ['05/11/|', '«2019»', '05/11/2019|'],
    ['05/|', '«2019-11-05»', '05/| !too-long'],
    ['|', '«5 Nov 2019»', '| !invalid-character'],
    ['|', '«2019-11-05T23:00:00Z»', '| !invalid-character'],
  ]);
  typing(yearFirst, [
    ['|', '«2000-1-1»', '2000/01/01|'],
    ['|', '«5.11.2019»', '| !ambiguous'],
  ]);
});

describe('parse', () => {
  parsing(dayFirst, [
    ['5.11.2019', '2019-11-05'],
    ['05. 11. 2019.', '2019-11-05'],
    ['2024-01-02', '2024-01-02'],
    ['2024/1/2', '2024-01-02'],
    ['2019年11月5日', '2019-11-05'],
    ['20111105', '2011-11-05'],
    ['20122012', '2012-12-20'],
    ['٥‏/١١‏/٢٠١٩', '2019-11-05'],
    ['29/02/2000', '2000-02-29'],
    ['01/01/0099', '0099-01-01'],
    ['29/02/1900', '!out-of-range'],
    ['31/09/2017', '!out-of-range'],
    ['11/25/2019', '!out-of-range'],
    ['0/1/2019', '!out-of-range'],
    ['01/01/0000', '!out-of-range'],
    ['29/02', '!incomplete'],
    ['1/1/99', '!incomplete'],
    ['1112019', '!incomplete'],
    ['01//2000', '!incomplete'],
    ['', '!incomplete'],
    ['123/4/2000', '!ambiguous'],
    ['1/1/20000', '!too-long'],
    ['1/1/2000 10:30', '!too-long'],
  ]);
  parsing(yearFirst, [['2000111', '!ambiguous']]);
  parsing(expiry, [
    ['6/2020', '2020-06'],
    ['2031-04', '2031-04'],
    ['05/2020', '!out-of-range'],
    ['04/31', '!incomplete'],
    ['2031-04-01', '!too-long'],
  ]);
  parsing(dateMask({ locale: 'th' }), [
    ['5/11/2562', '!ambiguous'],
    ['5/11/2019', '2019-11-05'],
  ]);
  parsing(dateMask({ locale: 'fa' }), [['۱۳۹۸/۸/۱۴', '!ambiguous']]);
  parsing(dateMask({ locale: 'ja-JP-u-ca-japanese' }), [['1950/1/2', '1950-01-02']]);

  const bounded = dateMask({ locale: 'de', min: '2000-01-31', max: '2000-12-01' });
  test.each([
    [german, '31.09.2017', 'September has 30 days. Change the day or the month.'],
    [german, '29.02.2023', 'February 2023 has 28 days. Change the day or the month.'],
    [american, '13/01/2000', 'There is no month 13. Enter a month from 1 to 12.'],
    [german, '1.1.99', 'The date is incomplete. Enter all four digits of the year.'],
    [bounded, '30.1.2000', 'The date is too early. Enter 31.01.2000 or later.'],
    [bounded, '2.12.2000', 'The date is too late. Enter 01.12.2000 or earlier.'],
    [bounded, '31.1.2000', undefined],
  ])('message %#', (mask, text, message) => {
    expect(messageOf(mask, text)).toBe(message);
  });
});

test('an unfinished date keeps its meaning in another locale', () => {
  const raw = german.unmask('05.11.20');
  expect([raw, shown(american, raw)]).toEqual(['20__-11-05', '11/05/20']);
});

test('the guide names what is still to come', () => {
  expect(['', '0', '05.', '05.11.20'].map(german.guide)).toEqual([
    'DD.MM.YYYY',
    'D.MM.YYYY',
    'MM.YYYY',
    'YY',
  ]);
});

test.each([
  [{ format: 'DD/MM/YY' }, /cannot use the format/],
  [{ format: 'YYYY-DD-MM' }, /cannot use the format/],
  [{ format: 'DDMMYYYY' }, /cannot use the format/],
  [{ min: '2000-02-30' }, /such as "2000-01-31"/],
  [{ max: new Date(0) as never }, /such as "2000-01-31"/],
  [{ min: '2001-01-01', max: '2000-01-01' }, /after its max/],
])('%j is refused', (options, message) => {
  expect(() => dateMask(options)).toThrow(message);
});
