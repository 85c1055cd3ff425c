const DIGIT = /\p{Nd}/u;
const NOT_ASCII = /[^\0-\x7f]/;

export const isAscii = (text: string): boolean => !NOT_ASCII.test(text);

// Most pages never need the Unicode classes, which take a millisecond to compile.
export const isLetterOrDigit = (char: string): boolean =>
  (char < '\x80' ? /[a-z\d]/i : /[\p{L}\p{N}\p{M}]/u).test(char);

/** What may end a group, in plain spelling. */
export const SEPARATORS = ' .-,/:\t\n\r';

const IS_SEPARATOR = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  SEPARATORS.includes(String.fromCharCode(code)),
);

/** Whether the text has a separator at this index. */
export const isSeparator = (text: string, at = 0): boolean =>
  at >= 0 && at < text.length && IS_SEPARATOR[text.charCodeAt(at)] === true;

export const isDigitCode = (code: number): boolean => code >= 48 && code <= 57;

export const isSpace = (char: string): boolean => /\s/.test(char);

export const isInvisible = (char: string): boolean => char > '\x7f' && /\p{Cf}/u.test(char);

/** The whole character that starts at a string index. */
export const charAt = (text: string, at: number): string =>
  text.slice(at, at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));

export const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** The ASCII form of a character, where it has one. */
export function toPlain(char: string): string {
  if (char < '\x80') return char;
  if (DIGIT.test(char)) {
    // Unicode keeps digits in runs of ten, zero first.
    const code = char.codePointAt(0) ?? 0;
    let zero = code;
    while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  }
  // U+30FC is what the hyphen key gives in a Japanese IME.
  if (/[\p{Pd}\u2212\u30fc]/u.test(char)) return '-';
  if (/[’‘ʼ]/.test(char)) return "'";
  return /[\p{Zs}\uff01-\uff5e]/u.test(char) ? char.normalize('NFKC') : char;
}

/** The text in its ASCII spelling where it has one, without what cannot be seen. */
export const toPlainSpelling = (text: string): string =>
  text.replace(/[^\0-\x7f]/gu, (char) => (isInvisible(char) ? '' : toPlain(char)));

/** Stands in an outline for what cannot be seen. `trim` takes it for white space. */
const UNSEEN = '\v';

/** The text in its plain spelling, with every character at its old index. */
export const toOutline = (text: string): string =>
  text.replace(/[^\0-\x7f]/gu, (char) =>
    (isInvisible(char) ? '' : toPlain(char)).padEnd(char.length, UNSEEN),
  );
