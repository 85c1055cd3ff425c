import { timeMask } from 'maskwright/presets';
import { describe, expect, test } from 'vitest';
import { outcome, parsing, shown, typing } from './typing.js';

const plain = timeMask();
const exact = timeMask({ seconds: true });
const twelve = timeMask({ hour12: true });

describe('typing and pasting', () => {
  typing(plain, [
    ['|', '9:30', '09:30|'],
    ['|', '9.30', '09:30|'],
    ['|', '1305', '13:05|'],
    ['|', '1:05 pm', '13:05|'],
    ['|', '12am', '00:00|'],
    ['|', '930', '09:30|'],
    ['|', '130⌫', '13|'],
    ['|', '115 pm', '13:15|'],
    ['2|30', '⌫1', '01|:30'],
    ['|', '12h5', '12:5|'],
    ['|', '1:5 3', '01:05| !too-long'],
    ['|', '2561', '25:61|'],
    ['13|:05', '⌫', '1|:05'],
    ['|', '«1:05 PM»', '13:05|'],
    ['|', '«13:05 AM»', '| !ambiguous'],
    ['|', '«13:05:30»', '| !too-long'],
  ]);
  typing(plain, [['|13:05', '9:30', '09:30|']], 'overwrite');
  typing(exact, [
    ['|', '1:05 pm', '13:05:00|'],
    ['|', '9:5:30', '09:05:30|'],
    ['|', '«1:05 pm»', '13:05|'],
  ]);
  typing(twelve, [
    ['|', '1:05', '01:05| '],
    ['|', '1:05 PM', '01:05 PM|'],
    ['|', '1:05pm', '01:05 PM|'],
    ['|', '0105a', '01:05 AM|'],
    ['|', '130 p.m.', '01:30 PM|'],
    ['|', '930p', '09:30 PM|'],
    ['|', '1p', '01:00 PM|'],
    ['|', '13:05a', '13:05 A|M'],
    ['01:05 AM|', 'p', '01:05 PM|'],
    ['01:05 AM|', '⌫', '01:05| '],
    ['01:05 AM|', '⌫⌫', '01:0|'],
    ['01:05| PM', '⌫⌫30', '01:30| PM'],
    ['‹01:05› PM', '230', '230| PM'],
    ['‹01:05› PM', '230⌫5 ', '02:35 |PM'],
    ['‹01:05› PM', '1230', '12:30| PM'],
    ['|01:05 PM', '⌦⌦', '|:05 PM'],
    ['|', '«13:05»', '01:05 PM|'],
    ['01:05| ', '«pm»', '01:05 PM|'],
  ]);
});

describe('parse', () => {
  parsing(plain, [
    ['9:05', '09:05'],
    ['9h05', '09:05'],
    ['930', '09:30'],
    ['5 p.m.', '17:00'],
    ['12:00 am', '00:00'],
    ['12:00\u202fPM', '12:00'],
    ['13:05:00.000', '13:05'],
    ['13:05:01', '!too-long'],
    ['24:00', '!out-of-range'],
    ['12:60', '!out-of-range'],
    ['9', '!incomplete'],
    ['9.5', '!ambiguous'],
    ['9-17', '!invalid-character'],
    ['13:05Z', '!invalid-character'],
  ]);
  parsing(exact, [
    ['13:05', '!incomplete'],
    ['130509', '13:05:09'],
  ]);
  parsing(twelve, [
    ['12:30 AM', '00:30'],
    ['13:05', '13:05'],
    ['10:30', '!incomplete'],
    ['0:30 PM', '!out-of-range'],
  ]);
});

test.each([
  [twelve, '00:05', '12:05 AM'],
  [twelve, '10:30', '10:30 AM'],
  [twelve, '12:00:00', '12:00 PM'],
  [exact, '13:05', '13:05:00'],
  [plain, '00:05', '00:05'],
])('stored value %#', (mask, value, text) => {
  expect(shown(mask, value)).toBe(text);
});

test('a time without its period never comes back as a morning', () => {
  const stored = [twelve.format('10:30'), twelve.unmask('10:30')];
  expect(stored.map((value) => outcome(twelve, shown(twelve, value)))).toEqual([
    '!incomplete',
    '!incomplete',
  ]);
});

test('the guide', () => {
  expect(['', '01:0', '01:05', '01:05 PM'].map(twelve.guide)).toEqual([
    'HH:MM AM/PM',
    'M AM/PM',
    'AM/PM',
    '',
  ]);
});
