import { compileMask, type EditAction, type EditMode } from 'maskwright/mask';
import { describe, expect, test } from 'vitest';
import { fromScreen, toScreen } from '../screen.js';

type Source = string | string[];

const PHONE = '(DDD) DDD-DDDD';
const KAZAKH = '+7 (DDD) DDD-DD-DD';
const IP = 'Nnn.Nnn.Nnn.Nnn';
const TAX_ID = ['DDD.DDD.DDD-DD', 'DD.DDD.DDD/DDDD-DD'];
const COUNTRIES = ['+1 DDD DDD', '+44 DDDD DDD'];

const act = (source: Source, screen: string, action: EditAction) =>
  compileMask(source).edit(fromScreen(screen), action);

/** Presses each key in turn; `⌫` is Backspace and `⌦` is Delete. */
function press(source: Source, screen: string, keys: string, mode?: EditMode) {
  return Array.from(keys).reduce((before, key) => {
    const direction = key === '⌫' ? 'backward' : 'forward';
    const action: EditAction = '⌫⌦'.includes(key)
      ? { type: 'delete', direction, mode }
      : { type: 'insert', text: key, mode };
    return toScreen(act(source, before, action));
  }, screen);
}

function table(rows: [Source, string, string, string][], mode?: EditMode) {
  test.each(rows)('%j: %s + %s → %s', (source, before, keys, after) => {
    expect(press(source, before, keys, mode)).toBe(after);
  });
}

describe('typing', () => {
  table([
    [PHONE, '|', '4155550132', '(415) 555-0132|'],
    [PHONE, '|', '(415) 555-0132', '(415) 555-0132|'],
    [PHONE, '|', '415.', '(415) |'],
    [PHONE, '(41|5) 555', '9', '(419|) 555-5'],
    [PHONE, '(415|) 555', ')', '(415)| 555'],
    [PHONE, '(415|) 555', '-', '(415) |555'],
    [PHONE, '(415) ‹555›-0132', '9', '(415) 9|01-32'],
    ['DD-DD', '12|-3', '0', '12-0|3'],
    ['>AA-DDDD', '|', 'ab12', 'AB-12|'],
    ['>A<a{9}', '|Aria', 'm', 'M|aria'],
    ['AA-DDDD', 'A|-1234', 'B', 'AB|-1234'],
    ['DD/DD/DDDD', '|/12/2024', '01', '01|/12/2024'],
    ['Ddd%', '|', '5', '5|%'],
    ['Ddd%', '5%|', '1', '51|%'],
    ['Ddd%', '5|%', '%', '5%|'],
    ['Ddd.dd%', '|', '5.25', '5.25|%'],
    ['Ddd.dd AAA', '|', '5 EUR', '5 EUR|'],
    ['cD', '|', '56', '56|'],
    ['ccD%', '|', '0a0', '0a0|%'],
    [IP, '|', '1,22 3.4', '1.22.3.4|'],
    [IP, '12|.5', '.', '12.|5'],
    [IP, '1|2.3', '.', '1.|2.3'],
    ['Dddd.dd', '12|3', ',', '12.|3'],
    ['nnnn.nnn', '12|34.56', '9', '129|3.456'],
    ['NnnNNnn', '|', '1 23', '00123|'],
    ['f{8}.fff', '|', 'a.b.txt', 'a.b.txt|'],
    ['XX', '|', '😀e\u0301', '😀é|'],
    ['DD', '|', '４٢', '42|'],
    ['', 'a‹b›c', '😀x⌫⌫⌦', 'a|'],
  ]);
});

describe('fillers that look like data', () => {
  table([
    [KAZAKH, '|', '7', '+7|'],
    [KAZAKH, '|', '7701', '+7 (701|'],
    [KAZAKH, '|', '+7 701', '+7 (701|'],
    [KAZAKH, '|', '901', '+7 (901|'],
    [KAZAKH, '|+7 (01', '7', '+7 (7|01'],
    ['+91 DDDDD DDDDD', '|', '987', '+91 987|'],
    ['+91 DDDDD DDDDD', '|', '91987', '+91 987|'],
    ['\\I\\D-DDDD', '|ID-1', '23', 'ID-23|1'],
    ['\\I\\D-DDDD', 'I|D-1', '2', 'ID-2|1'],
    ['0DD', '‹0›01', '⌫', '|001'],
    ['DD/DD/20DD', '|', '12/31/2024', '12/31/2024|'],
    ['DD/DD/20DD', '|', '12/31/24', '12/31/2024|'],
  ]);
});

describe('deleting', () => {
  table([
    [PHONE, '(415) |555', '⌫', '(41|5) 55'],
    [PHONE, '(415|) 567', '⌦', '(415) |67'],
    [PHONE, '(415) 5|', '⌫', '(415|'],
    [PHONE, '(415) |', '⌫', '(41|'],
    [PHONE, '(415|) ', '⌦', '(415|'],
    [PHONE, '(4|', '⌫', '|'],
    [PHONE, '(|', '⌫', '|'],
    [PHONE, '(|415', '⌫', '(|415'],
    [PHONE, '(415|', '⌦', '(415|'],
    [PHONE, '(415‹) ›555', '⌫', '(415|) 555'],
    ['DDD-DDD-DDD', '123-‹456›-789', '⌫456', '123-456|-789'],
    ['AA-DDDD', 'AB|-1234', '⌫', 'A|-1234'],
    ['AA-DDDD', 'AB|-1234', '⌫⌫CD', 'CD|-1234'],
    ['ADA DAD', 'K1|A 0B1', '⌫', 'K|A 0B1'],
    ['ADA DAD', 'K1|A 0B1', '⌫2', 'K2|A 0B1'],
    ['Ddd%', '5|%', '⌫', '|'],
    ['Ddd%', '51%|', '⌫', '5|%'],
    ['{H{4}}', '{be|ef}', '⌫', '{b|ef'],
    [IP, '19|2.168.1.1', '⌫', '1|2.168.1.1'],
    [IP, '1|.168.1.1', '⌫', '|.168.1.1'],
    ['Dddd.dd', '12.5|', '⌫7', '12.7|'],
    ['XX', '😀|a', '⌫', '|a'],
  ]);

  test('a word goes as far as the browser would take it', () => {
    const word = { type: 'delete', direction: 'backward' } as const;
    expect(toScreen(act(PHONE, '(415) 555-|0132', { ...word, length: 4 }))).toBe('(415) |013-2');
    expect(toScreen(act(PHONE, '(415) |555', { ...word, length: 2 }))).toBe('(41|5) 55');
    expect(toScreen(act(IP, '1.22|.3', { ...word, length: 3 }))).toBe('1.|.3');
  });
});

describe('keep', () => {
  table(
    [
      ['DD/DD/DDDD', '12|/31/2024', '⌫', '1|/31/2024'],
      ['DD/DD/DDDD', '12/‹31›/2024', '05', '12/05|/2024'],
      ['DD/DD/DDDD', '1‹2/31/2›024', '⌫', '1|//024'],
      ['DD/DD/DDDD', '1|2/31', '5', '1|2/31'],
      ['DD/DD/DDDD', '12|/3/2024', '0', '12/0|3/2024'],
      ['DD/DD/DDDD', '|', '12312024', '12/31/2024|'],
    ],
    'keep',
  );
});

describe('overwrite', () => {
  table(
    [
      ['DD/DD/DDDD', '|07/10/2016', '3003', '30/03|/2016'],
      ['DD-DD', '12|-3', '456', '12-45|'],
      ['DD-DD', '1|2-34', 'x', '1|2-34'],
      ['DD-DD', '‹12›-34', '9', '9|3-4'],
      ['AA-DD', 'A|-12', 'B', 'AB|-12'],
      ['Dd.d', '1|.5', '2', '12|.5'],
    ],
    'overwrite',
  );
});

describe('lists', () => {
  table([
    [TAX_ID, '123.456.789-01|', '2', '12.345.678/9012|'],
    [TAX_ID, '12.345.678/9012|', '⌫', '123.456.789-01|'],
    [TAX_ID, '123|.456.789-01', '0', '12.30|4.567/8901'],
    [TAX_ID, '12.30|4.567/8901', '⌫', '123|.456.789-01'],
    [TAX_ID, '|', '12.345.678/9012-34', '12.345.678/9012-34|'],
    [['DDDDD', 'DDDDD-DDDD'], '|', '123456', '12345-6|'],
    [['DDDDD', 'DDDDD-DDDD'], '|', '12345-', '12345-|'],
    [['DDDDD', 'DDDDD-DDDD'], '12|345-6', '⌫', '1|3456'],
    [['DD-DD', 'DD/DD'], '|', '12/34⌫', '12/3|'],
    [['DDDD', 'AADD'], '|', 'ab12', 'ab12|'],
    [['DDDD', 'AADD'], 'ab|12', '⌫', 'a|12'],
    [COUNTRIES, '|', '+447911', '+44 7911|'],
    [COUNTRIES, '|', '+1447911', '+1 447 911|'],
    [COUNTRIES, '+1 447 911|', '2', '+1 447 911|'],
  ]);
});

describe('a refused key changes nothing and says why', () => {
  test.each([
    ['DDDD', '12|3', 's', 'invalid-character'],
    ['DDDD', '1‹23›', 's', 'invalid-character'],
    ['DDDD', '12|', '-', 'invalid-character'],
    ['DDDD', '12|', ' ', 'invalid-character'],
    ['AADD', '|', '1', 'invalid-character'],
    ['DD-DD', '1|', '-', 'incomplete'],
    ['DD-DD', '1|', '.', 'incomplete'],
    ['DD-DD', '12-34|', '5', 'too-long'],
    ['DD-DD', '1|2-34', '5', 'too-long'],
    ['NNNnnN', '700|00', ',', 'invalid-character'],
    [IP, '1|2.3.4.5', '.', 'invalid-character'],
    [TAX_ID, '12.345.678/9012-34|', '5', 'too-long'],
  ])('%j: %s + %s', (source, screen, text, code) => {
    const result = act(source, screen, { type: 'insert', text });
    expect(toScreen(result)).toBe(screen);
    expect(result.refused).toMatchObject({ code, text, index: 0 });
  });
});

describe('pasting', () => {
  test.each([
    [PHONE, '|', '415.555.0132', '(415) 555-0132|', undefined],
    [PHONE, '|', '+1 (212) 555-0123', '(212) 555-0123|', '1'],
    [PHONE, '‹(999) 9›', '41555501329', '(415) 555-0132|', '9'],
    [PHONE, '(415|', ' 555-0132\n', '(415) 555-0132|', undefined],
    [PHONE, '(4|2', '15x555', '(415) 555|-2', 'x'],
    [PHONE, '‹(415›', 'abc', '‹(415›', 'abc'],
    [KAZAKH, '+7 (|', '+7 701 234 56 78', '+7 (701) 234-56-78|', undefined],
    ['DDD-DDD', '12|3-4', '9876', '129-8|34', '76'],
    ['Ddd%', '|', '12', '12|%', undefined],
    ['Ddd%', '|', '12.5', '125|%', '.'],
    ['DD/DD/DDDD', '|', '1.2.2024', '1/2/2024|', undefined],
    [TAX_ID, '123|', '45678901234', '12.345.678/9012-34|', undefined],
  ])('%j: %s + %j → %s', (source, before, text, after, lost) => {
    const result = act(source, before, { type: 'insert', text });
    expect([toScreen(result), result.refused?.text]).toEqual([after, lost]);
  });

  test('a replacement takes the whole field, even when nothing of it fits', () => {
    expect(toScreen(act('DD-DD', '1|2', { type: 'replace', text: '3456' }))).toBe('34-56|');
    expect(act('DD-DD', '1|2', { type: 'replace', text: 'ab' })).toMatchObject({
      text: '',
      refused: { text: 'ab' },
    });
  });
});

test('an edit formats a text that was not formatted yet', () => {
  expect(press(PHONE, '415|555', '9')).toBe('(415) 9|55-5');
});
