import fc from 'fast-check';
import { HashListReverseIterator, toCsv } from 'maskwright/rows';
import { describe, expect, it } from 'vitest';
import { fromClipboardText, toClipboardText } from '../../src/rows/spreadsheet.js';
import './seed.js';

describe('toCsv', () => {
  const cell = (value, options?) => toCsv({ a: [value] }, options).slice('a\r\n'.length, -2);

  it('writes a header and the rows, with NULL apart from empty', () => {
    expect(toCsv({ id: [1, 2], name: [null, ''], from: 'x' })).toBe(
      'id,name,from\r\n1,,x\r\n2,"",x\r\n',
    );
    expect(toCsv({})).toBe('');
    expect(toCsv({ a: [] }, { bom: true })).toBe('\ufeffa\r\n');
  });

  it('follows the direction of an iterator, and leaves it where it is', () => {
    const iterator = new HashListReverseIterator({ a: [1, 2] });
    expect([toCsv(iterator), iterator.index()]).toEqual(['a\r\n2\r\n1\r\n', -1]);
  });

  const circular = { self: {} };
  circular.self = circular;
  it.each([
    ['a,b', '"a,b"'],
    ['5" nail', '"5"" nail"'],
    ['two\nlines', '"two\nlines"'],
    ['x;=1+1', '"x;=1+1"'],
    [null, '""'],
    [2n ** 64n, '18446744073709551616'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(NaN), 'Invalid Date'],
    [Uint8Array.of(1, 255), '\\x01ff'],
    [{ n: 1n }, '"{""n"":""1""}"'],
    [new Set([1]), '[1]'],
    [Object.create(null), '{}'],
    [Symbol('s'), 'Symbol(s)'],
    [circular, '[object]'],
  ])('writes any value (%#)', (value, written) => {
    expect(cell(value)).toBe(written);
  });

  it.each(['=1+1', '+14155550132', '-1+1', '@SUM(A1)', ' =1', '＝1', '-A1', '-1-1', "'=1"])(
    'keeps %j from being run',
    (text) => {
      expect(cell(text)).toBe(`'${text}`);
      expect(toCsv({ [text]: [] })).toBe(`'${text}\r\n`);
      expect(toClipboardText([[text]])).toBe(`'${text}`);
    },
  );

  it.each([-5, -1e-7, -5n, '-12.50', '-$12.50', '-12 €', '-5%'])('leaves %s a number', (value) => {
    expect(cell(value)).toBe(String(value));
  });

  it('writes for a spreadsheet with a decimal comma', () => {
    expect(toCsv({ a: [-1.5], b: ['2.50'], c: ['a.b'] }, { locale: 'de' })).toBe(
      'a;b;c\r\n"-1,5";"2,50";a.b\r\n',
    );
    expect(toCsv({ a: 'x|y', b: 1 }, { delimiter: '|' })).toBe('a|b\r\n"x|y"|1\r\n');
  });

  it('does not start a file with ID, which Excel takes for SYLK', () => {
    expect(toCsv({ ID: [] })).toBe('"ID"\r\n');
  });

  it('refuses what it cannot write rightly', () => {
    expect(() => toCsv({ a: [1], b: [1, 2] })).toThrow('"b" has size 2');
    expect(() => toCsv({ a: 1 }, { delimiter: '"' })).toThrow('one character');
  });
});

describe('clipboard text', () => {
  it.each([
    ['', '[]'],
    ['\r\n', '[[""]]'],
    ['a\tb\r\nc\td\r\n', '[["a","b"],["c","d"]]'],
    ['a\n\n', '[["a"],[""]]'],
    ['a\rb', '[["a"],["b"]]'],
    ['\ta\t', '[["","a",""]]'],
    ['"a\tb\nc"\t"say ""hi"""', '[["a\\tb\\nc","say \\"hi\\""]]'],
    ['5" nail\t"open', '[["5\\" nail","\\"open"]]'],
    ['"Big" deal\tb', '[["\\"Big\\" deal","b"]]'],
    ["'=1\t'tis", `[["=1","'tis"]]`],
  ])('reads %j', (text, cells) => {
    expect(fromClipboardText(text)).toEqual(JSON.parse(cells));
  });

  it('reads back whatever it writes', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a1"\'\t\r\n =-+'), maxLength: 4 });
    const rows = fc.array(fc.array(text, { minLength: 1, maxLength: 3 }), { minLength: 1 });
    fc.assert(
      fc.property(rows, (cells) => {
        expect(fromClipboardText(toClipboardText(cells))).toEqual(cells);
      }),
    );
  });
});
