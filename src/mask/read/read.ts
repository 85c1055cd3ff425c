import { charAt, isDigitCode, toPlain } from '../characters.js';
import {
  classesOf,
  hasPlaceFor,
  isWordFiller,
  type Program,
  type Programs,
} from '../compile/program.js';
import { stateAt } from '../compile/states.js';
import { stepInto } from '../compile/steps.js';
import { readAsWritten, regroup } from './as-written.js';
import { layOut } from './layout.js';
import { countLosses, hasLoss, isWhole, rankDrops } from './loss.js';
import { best, join, textOf, withPlaces, type Reading } from './reading.js';
import { findSigns } from './signs.js';
import { walkText, type Walk } from './walk.js';

/** A zero-width space, which holds the place of what is taken out of a text. */
const NOTHING = '\u200b';

/**
 * Reads a text; every method of a pattern mask starts here. One walk does it, unless that meets a
 * sign with no place or a character that can be taken in two ways.
 */
export function read(program: Program, text: string): Reading {
  const walk = walkText(program, text);
  const { source, outline } = walk;
  const signs = walk.drops.length ? findSigns(walk) : [];
  if (!signs.length) return weigh(walk);

  const units = source.split('');
  for (const { index, reason } of signs) {
    units.fill(
      NOTHING,
      reason === 'country-code' ? 0 : index,
      index + charAt(source, index).length,
    );
  }
  const rest = weigh(walkText(program, units.join('')));
  return { ...rest, source, outline, drops: [...signs, ...rest.drops] };
}

/** Weighs a walk against the other ways that it has noted. */
function weigh(walk: Walk): Reading {
  const fitsAsFillers = walk.metChoice && !walk.missing && !walk.drops.length && !walk.isLaidOut;
  const asWritten =
    (walk.mayBeLaidOut ? readAsWritten(walk) : undefined) ??
    (walk.metStray || walk.metRival || fitsAsFillers ? regroup(walk) : undefined);
  if (asWritten) return asWritten;
  const reading = relay(walk);
  if (!walk.metChoice || walk.isLaidOut || (!reading.missing && !walk.drops.length)) return reading;

  const asData = relay(walkText(walk.program, walk.source, 'data'));
  const better = best([reading, asData], (each) => [
    countLosses(each),
    Math.sign(each.missing),
    each.drops.length,
    each.missing,
  ]);
  return isWhole(better) ? better : (readAsNational(walk) ?? better);
}

/** What a walk wrote has to mean the same when it is read back. */
function relay(walk: Walk): Reading {
  const places = walk.metRival && layOut(walk.program, Array.from(join(walk.steps)), true);
  return places ? withPlaces(walk, places) : walk;
}

/** In `+7 (7DD)…`, a whole number may leave out the code and still start with the other 7. */
function readAsNational({ program, source, outline }: Walk): Reading | undefined {
  const { tokens, firstSlot } = program;
  const codeEnd = tokens.findIndex(
    (token, at) => isWordFiller(tokens[at - 1]) && !isWordFiller(token),
  );
  if (
    codeEnd < 0 ||
    !tokens.slice(codeEnd, firstSlot).some(isWordFiller) ||
    outline.includes('+')
  ) {
    return undefined;
  }
  const code = stepInto(program, stateAt(program, 0, 0), codeEnd, '');
  const reading = { ...relay(walkText(program, source, 'filler', [code])), isVerbatim: false };
  return isWhole(reading) ? reading : undefined;
}

/** Reads by the pattern that loses the least, the earlier of equals. */
export function readAny(programs: Programs, text: string): Reading {
  if (programs.length === 1) return read(programs[0], text);

  // A pattern without room for the letters and digits is read only if all the others lose some too.
  const size = countLettersAndDigits(text);
  let leader: Reading | undefined;
  for (const program of programs) {
    if (program.capacity < size || (leader && !mayDropFewer(program, leader))) continue;
    const reading = read(program, text);
    if ((!leader || reading.drops.length < leader.drops.length) && !hasLoss(reading)) {
      leader = reading;
    }
    if (leader?.drops.length === 0) break;
  }
  leader ??= best(
    programs.map((program) => read(program, text)),
    rankDrops,
  );
  return leader.missing ? (findValidTwin(programs, leader) ?? leader) : leader;
}

/** Whether the program has a place for something that the reading dropped, and for enough of it. */
function mayDropFewer(program: Program, { drops, source, isAscii }: Reading): boolean {
  if (!isAscii) return true;
  const drop = drops.find(({ index }) => hasPlaceFor(program, source.charAt(index)));
  if (!drop) return false;
  const mark = source.charAt(drop.index);
  if (mark <= ' ' || classesOf(program, mark).length) return true;
  let surplus = 0;
  for (let at = source.indexOf(mark); at >= 0; at = source.indexOf(mark, at + 1)) surplus++;
  for (const { char } of program.tokens) if (toPlain(char) === mark) surplus--;
  return surplus < drops.length;
}

/** A complete reading that shows the same text as an incomplete one, or else one that gives this text out. */
function findValidTwin(programs: Programs, reading: Reading): Reading | undefined {
  const { source, drops } = reading;
  let giver: Reading | undefined;
  for (const program of programs) {
    if (program === reading.program || program.minData > source.length) continue;
    const twin = read(program, source);
    if (twin.missing || twin.drops.length > drops.length) continue;
    const text = textOf(twin);
    if (text === textOf(reading)) return twin;
    const isRaw = !/\W/.test(source) && join(twin.places, 'data') === source;
    if (isRaw || text === source) giver ??= twin;
  }
  return giver;
}

function countLettersAndDigits(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const lower = code | 32;
    if (isDigitCode(code) || (lower >= 97 && lower <= 122)) count++;
  }
  return count;
}
