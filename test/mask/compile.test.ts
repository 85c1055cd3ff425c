import { compileMask, MaskSyntaxError } from 'maskwright/mask';
import { describe, expect, test } from 'vitest';

const printable = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));
const DIGITS = '0123456789';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const WORD = `${DIGITS}${LETTERS}-_$`;

test.each([
  ['A', LETTERS],
  ['B', '01'],
  ['C', DIGITS + LETTERS],
  ['D', DIGITS],
  ['F', `${WORD}.`],
  ['G', `${WORD}. `],
  ['H', `${DIGITS}abcdefABCDEF`],
  ['I', `${DIGITS}-,`],
  ['J', `${DIGITS}-.,`],
  ['N', DIGITS],
  ['P', `${WORD}./`],
  ['Q', `${WORD}./ `],
  ['S', '+-'],
  ['W', WORD],
  ['X', printable.slice(1).join('')],
  ['Y', printable.join('')],
])('slot %s takes its class, and its twin is optional', (letter, accepted) => {
  const mandatory = compileMask(letter);
  const optional = compileMask(letter.toLowerCase());
  const expected = Array.from(accepted).sort();
  expect(printable.filter((char) => mandatory.format(char) === char)).toEqual(expected);
  expect(printable.filter((char) => optional.format(char) === char)).toEqual(expected);
  expect([mandatory.isValid(''), optional.isValid('')]).toEqual([false, true]);
});

describe('the token program', () => {
  const outline = (source: string) =>
    compileMask(source).tokens.map(({ kind, char, min, max }) =>
      kind === 'filler' ? char : `${kind} ${char} ${min}-${max}`,
    );

  test.each([
    ['DDd-A', ['slot D 2-3', '-', 'slot A 1-1']],
    ['NnnNNnn', ['number N 1-3', 'number N 2-4']],
    ['N{2}n{3}', ['number N 2-5']],
    ['>A<a{9}', ['slot A 1-1', 'slot A 0-9']],
    ['\\D{2}-{2}', ['D', 'D', '-', '-']],
    ['{H{8}}', ['{', 'slot H 8-8', '}']],
    ['D{}', ['slot D 1-1', '{', '}']],
    ['\\{3}\\\\\\>', ['{', '3', '}', '\\', '>']],
    ['😀{2}ıſ', ['😀', '😀', 'ı', 'ſ']],
  ])('of %s', (source, expected) => {
    expect(outline(source)).toEqual(expected);
  });

  test('is read-only, like the mask', () => {
    const mask = compileMask('D-D');
    expect([mask, mask.tokens, ...mask.tokens].every(Object.isFrozen)).toBe(true);
  });
});

test.each([
  ['D{0}', 1, /from 1 up/],
  ['DD{3', 2, /closed by \}/],
  ['D{2,4}', 1, /D\{2\}d\{2\}/],
  ['{3}D', 0, /slot or filler before it/],
  ['D>{3}', 2, /slot or filler before it/],
  ['D{2}{3}', 4, /slot or filler before it/],
  ['DD\\', 2, /Write \\\\ for a backslash/],
  ['D{999999999}', 1, /over 4096 positions/],
  ['D{4096}-', 7, /over 4096 positions/],
])('%s is refused at %i with a remedy', (source, index, message) => {
  expect(() => compileMask(source)).toThrow(
    expect.objectContaining({
      name: 'MaskSyntaxError',
      source,
      index,
      message: expect.stringMatching(message),
    }),
  );
});

test('a syntax error in a list names its pattern', () => {
  expect(() => compileMask(['DD', 'D{0}'])).toThrow(MaskSyntaxError);
  expect(() => compileMask(['DD', 'D{0}'])).toThrow('"D{0}" at index 1');
});

test.each([[[]], [['DD', '']], [undefined], [5], [/\d/]])('%j is no mask source', (source) => {
  expect(() => compileMask(source as string)).toThrow(/A mask is a pattern/);
});

test.each([
  ['Ddd%', 2],
  ['ddd%', 0],
  ['(DDD) ddd', 5],
  ['DDD (dd)', 3],
  ['Ddd.dd AAA', 5],
  ['DD-dd-AA', 5],
  ['DD-dd-DD', 6],
  ['AA-nnn', 3],
  ['😀D', 2],
  [['DDDDD-DDDD', 'DDD'], 3],
])('minLength of %j is %i', (source, minLength) => {
  expect(compileMask(source).minLength).toBe(minLength);
});

describe('custom slots', () => {
  test('add a letter with its optional twin', () => {
    const mask = compileMask('Zzz', { slots: { Z: { accepts: /[1-9]/ } } });
    expect([mask.format('0102'), mask.isValid('1'), mask.minLength]).toEqual(['12', true, 1]);
  });

  test('replace a letter', () => {
    const mask = compileMask('Ddd-Bnn', { slots: { B: { accepts: /[a-z]/, case: 'upper' } } });
    expect([mask.fixup('1a'), mask.fixup('10k5')]).toEqual(['1-A00', '10-K05']);
  });

  test('take either case under conversion, which a sign overrides', () => {
    const slots = { V: { accepts: /[^IOQ\W]/, case: 'upper' } } as const;
    expect(compileMask('VV<V', { slots }).format('aiObC')).toBe('ABc');
  });

  test('are not upset by a stateful or loose RegExp', () => {
    expect(compileMask('###', { slots: { '#': { accepts: /\d*/gy } } }).format('1a23')).toBe('123');
  });

  test.each([
    { z: { accepts: /a/ } },
    { ZZ: { accepts: /a/ } },
    { '>': { accepts: /a/ } },
    { Z: /a/ },
  ])('refuse %o', (slots) => {
    expect(() => compileMask('Z', { slots: slots as never })).toThrow(/one upper-case letter/);
  });
});

describe('the cache', () => {
  test('gives one object for equal arguments only', () => {
    const slots = (accepts: RegExp) => ({ slots: { Z: { accepts } } });
    expect(compileMask(['D', 'A'])).toBe(compileMask(['D', 'A']));
    expect(compileMask('Z', slots(/a/))).toBe(compileMask('Z', slots(/a/)));
    expect(compileMask('Z', slots(/a/))).not.toBe(compileMask('Z', slots(/a/i)));
    expect(compileMask('nn', { pad: 'end' })).not.toBe(compileMask('nn'));
  });

  test('is bounded', () => {
    const first = compileMask('AD');
    for (let count = 1; count <= 300; count++) compileMask(`D{${count}}`);
    expect(compileMask('AD')).not.toBe(first);
  });
});

test.each([
  ['(DDD) DDD-DDDD', 'numeric'],
  ['DDDDD-dddd', 'numeric'],
  ['Nnn.Nnn', 'decimal'],
  ['sDD', 'text'],
  ['AA-DD', 'text'],
  [['DDDDD', 'DDDDD-DDDD'], 'numeric'],
  [['(DD) DD', 'DDD'], 'numeric'],
  [['+1 DDD', '+44 DDD'], 'tel'],
  [['DD-DD', 'DD/DD'], 'text'],
])('the keypad of %j is %s', (source, inputMode) => {
  expect(compileMask(source).inputMode).toBe(inputMode);
});

test('the empty mask passes any text', () => {
  const mask = compileMask('');
  const text = ' e\u0301\n'.repeat(30_000);
  expect(mask.maxLength).toBe(Infinity);
  expect(mask.parse(text)).toEqual({ ok: true, value: text, raw: text });
  expect(mask.format(text)).toBe(text);
});
