/** One code point of the text being read. */
export interface Character {
  readonly char: string;
  /** Its ASCII form, where it has one; else `char`. */
  readonly plain: string;
  /** Its string index in the text. */
  readonly source: number;
}

const DIGIT = /\p{Nd}/u;

export const isDigit = (char: string): boolean => char >= '0' && char <= '9';

// Most pages never need the Unicode classes, which take a millisecond to compile.
export const isLetterOrDigit = (char: string): boolean =>
  (char < '\x80' ? /[a-z\d]/i : /[\p{L}\p{N}\p{M}]/u).test(char);

export const isSeparator = (char: string): boolean => /[\s.,/:-]/.test(char);

export const isSpace = (char: string): boolean => /\s/.test(char);

export const isInvisible = (char: string): boolean => /\p{Cf}/u.test(char);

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
  return /[\p{Zs}\uff01-\uff5e]/u.test(char) ? char.normalize('NFKC') : char;
}

export function toCharacters(text: string): Character[] {
  const characters: Character[] = [];
  let source = 0;
  for (const char of text.normalize()) {
    characters.push({ char, plain: toPlain(char), source });
    source += char.length;
  }
  return characters;
}

export function toText(characters: readonly Character[]): string {
  let text = '';
  for (const { char } of characters) text += char;
  return text;
}

/** One code unit per character, so that an index into the result is one into `characters`. */
export const toOutline = (characters: readonly Character[]): string =>
  characters.map(({ plain }) => plain[0]).join('');

export function trim(characters: readonly Character[]): readonly Character[] {
  const outline = toOutline(characters);
  return characters.slice(outline.length - outline.trimStart().length, outline.trimEnd().length);
}
