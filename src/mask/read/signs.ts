import { isDigit, isLetterOrDigit, toOutline, type Character } from '../characters.js';
import type { Drop } from './loss.js';
import { hasPlaceFor, isFiller, type Program } from '../compile/program.js';
import { takes } from '../compile/slots.js';

const FEWEST_PHONE_DIGITS = 7;
const MOST_CODE_DIGITS = 3;

/**
 * The index just past a country code that the mask has no room for, or 0.
 * Digits after a letter are an extension, in the text and in the mask, and do not count.
 */
export function findCountryCodeEnd(program: Program, outline: string): number {
  const number = /^[^\p{L}\d+]*\+\P{L}*/u.exec(outline)?.[0];
  if (!number || hasPlaceFor(program, '+')) return 0;

  let room = 0;
  for (const token of program.tokens) {
    if (room >= FEWEST_PHONE_DIGITS && isFiller(token) && isLetterOrDigit(token.char)) break;
    if (takes(token, '0')) room += token.max;
  }
  const digits: number[] = [];
  for (let at = 0; at < number.length; at++) if (isDigit(number.charAt(at))) digits.push(at);

  const surplus = digits.length - room;
  const isCode = room >= FEWEST_PHONE_DIGITS && surplus <= MOST_CODE_DIGITS;
  return isCode ? (digits[surplus - 1] ?? -1) + 1 : 0;
}

/** Takes off a leading country code or sign that has no place, where that is a loss. */
export function dropSign(
  program: Program,
  characters: readonly Character[],
): [rest: readonly Character[], drops: Drop[]] {
  const outline = toOutline(characters);
  const codeEnd = findCountryCodeEnd(program, outline);
  if (codeEnd) {
    const code = characters.slice(0, codeEnd).filter(({ plain }) => isDigit(plain));
    return [characters.slice(codeEnd), code.map((digit) => ({ ...digit, loss: 'country-code' }))];
  }

  const beforeDigits = /^[^\p{L}\d]*\d/u.exec(outline)?.[0] ?? '';
  const sign = characters
    .slice(0, beforeDigits.length)
    .find(
      ({ plain }) =>
        (plain === '-' || (plain === '+' && isNational(program))) && !hasPlaceFor(program, plain),
    );
  return sign
    ? [characters.filter((other) => other !== sign), [{ ...sign, loss: 'invalid-character' }]]
    : [characters, []];
}

/** A phone number that opens with an area code, where `+49 30…` would pass as area 493. */
const isNational = ({ slots, maxLength }: Program): boolean =>
  slots.length > 1 && maxLength > FEWEST_PHONE_DIGITS && (slots[0]?.min ?? 0) >= MOST_CODE_DIGITS;
