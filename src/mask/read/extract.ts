import { digitsOf, toOutline } from '../characters.js';
import {
  hasPlaceFor,
  isFree,
  PHONE_DIGITS,
  type Program,
  type Programs,
} from '../compile/program.js';
import { SHORTEST_CODE } from '../limits.js';
import type { MaskOptions } from '../types.js';
import { isWhole, MEANINGFUL } from './loss.js';
import { read } from './read.js';
import { textOf } from './reading.js';
import { countryCodeOf, withoutExtension } from './signs.js';

type Prefixes = MaskOptions['prefixes'];

/** The longest text, and mask, in which a value is looked for. */
const MOST_CHARACTERS = 120;

const MOST_PHONE_DIGITS = 12;

/** A word with the `+` or bracket that opens it. Digits end before the `x12` of an extension. */
const WORD = /[+(]*(?:\d+(?=e?xt?\W*\d)|[\p{L}\d]+)/giu;
const NORTH_AMERICAN = /^\(?000\D+000\D+0000(?![.,/ -]*0)/;

export function checkPrefixes(prefixes: Prefixes = []): void {
  if (!Array.isArray(prefixes) || !prefixes.every((prefix) => /^\+?\d+$/.test(prefix as string))) {
    throw new TypeError(`Bad prefixes: give a list of digits, as in ['+7', '8'].`);
  }
}

/** `part` without its dialling prefix, if the rest then fills the mask exactly. */
function withoutPrefix(program: Program, named: Prefixes, part: string): string | undefined {
  const { shape, digitRoom } = program;
  const dialled = withoutExtension(part).replace(/[^\d+]/g, '');
  const prefix = dialled.slice(0, -digitRoom);
  const isAllowed = named
    ? named.includes(prefix)
    : digitRoom >= PHONE_DIGITS &&
      digitRoom <= MOST_PHONE_DIGITS &&
      !MEANINGFUL.test(shape) &&
      !hasPlaceFor(program, '+') &&
      (NORTH_AMERICAN.test(shape)
        ? /^\+?1$/.test(prefix)
        : prefix === `+${countryCodeOf(digitsOf(dialled))}` && prefix !== '+');
  if (!isAllowed) return undefined;
  const rest = part.replace(new RegExp(`^(\\D*\\d){${digitsOf(prefix).length}}[^\\d(]*`), '');
  return isWhole(read(program, rest)) ? rest : undefined;
}

/** Whether the words before and after a value are no part of it. */
function mayGo({ slots, minData }: Program, before: string, part: string, after: string): boolean {
  const isCode = !isFree(slots[0]);
  // A number or a sign just before it may belong to it.
  const isLabel = !/\+|\d\P{L}*$|^\P{L}*-/u.test(before) && (isCode || /:\W*$|^\s*$/.test(before));
  if (!isLabel || /^[\s.,;)]*$/.test(after)) return isLabel;
  // So may a number just after it, unless the mark between them is not one of its own.
  const isApart =
    !/^\P{L}*\d/u.test(after) || (/^[ -]/.test(after) && !part.includes(after.charAt(0)));
  return isCode && minData >= SHORTEST_CODE && isApart && !/^\W*[ap]\.?m\b/i.test(after);
}

/**
 * Whether a word beside a value may be a mistyped part of it, as `59e8` is in `26139-59e8`. One after
 * it can be only if the mask has room for more, and it is not marked as an extension.
 */
function isMistyped(programs: Programs, before: string, masked: string, after: string): boolean {
  if (/\d\p{L}*\P{L}*$/u.test(before) && !/:\W*$/.test(before)) return true;
  const goesOn = /^(?! +e?xt?\W*\d)\W*(\p{L}*\d|\p{L}\W*$)/iu.test(after);
  return goesOn && programs.some(({ capacity }) => capacity > masked.replace(/\W/g, '').length);
}

/** The one complete value among the words of `text`, where all that is around it may go. */
export function extract(programs: Programs, prefixes: Prefixes, text: string): string | undefined {
  const source = text.normalize();
  const outline = toOutline(source);
  const words = source.length > MOST_CHARACTERS ? [] : [...outline.matchAll(WORD)];
  const short = programs.filter(({ maxLength }) => maxLength <= MOST_CHARACTERS);

  for (const [first, { index: start }] of words.entries()) {
    for (const { index, 0: word } of words.slice(first).reverse()) {
      const end = index + word.length;
      const [before, part, after] = [
        outline.slice(0, start),
        outline.slice(start, end),
        outline.slice(end),
      ];
      for (const program of /\d/.test(part) ? short : []) {
        if (!mayGo(program, before, part, after)) continue;
        const value = fallsIntoGroups(program, part)
          ? part
          : withoutPrefix(program, prefixes, part);
        if (!value) continue;
        const hasTwin =
          words
            .slice(0, first)
            .some(([other]) => /\d/.test(other) && fallsIntoGroups(program, other)) ||
          extract(programs, prefixes, source.slice(end));
        return hasTwin || isMistyped(programs, before, textOf(read(program, value)), after)
          ? undefined
          : source.slice(end - value.length, end);
      }
    }
  }
  return undefined;
}

/** Whether `part` is a value, and all its separators stand where the mask has them. */
function fallsIntoGroups(program: Program, part: string): boolean {
  const reading = read(program, part);
  return isWhole(reading) && !reading.drops.some(({ reason }) => reason === 'spacing');
}
