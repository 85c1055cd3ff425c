import { readXmlRows, XmlReader } from 'maskwright/xml';
import { describe, expect, test } from 'vitest';
import {
  canonical,
  declare,
  inChunks,
  latin1,
  readAll,
  tokensOf,
  utf16be,
  utf16le,
  utf8,
} from './read.js';

const BOM = '\uFEFF';
const BODY = '<a b="Zürich">Café</a>';

test.each([
  ['UTF-8', utf8(BODY)],
  ['UTF-8 with a mark', utf8(BOM + declare('utf-8') + BODY)],
  ['UTF-16LE', utf16le(BOM + BODY)],
  ['UTF-16BE', utf16be(BOM + declare('UTF-16') + BODY)],
  ['UTF-16LE without a mark', utf16le(declare('UTF-16LE') + BODY)],
  ['UTF-16BE without a mark', utf16be(declare('UTF-16') + BODY)],
  ['ISO-8859-1', latin1(declare('ISO-8859-1') + BODY)],
  ['windows-1252', latin1(`<?xml version='1.0'\r\n encoding = 'Windows-1252' ?>${BODY}`)],
])('%s reads alike, whole and byte by byte', (_, bytes) => {
  expect([canonical(bytes), canonical(inChunks(bytes, [1]))]).toEqual([BODY, BODY]);
});

test.each([
  ['windows-1252', '\x80\x93\x9f\xff', '€“Ÿÿ'],
  ['cp1252', '\x80', '€'],
  ['ISO-8859-1', '\x80\x93\xa4', '\x80\x93¤'],
  ['ISO-8859-15', '\xa4', '€'],
  ['windows-1251', '\xcc\xe8\xf0', 'Мир'],
  ['Shift_JIS', '\x95\x5c', '表'],
  ['ISO-2022-JP', '\x1b$B\x3c\x52\x1b(B', '社'],
])('%s has its own characters', (encoding, bytes, text) => {
  expect(canonical(latin1(`${declare(encoding)}<a>${bytes}</a>`))).toBe(`<a>${text}</a>`);
});

test('windows-1252 agrees with the platform on every assigned byte', () => {
  const bytes = Array.from({ length: 128 }, (_, at) => 128 + at).filter(
    (byte) => ![0x81, 0x8d, 0x8f, 0x90, 0x9d].includes(byte),
  );
  const text = new TextDecoder('windows-1252').decode(Uint8Array.from(bytes), { stream: true });
  const xml = `${declare('windows-1252')}<a>${String.fromCharCode(...bytes)}</a>`;
  expect(canonical(latin1(xml))).toBe(`<a>${text}</a>`);
});

test('a string is text already, whatever it declares', () => {
  expect(canonical(BOM + declare('UTF-16') + BODY)).toBe(BODY);
});

test('a true U+FFFD passes', () => {
  expect(canonical(utf8('<a>\uFFFD</a>'))).toBe('<a>\uFFFD</a>');
});

describe('bytes that do not fit name the encoding and the line', () => {
  const start = (filler: string) => `<a>\n${`<b>${filler}</b>\n`.repeat(2000)}x`;

  test.each([
    ['UTF-8, as none is declared', latin1(`${start('\xe2\x82\xac')}\xe9</a>`)],
    [
      'UTF-8, as declared',
      latin1(`${declare('UTF-8')}${start('\xf0\x9f\x98\x80')}\xed\xa0\x80</a>`),
    ],
    ['UTF-16LE', utf16le(`${BOM}${start('😀')}\uD800</a>`)],
    ['US-ASCII', latin1(`${declare('US-ASCII')}${start('')}\xe9</a>`)],
    ['windows-1252', latin1(`${declare('windows-1252')}${start('\x80')}\x81</a>`)],
    ['windows-1250', latin1(`${declare('windows-1250')}${start('\x80')}\x81</a>`)],
    ['Shift_JIS', latin1(`${declare('Shift_JIS')}${start('\x95\x5c')}\x95 </a>`)],
  ])('%s', (encoding, bytes) => {
    for (const source of [bytes, inChunks(bytes, [1]), inChunks(bytes, [7, 2, 3])]) {
      expect(readAll(source)).toMatchObject({
        error: XmlReader.NotWellFormedError,
        errorString: expect.stringMatching(`line 2002, column 1: .*not valid.*${encoding}`),
      });
    }
  });

  test('after the tokens before them', () => {
    expect(tokensOf(latin1('<a><b/>caf\xe9 </a>')).slice(-2)).toEqual(['EndElement b', 'Invalid']);
  });
});

test.each([
  [utf8(BOM + declare('ISO-8859-1') + BODY), /"ISO-8859-1", but is UTF-8 by its byte-order mark/],
  [utf16le(BOM + declare('UTF-8') + BODY), /"UTF-8", but is UTF-16LE/],
  [utf16le(BOM + declare('UTF-16BE') + BODY), /"UTF-16BE", but is UTF-16LE/],
  [utf8(declare('utf-16') + BODY), /"utf-16", but is not in UTF-16/],
  [utf8(declare('Klingon') + BODY), /"Klingon" is not supported/],
  [latin1('\xff\xfe\0\0<\0\0\0'), /UTF-32/],
  [latin1('PK\x03\x04'), /ZIP archive/],
  [latin1('<a/>\xe2\x82'), /ends in the middle of a character/],
])('a file that cannot be decoded says why: %#', (bytes, message) => {
  expect(canonical(bytes)).toMatch(message);
});

describe('readXmlRows and a wrong declaration that is still legal', () => {
  const file = (encoding: string, name: string) => `${declare(encoding)}<c>\r\n<n>${name}</n></c>`;

  test.each(['ISO-8859-1', 'windows-1252', 'ISO-8859-2'])('UTF-8 declared as %s', (encoding) => {
    expect(() => readXmlRows(utf8(file(encoding, 'Café')))).toThrow(
      /line 2, column 6: .*bytes are UTF-8/,
    );
  });

  test('windows-1252 declared as ISO-8859-1', () => {
    expect(() => readXmlRows(latin1(file('ISO-8859-1', '5 \x80')))).toThrow(
      /line 2.*0x80.*windows-1252/,
    );
  });

  test.each(['CAFÉ®', 'SÃO', '«IRMÃ»', 'à côté'])('%s is honest', (name) => {
    expect(readXmlRows(latin1(file('ISO-8859-1', name)))).toEqual({ n: [name] });
  });

  test('a string is taken as it is', () => {
    expect(readXmlRows(file('ISO-8859-1', 'Ã©'))).toEqual({ n: ['Ã©'] });
  });
});
