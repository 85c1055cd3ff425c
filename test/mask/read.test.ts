import type { StandardSchemaV1 } from '@standard-schema/spec';
import { compileMask } from 'maskwright/mask';
import { describe, expect, test } from 'vitest';

const PHONE = '(DDD) DDD-DDDD';

test.each([
  // Laid-out text stays.
  ['AADD', 'A12', 'A12'],
  ['DD DD', ' 34', ' 34'],
  ['DD/DD/DDDD', ' 12/2/2024\n', '12/2/2024'],
  ['DD/DD/DDDD', '1. 2. 2024', '1/2/2024'],
  ['y{6}', ' ab ', ' ab '],
  ['y{6}', 'ab\n', 'ab'],
  // Left to right.
  ['ddD-AA', '5ab', '5-ab'],
  ['(cD)', '5', '(5)'],
  ['nn.nn.nn.nn', '1, 2', '1.2'],
  ['nn.nn.nn.nn', ',23,,6', '.23..6'],
  ['f{8}.fff', 'read me.txt', 'readme.txt'],
  ['NnnNNnn', '1.23', '00123'],
  // Optional parts are left out whole.
  ['Ddd.dd%', '5', '5%'],
  ['Ddd.dd AAA', '5EUR', '5 EUR'],
  ['DDD (dd)', '123', '123'],
  ['DDD (dd)', '1234', '123 (4)'],
  // Spelling.
  ['>AA-DD', 'ａｂー१२', 'AB-12'],
  ['DD', '𝟗𝟘', '90'],
  ['XX', '１２', '１２'],
  ['x{5}', '\u202aa\u200bb\u202c', 'ab'],
  ['x{5}', 'می\u200cرم', 'می\u200cرم'],
  ['<XX', 'İI', 'İi'],
  // Fillers that look like data.
  ['\\I\\D-DDDD', 'id 1234', 'ID-1234'],
  ['+44 DDDD DDDDDD', '4123456789', '+44 4123 456789'],
  ['+49 Dddddddd', '4012345', '+49 4012345'],
  ['+7 (DDD) DDD-DD-DD', '701', '+7 (701'],
  ['+7 (DDD) DDD-DD-DD', '+7012345678', '+7 (012) 345-67-8'],
  ['+7 (9DD) DDD-DD-DD', '9161234567', '+7 (916) 123-45-67'],
  ['DD/DD/20DD', '12312024', '12/31/2024'],
  ['DD/DD/20DD', '123120', '12/31/2020'],
  ['$Ddd.00', '100', '$100.00'],
  ['+1 DDD DDD DDDD', '+49 30 123456', '+'],
  [`${PHONE} \\xdddd`, '+1 415 555 0132', '(415) 555-0132'],
  [`${PHONE} \\xdddd`, '+1 415 555 0132 x12', '(415) 555-0132 x12'],
  ['DDDDD', '+123456', '12345'],
  // Lists.
  [['+1 DDD DDD', '+44 DDD DDD'], '+44123456', '+44 123 456'],
  [['DD-DD', 'DD/DD'], '12/34', '12/34'],
  [['DD-DD', 'DD/DD'], '1234', '12-34'],
  [['DDDD', 'AADD'], 'ab12', 'ab12'],
])('%j formats %j as %j', (source, text, formatted) => {
  expect(compileMask(source).format(text)).toBe(formatted);
});

test.each([
  ['(DDD) ddd', '123', '(123)'],
  ['DDDDD-dddd', '12345-', '12345'],
  ['Ddd.dd%', '5.%', '5%'],
  ['Nn.nn%', '5%', '05.00%'],
  ['DD-dd-AA', '12--AB', '12-AB'],
  ['DD-dd-DD', '12--34', '12--34'],
  ['dd-dd-dd', '--5', '--5'],
  ['xx-xx', 'a--', 'a--'],
  ['AA-nnn', 'A-1', 'A-1'],
  ['Nnn-AA', '1A', '001-A'],
  ['NnnNNnn', '1 23', '0010023'],
  ['ddnn', '1', '100'],
])('%s fixes %j up as %j', (source, text, finished) => {
  expect(compileMask(source).fixup(text)).toBe(finished);
});

test.each([
  ['Nnn.Nnn', '1.2', '0012'],
  ['Nnn%', '5%', '5'],
  ['f{8}.fff', 'a.b.txt', 'a.btxt'],
  ['>AA-DD', 'ab12', 'AB12'],
])('%s unmasks %j as %j', (source, text, raw) => {
  expect(compileMask(source).unmask(text)).toBe(raw);
});

test.each([
  [PHONE, '', '(___) ___-____'],
  [PHONE, '(415) 5', '__-____'],
  [PHONE, '(415) 555-0132', ''],
  ['DDDDD-dddd', '12', '___'],
  ['Nnn.nn%', '', '___.__%'],
  ['{H{4}}', '{b', '___}'],
  ['x{99}', '', ''],
])('the guide of %s after %j is %j', (source, text, guide) => {
  expect(compileMask(source).guide(text)).toBe(guide);
});

describe('parse', () => {
  test.each([
    ['DDD-DDD-DDDD', '(415) 555 0132', '415-555-0132', '4155550132'],
    ['D{10}', '415.555.0132', '4155550132', '4155550132'],
    ['Dddddd.dd', '1,234.50', '1234.50', '123450'],
    ['D (DDD) DDD-DDDD', '+14155550132', '1 (415) 555-0132', '14155550132'],
    ['Dddddd', '1,234', '1234', '1234'],
    ['Nnn.Nnn', '1.2', '001.002', '001002'],
    ['i{9}', '1, 2', '1,2', '1,2'],
    [['DDDDD-DDDD', 'DDDDD'], '12345', '12345', '12345'],
    // Spacing is only for the eye.
    [PHONE, '41 55 55 01 32', '(415) 555-0132', '4155550132'],
    ['DDDD DDDDDD DDDDD', '3782-8224-6310-005', '3782 822463 10005', '378282246310005'],
    ['+49 Dddddddddddd', '30 123 45-67', '+49 301234567', '301234567'],
    ['DDDDDD', '123-456', '123456', '123456'],
    ['DDDDD-DDD', '01.310-100', '01310-100', '01310100'],
    ['Dddddd', '1,23,456', '123456', '123456'],
    ['>AaaDddd', 'ab 12', 'AB12', 'AB12'],
    ["DD'DD", '12’34', "12'34", '1234'],
    ['y{9}', 'O’Brien', 'O’Brien', 'O’Brien'],
    ['+55 (DD) 9DDDD-DDDD', '11912345678', '+55 (11) 91234-5678', '1112345678'],
    ['+7 (7DD) DDD-DD-DD', '7771112233', '+7 (777) 111-22-33', '771112233'],
    // A raw value lacks the filler that would choose the second pattern.
    [['4DDD DDDD', '3DD DDDD'], '3782822', '4378 2822', '3782822'],
  ])('%j takes %j', (source, text, value, raw) => {
    expect(compileMask(source).parse(text)).toEqual({ ok: true, value, raw });
  });

  test.each([
    [PHONE, '415555', 'incomplete', 6, 'Enter 4 more digits'],
    ['AA-DDDD', 'A-1234', 'incomplete', 1, 'Enter 1 more character.'],
    [PHONE, '415x5550132', 'invalid-character', 3, '“x”'],
    [PHONE, '41555501329', 'too-long', 10, '“9”'],
    [PHONE, '+44 20 7946 0958', 'too-long', 1, 'country code +44'],
    ['+1 DDD DDD DDDD', '+49 30 123456', 'invalid-character', 1, '“4”'],
    [PHONE, '+49 30 123456', 'invalid-character', 0, '“+”'],
    ['nnn.nnn', '1.2.3', 'invalid-character', 3, '“.”'],
    ['Ddd', '-5', 'invalid-character', 0, '“-”'],
    ['nn.nn', '−5', 'invalid-character', 0, '“−”'],
    ['$Ddd', '€5', 'invalid-character', 0, '“€”'],
    ['Ddd%', '12.5', 'ambiguous', 2, 'decimal mark'],
    ['Dddd', '0,125', 'ambiguous', 1, 'decimal mark'],
    ['Dddddddd', '1,234.500', 'ambiguous', 5, 'decimal mark'],
    ['p{20}', 'my docs/a', 'invalid-character', 2, 'not allowed'],
    ['XX', 'ab!', 'too-long', 2, '“!”'],
    ['DD', '1²2', 'invalid-character', 1, '“²”'],
    // A separator that means something is not moved.
    ['DDD.DD', '1234.5', 'ambiguous', 4, 'decimal mark'],
    ['DDDDD', '1067.0', 'ambiguous', 4, 'decimal mark'],
    ['D{10}', '415555013.0', 'ambiguous', 9, 'decimal mark'],
    ['DDDDD.DD', '1.234.567', 'invalid-character', 1, 'grouped'],
    ['Ddd.dd', '1 234', 'too-long', 4, '“4”'],
    ['DD/DD/DDDD', '2010-11-12', 'invalid-character', 7, 'grouped'],
    ['DDDD-DD-DD', '12 11 2010', 'invalid-character', 2, 'grouped'],
    ['DD/DD', '1/2/24', 'invalid-character', 1, 'grouped'],
    ['DD:DD', '1:230', 'invalid-character', 1, 'grouped'],
    ['Dddd', '10-20', 'invalid-character', 2, 'grouped'],
    ['Dddd', '12 34', 'invalid-character', 2, 'A space'],
    ['Aa{19}', 'New York', 'invalid-character', 3, 'A space'],
    ['DDDDD', '12\t345', 'invalid-character', 2, 'A tab'],
    ['(DD) DDDDD-DDDD', '+14155550132', 'invalid-character', 0, 'country code'],
    ['DD DD DD DD DD', '+45 12 34 56 78', 'invalid-character', 0, 'country code'],
    ['DD DD DD DD DD', '+33612345678', 'too-long', 1, 'country code +33'],
  ])('%s refuses %j', (source, text, code, index, message) => {
    expect(compileMask(source).parse(text)).toEqual({
      ok: false,
      issue: {
        code,
        index,
        message: expect.stringContaining(message),
        key: expect.stringMatching(/^value\./),
        values: expect.any(Object),
      },
    });
  });
});

test('a typographic apostrophe is the plain one', () => {
  const name = compileMask('Ll{19}', { slots: { L: { accepts: /[a-z']/i } } });
  expect(name.parse('O’Brien')).toEqual({ ok: true, value: "O'Brien", raw: "O'Brien" });
});

test('a mask is a Standard Schema', () => {
  const schema: StandardSchemaV1<string> = compileMask('DD-DD');
  const { version, vendor, validate } = schema['~standard'];
  expect([version, vendor]).toEqual([1, 'maskwright']);
  expect(validate('12 34')).toEqual({ value: '12-34' });
  expect(validate('1')).toMatchObject({ issues: [{ message: /Enter 3 more digits/ }] });
  expect(validate(1234)).toMatchObject({ issues: [{ message: 'Expected a string.' }] });
});

test.each([
  [['+55 (DD) DDDD-DDDD', '+55 (DD) DDDDD-DDDD'], '+55 (55) 99123-4567'],
  [['+55 (DD) DDDD-DDDD', '+55 (DD) DDDDD-DDDD'], '+55 (55) 3123-4567'],
  [['+49 DDD DDD', '+49 DDD DDD D'], '+49 491 234 5'],
  [['DD-DD-DD', 'DD/DD'], '12/34'],
  [['DDDDD', 'DD-DD'], '12-34'],
])('%j accepts the raw value of %s', (source, value) => {
  const { parse, format } = compileMask(source);
  const { raw } = parse(value);
  expect([parse(raw), format(raw)]).toEqual([{ ok: true, value, raw }, value]);
});
