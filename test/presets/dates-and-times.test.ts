import {
  dateMask,
  dateRangeMask,
  dateTimeMask,
  durationMask,
  expiryMask,
  timeMask,
} from 'maskwright/presets';
import { describe, expect, test } from 'vitest';
import { messageOf, outcome, parsing, shown, typing } from './typing.js';

describe('a first digit that cannot open its group', () => {
  typing(dateMask(), [
    ['|', '4', '04|'],
    ['|', '4152024', '04/15/2024|'],
    ['|', '452024', '04/05/2024|'],
    ['|', '41/2024', '04/01/2024|'],
    ['|', '4/5/2024', '04/05/2024|'],
    ['|', '41520245', '04/15/2024| !too-long'],
    ['|', '2⌫12/25/2024', '12/25/2024|'],
    ['|', '04/4⌫15/2024', '04/15/2024|'],
    ['|', '04⌫', '0|'],
    ['‹12›/15/2024', '4⌫11', '11|/15/2024'],
    ['‹12›/15/2024', '4', '04|/15/2024'],
    ['12/|5/2024', '4', '12/4|5/2024'],
    ['|', '25/12/2024', '25/12/2024|'],
    ['|', '25122024', '25/12/2024|'],
    ['|', '20240301', '03/01/2024|'],
    ['|', '«4152024»', '41/52/024|'],
  ]);
  typing(dateMask(), [['|04/15/2024', '562025', '05/06/2025|']], 'overwrite');
  typing(dateMask({ locale: 'de' }), [['|', '432024', '04.03.2024|']]);
  typing(dateMask({ locale: 'ja' }), [
    ['|', '2024415', '2024/04/15|'],
    ['|', '2024/3/45', '2024/03/45|'],
  ]);
  typing(timeMask(), [
    ['|', '930', '09:30|'],
    ['|', '127', '127|'],
    ['|', '9⌫10:15', '10:15|'],
    ['|', '10:6⌫30', '10:30|'],
    ['|', 'a', '| !invalid-character'],
    ['|', '12:75', '12:75|'],
  ]);
  typing(timeMask({ seconds: true }), [['|', '978', '09:07:08|']]);
});

describe('expiryMask', () => {
  const expiry = expiryMask();
  typing(expiry, [
    ['|', '429', '04/29|'],
    ['|', '1228', '12/28|'],
    ['|', '1/28', '01/28|'],
    ['|', '12202', '12/202|'],
    ['|', '122028', '12/28|'],
    ['|', '42029', '04/29|'],
    ['|', '12/2020', '12/20|'],
    ['|', '12285', '12/28| !too-long'],
    ['|', '31/29', '31/29|'],
    ['12|/28', '⌫⌫4', '04|/28'],
    ['12/‹28›', '2031', '12/31|'],
    ['|', '«12/2028»', '12/28|'],
    ['|', '«2028-12»', '12/28|'],
  ]);
  parsing(expiry, [
    ['12/28', '2028-12'],
    ['1228', '2028-12'],
    ['122028', '2028-12'],
    ['202812', '2028-12'],
    ['1 / 2028', '2028-01'],
    ['12/2', '!incomplete'],
    ['12/202', '!incomplete'],
    ['429', '!out-of-range'],
    ['13/28', '!out-of-range'],
    ['00/28', '!out-of-range'],
    ['12/1999', '!out-of-range'],
    ['12/28/29', '!too-long'],
    ['2028-12-31', '!too-long'],
  ]);
  test('stored values, bounds and the guide', () => {
    expect(['2028-12', '12/28', '1999-12'].map((value) => shown(expiry, value))).toEqual([
      '12/28',
      '12/28',
      '12/1999',
    ]);
    expect(messageOf(expiryMask({ min: '2027-01' }), '12/26')).toBe(
      'The date is too early. Enter 01/27 or later.',
    );
    expect(['', '12/2'].map(expiry.guide)).toEqual(['MM/YY', 'Y']);
    expect(() => expiryMask({ min: '01/27' })).toThrow(/"2028-12"/);
  });
});

describe('dateTimeMask', () => {
  const [us, german, twelve] = [
    dateTimeMask(),
    dateTimeMask({ locale: 'de' }),
    dateTimeMask({ hour12: true }),
  ];
  typing(us, [
    ['|', '030120240905', '03/01/2024, 09:05|'],
    ['|', '25122024905', '25/12/2024, 09:05|'],
    ['|', '4152024930', '04/15/2024, 09:30|'],
    ['|', '3/1/2024 9:05 pm', '03/01/2024, 21:05|'],
    ['|', '3/1/2024, 9:05', '03/01/2024, 09:05|'],
    ['|', '3/1/24 10:05 pm', '03/01/24, 22:05|'],
    ['|', '3/1/2024 ', '03/01/2024, |'],
    ['|', '3/1/2024 ⌫', '03/01/2024|'],
    ['03/01/2024, 09:05|', 'p,', '03/01/2024, 21:05|'],
    ['03/01/2024, 1|', '⌫⌫', '03/01/202|'],
    ['03/01/2024, |09:05', '⌫5', '03/01/2025|, 09:05'],
    ['03/01/2024|, 09:05', '⌦1', '03/01/2024, 1|9:05'],
    ['03/‹01›/2024, 09:05', '15', '03/15|/2024, 09:05'],
    ['03/01/‹2024, 09›:05', '202510', '03/01/2025, 10|:05'],
    ['‹03/01/2024, 09:05›', '⌫', '|'],
    ['‹03/01/2024›, 09:05', '«2025-12-24»', '12/24/2025|, 09:05'],
    ['03/01/2024, ‹09:05›', '«5 pm»', '03/01/2024, 17:00|'],
    ['03/01/2024|', '«17:30»', '03/01/2024, 17:30|'],
    ['03/|', '«2025-12-24 10:00»', '03/| !too-long'],
    ['|', '«2024-03-01T09:05Z»', '| !invalid-character'],
  ]);
  typing(twelve, [
    ['|', '3/1/2024 905p', '03/01/2024, 09:05 PM|'],
    ['|', '«2024-03-01T09:05»', '03/01/2024, 09:05 AM|'],
  ]);
  typing(dateTimeMask({ locale: 'cs' }), [['|', '1. 3. 2024 9:05', '01. 03. 2024, 09:05|']]);
  typing(dateTimeMask({ locale: 'ja' }), [['|', '2024/3/1 9:05', '2024/03/01, 09:05|']]);
  parsing(german, [
    ['1.3.2024, 9:05', '2024-03-01T09:05'],
    ['1.3.2024 um 9:05 Uhr', '2024-03-01T09:05'],
    ['2024-03-01T09:05', '2024-03-01T09:05'],
    ['2024-03-01 09:05:00.000', '2024-03-01T09:05'],
    ['20240301T0905', '2024-03-01T09:05'],
    ['2024年3月1日 9:05', '2024-03-01T09:05'],
    ['1.3.2024', '!incomplete'],
    ['1.3.24 9:05', '!incomplete'],
    ['1.3.20245 10', '!too-long'],
    ['30.2.2024 9:05', '!out-of-range'],
    ['1.3.2024 24:00', '!out-of-range'],
    ['2024-03-01T09:05:30', '!too-long'],
    ['2024-03-01T09:05+01:00', '!invalid-character'],
    ['2024-03-01T09:05-05:00', '!invalid-character'],
  ]);
  test('stored values, bounds and the guide', () => {
    expect(shown(twelve, '2024-03-01 09:05:00')).toBe('03/01/2024, 09:05 AM');
    expect(shown(us, us.unmask('03/01/20, 09:'))).toBe('03/01/20, 09');
    expect(messageOf(dateTimeMask({ min: '2024-03-01T09:00' }), '3/1/2024 8:59')).toBe(
      'The date is too early. Enter 03/01/2024, 09:00 or later.',
    );
    expect(['', '03/01/2024, 09'].map(us.guide)).toEqual(['MM/DD/YYYY, HH:MM', ':MM']);
    expect(() => dateTimeMask({ max: '2024-03-01' })).toThrow(/"2024-03-01T09:05"/);
    expect(() => dateTimeMask({ format: 'MM/YYYY' })).toThrow(/with a day/);
  });
});

describe('dateRangeMask', () => {
  const range = dateRangeMask();
  typing(range, [
    ['|', '0301202403052024', '03/01/2024 – 03/05/2024|'],
    ['|', '3/1/24-3/5/24', '03/01/24 – 03/05/24|'],
    ['|', '4152024552024', '04/15/2024 – 05/05/2024|'],
    ['|', '3/1/2024 - 3/5/2024', '03/01/2024 – 03/05/2024|'],
    ['03/01/2024 – 03/‹05›/2024', '9', '03/01/2024 – 03/09|/2024'],
    ['|', '«2024-03-01/2024-03-05»', '03/01/2024 – 03/05/2024|'],
  ]);
  parsing(range, [
    ['3/1/2024-3/5/2024', '2024-03-01/2024-03-05'],
    ['3/1/2024 to 3/1/2024', '2024-03-01/2024-03-01'],
    ['2024-03-01..2024-03-05', '2024-03-01/2024-03-05'],
    ['2024/03/01～2024/03/05', '2024-03-01/2024-03-05'],
    ['3/5/2024 – 3/1/2024', '!out-of-range'],
    ['3/1/2024', '!incomplete'],
    ['3/1 – 3/5/2024', '!incomplete'],
    ['3/1/2024 – 3/5/2024 – 3/9/2024', '!too-long'],
  ]);
  test('bounds hold for both dates', () => {
    const march = dateRangeMask({ min: '2024-03-01', max: '2024-03-31' });
    expect(['2/29/2024-3/5/2024', '3/1/2024-4/1/2024'].map((text) => outcome(march, text))).toEqual(
      ['!out-of-range', '!out-of-range'],
    );
    expect(messageOf(march, '3/1/2024')).toBe('The range is incomplete. Enter its last day.');
  });
});

describe('durationMask', () => {
  const duration = durationMask();
  typing(duration, [
    ['|', '100:30', '100:30|'],
    ['|', '1h30', '1:30|'],
    ['|', '1:7', '1:07|'],
    ['|', '1:75', '1:75|'],
    ['|', '130', '130|'],
    ['1|:30', '00', '100|:30'],
    ['|', '«2h»', '2:00|'],
  ]);
  parsing(duration, [
    ['0:05', '0:05'],
    ['007:5', '7:05'],
    ['123456789012345678901:00', '123456789012345678901:00'],
    ['1 h 30 min', '1:30'],
    ['1:30:00', '1:30'],
    ['1:30:01', '!too-long'],
    ['1:75', '!out-of-range'],
    ['130', '!incomplete'],
    ['1.50', '!ambiguous'],
    ['1,5 h', '!ambiguous'],
    ['90 min', '!invalid-character'],
    ['-1:30', '!invalid-character'],
  ]);
  parsing(durationMask({ seconds: true }), [
    ['26:3:9', '26:03:09'],
    ['1h 2m 3s', '1:02:03'],
    ['1:30', '!incomplete'],
  ]);
});

describe('what Intl prints', () => {
  const letters = Array.from('abcdefghijklmnopqrstuvwxyz');
  const pairs = letters.flatMap((a) => letters.map((b) => a + b));
  const regions = 'zh-TW zh-HK pt-PT sr-Latn es-MX fr-CA en-CA en-IN ar-EG fil yue ckb kok'.split(
    ' ',
  );
  // Dzongkha and Ewe write words for the hour and the minute too.
  const locales = [...Intl.DateTimeFormat.supportedLocalesOf(pairs), ...regions].filter(
    (tag) => !['dz', 'ee'].includes(tag),
  );
  const print = (locale, options, iso) =>
    new Date(`${iso}Z`).toLocaleString(locale, { timeZone: 'UTC', ...options });

  test('for a time of day reads back, in every language', () => {
    expect(locales.length).toBeGreaterThan(100);
    const wrong = locales.flatMap((locale) =>
      ['00:05', '06:30', '11:59', '12:05', '13:05', '21:45'].flatMap((raw) =>
        ['h12', undefined].flatMap((hourCycle) => {
          const text = print(
            locale,
            { hour: 'numeric', minute: '2-digit', hourCycle },
            `2024-03-01T${raw}`,
          );
          // The Gaelic m and f mean something else elsewhere.
          return outcome(timeMask(locale === 'gd' ? { locale } : {}), text) === raw
            ? []
            : `${locale} ${text}`;
        }),
      ),
    );
    expect(wrong).toEqual([]);
  });

  test('for a date with a time reads back or fails, and is never another moment', () => {
    const options = {
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: 'numeric',
      minute: '2-digit',
    };
    // Kyrgyz and Uyghur put the day between the year and the month, which the date mask does not.
    const read = (locale) =>
      outcome(dateTimeMask({ locale }), print(locale, options, '2024-03-01T13:05'));
    expect(
      locales.filter(
        (locale) => !['ky', 'ug'].includes(locale) && !/^(!|2024-03-01T13:05$)/.test(read(locale)),
      ),
    ).toEqual([]);
    const usual =
      'en en-GB de fr es pt it nl sv fi pl cs hu bg ru tr ar he hi ja ko zh zh-TW'.split(' ');
    expect(usual.filter((locale) => read(locale).startsWith('!'))).toEqual([]);
  });

  parsing(timeMask(), [
    ['午後0:05', '12:05'],
    ['오후 1:05', '13:05'],
    ['1.05 ip.', '13:05'],
    ['1:05 m', '!invalid-character'],
    ['1:05 UT', '!invalid-character'],
    ['Sa 9:05', '!invalid-character'],
    ['中午11:30', '!invalid-character'],
    ['晚上12:30', '!invalid-character'],
  ]);
  parsing(timeMask({ locale: 'smn' }), [['1.05 ip.', '01:05']]);
});
