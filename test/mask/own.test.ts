import { chooseMask, compileMask, refineMask, regexMask } from 'maskwright/mask';
import { dateMask, numberMask } from 'maskwright/presets';
import { describe, expect, test, vi } from 'vitest';
import { name, percentage, russianPhone, slug, taxId } from '../../stories/own-masks/recipes.js';
import { messageOf, outcome, parsing, press, shown, typing } from '../presets/typing.js';

describe('regexMask', () => {
  const zip = regexMask(/^\d{0,5}$/gm, { complete: /\d{5}/y });
  typing(zip, [
    ['|', '12a3', '123| !invalid-character'],
    ['|', '１２３456', '12345| !too-long'],
    ['1|3', '2', '12|3'],
    ['|', '« 12345\n»', '12345|'],
    ['|', '«123456»', '| !too-long'],
  ]);
  typing(zip, [['1|2345', '9', '19|345']], 'overwrite');
  parsing(zip, [
    ['12345', '12345'],
    ['12345', '12345'],
    ['\u200e12345 ', '12345'],
    ['', '!incomplete'],
    ['1234', '!incomplete'],
    ['123456', '!too-long'],
    ['12345\n6', '!invalid-character'],
    ['x12345', '!invalid-character'],
  ]);

  test('an issue points at the first character that is not allowed', () => {
    expect(zip.parse('  12😀').issue).toMatchObject({ index: 4, values: { text: '😀' } });
  });

  test('a deletion may leave a text that is not allowed, which is then invalid', () => {
    const code = regexMask(/[a-z]\d*/);
    expect([press(code, 'a|12', '⌫'), outcome(code, '12')]).toEqual(['|12', '!invalid-character']);
  });

  test('only the engine limits the length', () => {
    const letters = regexMask(/[a-z]*/);
    const full = 'a'.repeat(65_536);
    expect([
      letters.isValid(full),
      outcome(letters, `${full.slice(1)}1`),
      outcome(letters, `${full}a`),
    ]).toEqual([true, '!invalid-character', '!too-long']);
    expect(press(letters, `${full}|`, 'a').endsWith('!too-long')).toBe(true);
  });

  test('equal arguments give the same mask, and a string is refused', () => {
    expect(regexMask(/a*/, { complete: /a/ })).toBe(regexMask(/a*/, { complete: /a/ }));
    expect(() => regexMask('[a-z]')).toThrow(/regular expressions/);
  });
});

describe('chooseMask', () => {
  const card = chooseMask((text) =>
    /^3[47]/.test(text) ? 'DDDD DDDDDD DDDDD' : 'DDDD DDDD DDDD DDDD',
  );
  typing(card, [
    ['|', '378282246310005', '3782 822463 10005|'],
    ['|7828 2246 310', '3', '3|782 822463 10'],
    ['3|782 822463 10', '⌫', '|7828 2246 310'],
    ['‹4›742 4242 4242 4242', '3', '‹4›742 4242 4242 4242 !too-long'],
    ['‹4242 4242›', '«378282246310005»', '3782 822463 10005|'],
  ]);

  const phone = chooseMask((text) =>
    text.startsWith('+') ? '+DD DDD DDD DDDD' : '(DDD) DDD-DDDD',
  );
  typing(phone, [
    ['|', '+442079460958', '+44 207 946 0958|'],
    ['|(442) 079', '+', '+|44 207 9'],
  ]);

  const login = chooseMask((text) => (/[a-z@]/i.test(text) ? regexMask(/\S*/) : '(DDD) DDD-DDDD'));
  typing(login, [
    ['|', '4155a@b.c', '4155a@b.c|'],
    ['4155a|', '⌫', '(415) 5|'],
  ]);

  const size = chooseMask((text) => (text.replace(/\D/g, '').length > 2 ? 'Dddd.ddd' : 'Dd.dd'));
  typing(size, [['1.5|', '5', '1.55|']]);

  test('a raw value that would open under another mask is the text itself', () => {
    const byCountry = chooseMask((text) =>
      text.startsWith('+4') ? '+44 DDDD DDDDDD' : '+1 DDD DDD DDDD',
    );
    const raws = ['+44 2079 460958', '+1 207 946 0958'].map((text) => outcome(byCountry, text));
    expect(raws).toEqual(['+44 2079 460958', '2079460958']);
    expect(raws.map((raw) => shown(byCountry, raw))).toEqual([
      '+44 2079 460958',
      '+1 207 946 0958',
    ]);
  });

  test('a choice that fillers would overturn gives no value', () => {
    const byLength = chooseMask((text) => (text.length > 4 ? 'DDD-DDD' : 'DD-DD'));
    expect(outcome(byLength, '1234')).toBe('!incomplete');
  });

  test('it may choose ready masks', () => {
    const either = chooseMask((text) =>
      text.includes('%') ? numberMask({ suffix: '%' }) : numberMask({ currency: 'USD' }),
    );
    expect(press(either, '|', '12.5%')).toBe('12.5|%');
    expect(shown(either, outcome(either, '12.5%'))).toBe('12.5%');
    expect(
      press(
        chooseMask(() => dateMask()),
        '|',
        '4152024',
      ),
    ).toBe('04/15/2024|');
  });

  test('the keypad serves every mask', () => {
    expect([card, phone, login].map(({ inputMode }) => inputMode)).toEqual([
      'numeric',
      'tel',
      'text',
    ]);
  });

  test('a function that returns nothing is named', () => {
    expect(() => chooseMask(() => undefined)).toThrow(/for every text/);
  });
});

describe('refineMask', () => {
  test('it checks complete values alone, by their raw form', () => {
    const check = vi.fn((raw) => (raw.startsWith('2024') ? undefined : 'Choose 2024.'));
    const mask = refineMask(dateMask(), check);
    expect([outcome(mask, '1/1/20'), outcome(mask, '13/1/2024'), check.mock.calls]).toEqual([
      '!incomplete',
      '!out-of-range',
      [],
    ]);
    expect([
      messageOf(mask, '1/1/2025'),
      mask.isValid('1/1/2025'),
      outcome(mask, '1/1/2024'),
    ]).toEqual(['Choose 2024.', false, '2024-01-01']);
    expect(mask['~standard'].validate('1/1/2025').issues[0].message).toBe('Choose 2024.');
  });

  test('an empty value is left to `required`', () => {
    expect(refineMask('ddd', () => 'Never.').isValid('')).toBe(true);
  });

  test.each([() => true, async () => 'Late.'])(
    'a check that returns no message is named (%#)',
    (check) => {
      expect(() => refineMask('D', check).parse('1')).toThrow(/a message for a bad value/);
    },
  );
});

describe('recipes', () => {
  parsing(taxId, [
    ['529.982.247-25', '52998224725'],
    ['11222333000181', '11222333000181'],
    ['12.ABC.345/01DE-35', '12ABC34501DE35'],
    ['529.982.247-24', '!out-of-range'],
    ['11.222.333/0001-82', '!out-of-range'],
    ['111.111.111-11', '!out-of-range'],
    ['112223330001', '!incomplete'],
  ]);
  typing(taxId, [
    ['|', '11222333000181', '11.222.333/0001-81|'],
    ['|', '12abc34501de35', '12.ABC.345/01DE-35|'],
    ['112.|223.330-00', '9', '11.29|2.233/3000'],
    ['11.29|2.233/3000', '⌫', '112|.223.330-00'],
  ]);
  typing(slug, [['|', 'My--Post', 'my-post| !invalid-character']]);
  parsing(slug, [
    ['my-', '!incomplete'],
    ['my post', '!invalid-character'],
  ]);
  parsing(name, [
    ...['O’Brien-Núñez', '山田 太郎', 'محمد علي', 'प्रिया', 'Sammy Davis Jr.'].map((each) => [
      each,
      each,
    ]),
    [' Zoe\u0308 ', 'Zoë'],
    ['R2-D2', '!invalid-character'],
  ]);
  parsing(russianPhone, [
    ['8 916 123 45 67', '9161234567'],
    ['+7 916 123-45-67', '9161234567'],
    ['8 812 123 45 67', '8121234567'],
    ['+7 812 123 45 67', '8121234567'],
    ['8121234567', '8121234567'],
  ]);
  typing(russianPhone, [
    ['|', '89161234567', '8 (916) 123-45-67|'],
    ['|', '+79161234567', '+7 (916) 123-45-67|'],
  ]);
  parsing(percentage, [
    ['100%', '100'],
    ['101', '!out-of-range'],
  ]);
});

describe('warnings in development', () => {
  function warningsOf(create) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    create();
    const messages = warn.mock.calls.flat();
    warn.mockRestore();
    return messages;
  }

  test.each([
    [() => numberMask({ decimal: 1 }), 'decimals'],
    [() => numberMask({ decimalScale: 1 }), 'decimals'],
    [() => numberMask({ thousandSeparator: true }), 'groupSeparator'],
    [() => numberMask({ fixedDecimalScale: true }), 'fixedDecimals'],
    [() => dateMask({ minDate: '2000-01-01' }), 'min'],
    [() => regexMask(/a/, { completed: /a/ }), 'complete'],
    [() => compileMask('D', { slot: {} }), 'slots'],
    [() => compileMask('999-999'), 'DDD-DDD'],
    [() => compileMask(['DD', '(###) 000']), '(DDD) DDD'],
    [() => compileMask('aa-99**'), 'AA-DDCC'],
  ])('%s suggests %s', (create, nearest) => {
    expect(warningsOf(create)).toEqual([expect.stringContaining(`Did you mean "${nearest}"?`)]);
  });

  test('there are none for what is right, and none in production', () => {
    expect(
      warningsOf(() => [compileMask('+998 dd'), compileMask('a{90}'), numberMask({ decimals: 7 })]),
    ).toEqual([]);
    vi.stubEnv('NODE_ENV', 'production');
    expect(warningsOf(() => [compileMask('9999'), numberMask({ scale: 2 })])).toEqual([]);
    vi.unstubAllEnvs();
  });
});
