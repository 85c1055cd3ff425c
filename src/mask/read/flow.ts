import {
  isInvisible,
  isLetterOrDigit,
  isSeparator,
  isSpace,
  toOutline,
  type Character,
} from '../characters.js';
import { judgeLosses, type Drop } from './loss.js';
import { isFiller, isSlot } from '../compile/program.js';
import { NOWHERE, type Writer } from './writer.js';

/**
 * Writes characters from left to right, each into the first place that takes it, and returns the
 * others. `fillersFirst` settles a character that both a filler and a slot could take.
 */
export function flow(
  writer: Writer,
  characters: readonly Character[],
  fillersFirst: boolean,
): Drop[] {
  const outline = toOutline(characters);
  // A lone space is a key, not padding around a text.
  const content = outline.length > 1 ? outline.trim() : outline;
  const start = outline.indexOf(content);
  const used = new Set(content);
  const judge = judgeLosses(writer, outline);
  const drops: Drop[] = [];
  // After `+49` against the filler `+1`, no digit means what its slot would say.
  let contradicted = false;

  characters.forEach((character, index) => {
    const { char, plain, source } = character;
    const isPadding = index < start || index >= start + content.length;
    const slot = writer.findSlot(character);
    const filler = isPadding ? NOWHERE : writer.findFiller(character);
    const isInWord = writer.isInFillerWord();

    let place = slot;
    if (isInWord) {
      contradicted ||= filler !== writer.at + 1 && isLetterOrDigit(plain);
      place = filler === writer.at + 1 && !contradicted ? filler : NOWHERE;
    } else if (filler !== NOWHERE) {
      const fillerWins = fillersFirst && (filler < slot || !isLetterOrDigit(plain));
      if (slot === NOWHERE || fillerWins) place = filler;
    }

    if (place !== NOWHERE) writer.put(character, place);
    else if (!isPadding && !isInvisible(plain)) {
      // In `1, 2` the comma ends the group, and the space does not end another.
      const isExtraSpace =
        isSpace(plain) && isSeparator(outline.charAt(index - 1) + outline.charAt(index + 1));
      const separates =
        isSeparator(plain) && !isInWord && !isExtraSpace && endGroup(writer, character, used);
      const loss = separates ? undefined : judge(character, index);
      drops.push({ char, plain, source, loss: contradicted && loss ? 'invalid-character' : loss });
    }
  });
  return drops;
}

/** Lets another separator stand for the mask's next one, unless that is among those `used`. */
function endGroup(writer: Writer, { source }: Character, used: ReadonlySet<string>): boolean {
  const { tokens, firstSlot, closers } = writer.program;
  const current = tokens[writer.at];

  // No filler would show where a number group ended before the next; only its zeros can.
  if (current?.kind === 'number' && tokens[writer.at + 1]?.kind === 'number') {
    if (writer.held(writer.at) < Math.max(current.min, 1)) return false;
    writer.padNumber(source);
    return true;
  }

  const start = writer.seek(
    'separator',
    (token, at) => isFiller(token) && at > firstSlot && at < closers,
  );
  if (start === NOWHERE) return false;
  let end = start;
  for (; !isSlot(tokens[end]); end++) if (used.has(tokens[end]?.char ?? '')) return false;
  writer.fillUpTo(end, source);
  return true;
}
