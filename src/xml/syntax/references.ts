import { END, findNameEnd, ILLEGAL_CHARACTER, startsName } from '../characters.js';
import { abridge } from '../error.js';
import { readPlainName } from './names.js';
import type { Scanner } from './scanner.js';

const PREDEFINED = [
  { reference: '&amp;', char: '&' },
  { reference: '&lt;', char: '<' },
  { reference: '&gt;', char: '>' },
  { reference: '&quot;', char: '"' },
  { reference: '&apos;', char: "'" },
];

const NUMBER = /x[\dA-Fa-f]*|\d*/y;

/** At `&`, reads one of the five entities that need no declaration, and gives its character. */
export function readPredefinedEntity(scanner: Scanner): string | undefined {
  for (const { reference, char } of PREDEFINED) {
    if (scanner.text.startsWith(reference, scanner.at)) {
      scanner.at += reference.length;
      return char;
    }
  }
  return undefined;
}

/** At `&`, reads a character reference such as `&#233;` if there is one, and gives the character. */
export function readCharacterReference(scanner: Scanner): string | undefined {
  if (scanner.text[scanner.at + 1] !== '#') return undefined;
  const start = scanner.at;
  NUMBER.lastIndex = start + 2;
  const number = NUMBER.exec(scanner.text)?.[0] ?? '';
  scanner.at = NUMBER.lastIndex;
  if (number === '' || number === 'x') scanner.failExpecting('the number of a character reference');
  scanner.expect(';', 'to end the character reference');

  const code = Number(`0${number}`);
  const char = code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
  if (ILLEGAL_CHARACTER.test(char)) {
    scanner.at = start;
    scanner.fail(`&#${abridge(number)}; stands for a character that is not allowed in XML.`);
  }
  return char;
}

/** At `&`, reads an entity reference and gives its name. */
export function readEntityReference(scanner: Scanner): string {
  const { text, at } = scanner;
  const end = findNameEnd(text, at + 1);
  if (scanner.peek(end - at) === END) scanner.failAtEnd('in the middle of a reference after "&"');
  if (text[end] !== ';' || !startsName(text, at + 1)) {
    scanner.fail('A bare "&" (ampersand) starts no entity reference here. Write it as &amp;.');
  }
  scanner.at++;
  const name = readPlainName(scanner, 'an entity name');
  scanner.at++;
  return name;
}
