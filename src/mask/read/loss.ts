import { digitsOf, isLetterOrDigit, isSpace } from '../characters.js';
import { hasPlaceFor, isFree, PHONE_DIGITS } from '../compile/program.js';
import { takes } from '../compile/slots.js';
import type { Step } from '../compile/states.js';
import type { Drop, Reading } from './reading.js';

/** Nothing is lost where the mask's separator took its place, or where it was only for the eye. */
export const isLoss = ({ reason }: Drop): boolean =>
  !!reason && reason !== 'respelled' && reason !== 'spacing' && reason !== 'punctuation';

export const hasLoss = (reading: Reading): boolean => judge(reading).some(isLoss);

export const countLosses = (reading: Reading): number => judge(reading).filter(isLoss).length;

export const rankDrops = (reading: Reading): number[] => [
  countLosses(reading),
  reading.drops.length,
];

/** Whether the reading is a value: nothing is lost, and nothing lacks. */
export const isWhole = (reading: Reading): boolean => !reading.missing && !hasLoss(reading);

/** A number with its thousands marked, also in the Indian way, and maybe with decimals. */
const THOUSANDS = /^\D*[1-9]\d{0,2}([., ])(\d{2,3}\1)*\d{3}((?!\1)[.,]\d+)?\D*$/;

/** The shapes of masks whose groups mean something: times, dates and amounts. */
export const MEANINGFUL =
  /\d:\d|^\D*(\d\d\D+\d\d\D+\d{4}|\d{4}\D+\d\d\D+\d\d)\D*$|^[^.]*\d[.,]\d{1,3}\D*$/;

/** The index of `mark` if it stands once, before a digit, and not as in `1,234`. */
function findDecimalMark(outline: string, mark: string): number {
  const index = outline.indexOf(mark);
  const isDecimal =
    index >= 0 &&
    index === outline.lastIndexOf(mark) &&
    /\d/.test(outline.charAt(index + 1)) &&
    !/(^|[^\d.,])[1-9]\d{0,2}[.,]\d{3}(?!\d)/.test(
      outline.slice(Math.max(0, index - 4), index + 5),
    );
  return isDecimal ? index : -1;
}

/** The drops, with a reason for each piece of punctuation that stood inside the value. */
export function judge(reading: Reading): readonly Drop[] {
  const { program, outline, steps, drops } = reading;
  if (drops.every(({ reason }) => reason)) return drops;

  // A mask of fixed length may be for a phone, and the dot of `(415) 555.0132` is no decimal mark.
  if (program.hasFreeLength || !/[a-z()+/:-]/i.test(outline)) {
    const marks = [findDecimalMark(outline, '.'), findDecimalMark(outline, ',')];
    for (const drop of drops) if (marks.includes(drop.index)) drop.reason ??= 'decimal-mark';
  }

  const offset = steps.length - outline.length;
  let isSpacing: ReturnType<typeof judgeSpacing> | undefined;
  let before: Step | undefined;
  let next = 0;
  steps.forEach((after, at) => {
    if (!after.text) return;
    for (let drop = drops[next]; drop && drop.index + offset < at; drop = drops[++next]) {
      if (drop.reason === 'respelled') before = undefined;
      if (drop.reason || !before || !areJoined(before, after)) continue;
      isSpacing ??= judgeSpacing(reading);
      drop.reason = isSpacing(outline.charAt(drop.index), before, after) ? 'spacing' : 'moved';
    }
    before = after;
  });
  for (const drop of drops) drop.reason ??= 'punctuation';
  return drops;
}

/** Whether nothing shows any more that the two stood apart. A letter and a digit still show it. */
const areJoined = (before: Step, after: Step): boolean =>
  after.text === after.data &&
  isLetterOrDigit(before.data) &&
  isLetterOrDigit(after.data) &&
  (before.to.token === after.to.token || /\d/.test(before.data) === /\d/.test(after.data));

/** Returns a test of whether a mark between two characters that are joined was only for the eye. */
function judgeSpacing({
  program,
  outline,
  steps,
}: Reading): (mark: string, before: Step, after: Step) => boolean {
  const { tokens, shape, minData, firstSlot, lastGroup } = program;
  const isLongNumber =
    (minData >= PHONE_DIGITS || digitsOf(outline).length >= PHONE_DIGITS) &&
    /\d/.test(outline) &&
    !MEANINGFUL.test(shape);
  const hasThousands = THOUSANDS.test(outline);
  const isRegrouped = steps.some(({ data, separator }) => data && separator > firstSlot);

  return (mark, before, after) => {
    const slot = tokens[before.to.token];
    const hasFreeLength = isFree(slot) || isFree(tokens[after.to.token]);
    // `my docs` is not `mydocs`, `4.5` not `45` where the mask has that mark, and a tab parts cells.
    if ((slot && takes(slot, '-')) || /[\t\r\n]/.test(mark)) return false;
    if (hasFreeLength && !isSpace(mark) && hasPlaceFor(program, mark)) return false;
    if ((isLongNumber && mark !== ',') || (hasThousands && !isRegrouped)) return true;
    return !hasFreeLength && (!lastGroup || (isSpace(mark) && !isRegrouped));
  };
}
