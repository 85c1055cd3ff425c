import { isLetterOrDigit, isSpace, type Character } from '../characters.js';
import { hasPlaceFor, isSlot, someSlotTakes } from '../compile/program.js';
import { takes } from '../compile/slots.js';
import { NOWHERE, type Writer } from './writer.js';

/** Why leaving a character out changes the value. */
export type Loss = 'invalid-character' | 'too-long' | 'ambiguous' | 'country-code';

/** A character that was left out or respelled. Without a `loss`, it was only punctuation. */
export interface Drop extends Character {
  readonly loss?: Loss | undefined;
}

export const lossesOf = (drops: readonly Drop[]): Drop[] => drops.filter(({ loss }) => loss);

/** Returns a judge of the characters that find no place, by their index in `outline`. */
export function judgeLosses(
  writer: Writer,
  outline: string,
): (character: Character, index: number) => Loss | undefined {
  const { program } = writer;
  const hasFreeLength = program.slots.some(({ min, max }) => min < max);
  const decimalMarks = hasFreeLength ? ['.', ','].map((mark) => findDecimal(outline, mark)) : [];

  return ({ char, plain }, index) => {
    if (!isSpace(char) && (someSlotTakes(program, char) || someSlotTakes(program, plain))) {
      return writer.seek('slot', isSlot) === NOWHERE ? 'too-long' : 'invalid-character';
    }
    // Without its mark, `12.5` would pass as 125.
    if (decimalMarks.includes(index)) return 'ambiguous';

    const isPunctuation =
      /[\s.,/:()[\]+-]/.test(plain) || (!isLetterOrDigit(plain) && hasPlaceFor(program, plain));
    const standsBetweenData =
      isLetterOrDigit(outline.charAt(index - 1)) && isLetterOrDigit(outline.charAt(index + 1));
    const isContent = !isPunctuation || (standsBetweenData && keepsApart(writer, plain));
    return isContent ? 'invalid-character' : undefined;
  };
}

/**
 * Whether the value changes if the two sides of `mark` are joined in the slot being written. It does
 * where that takes punctuation (`my docs` is not `mydocs`), and where it has no fixed length and the
 * mask itself separates by that mark (`4.5` is not `45`).
 */
function keepsApart({ program, at }: Writer, mark: string): boolean {
  const slot = program.tokens[at];
  if (!slot || !isSlot(slot)) return false;
  return takes(slot, '-') || (slot.min < slot.max && !isSpace(mark) && hasPlaceFor(program, mark));
}

/** The index of `mark` if it stands once, before a digit, and not as in `1,234`. */
function findDecimal(outline: string, mark: string): number {
  const index = outline.indexOf(mark);
  const around = outline.slice(Math.max(0, index - 4), index + 5);
  const isDecimal =
    index === outline.lastIndexOf(mark) &&
    /\d/.test(outline.charAt(index + 1)) &&
    !/(^|[^\d.,])[1-9]\d{0,2}[.,]\d{3}(?!\d)/.test(around);
  return isDecimal ? index : -1;
}
