import { toRefusal, valueIssue } from '../issues.js';
import { SHORTEST_CODE } from '../limits.js';
import { editPlainly } from '../no-mask.js';
import type { EditResult, EditState, Mask, ParseResult, Refusal } from '../types.js';
import type { Draft } from './draft.js';
import {
  admitInPlace,
  countData,
  findFault,
  findHiddenFault,
  paste,
  type Insertion,
  type Judge,
} from './paste.js';
import { isKey, toState } from './splice.js';

/*
 * Each key is put in by itself, so that the field answers at once. But the keys mean what their paste
 * means. Where the two differ, the paste's value takes the screen, or else the screen is in doubt.
 */

export type TypingMask = Judge & Pick<Mask, 'inputMode' | 'minLength' | 'maxLength'>;

/** The letters and digits outside the selection. */
const countUnselected = ({ text, start, end }: EditState): number =>
  countData(text.slice(0, start) + text.slice(end));

const areSame = (a: ParseResult, b: ParseResult): boolean => a.ok && b.ok && a.value === b.value;

const isFaulty = (result: ParseResult): boolean => !result.ok && result.issue.code !== 'incomplete';

export const describeReading = (keys: string, text: string): Refusal =>
  toRefusal(valueIssue('ambiguous', 0, 'doubt.readAs', { keys, text }), '');

function doubtIf(isDoubtful: boolean | undefined, draft: Draft): Draft {
  if (!isDoubtful) return draft;
  const text = draft.leftOut.trim() || draft.leftOut;
  const doubt = text
    ? toRefusal(valueIssue('ambiguous', 0, 'doubt.leftOut', { text }), text)
    : describeReading(draft.keys, draft.shown.text);
  return { ...draft, doubt };
}

/** Compares the text on show with what pasting the keys would give. `last` is the action of the last key. */
export function weighKeys(mask: TypingMask, last: Insertion, draft: Draft): Draft {
  const { from, keys, shown, leftOut, hasRefusal } = draft;
  const whole = { ...last, text: keys };
  // Before other data, keys may step over marks and replace zeros in ways that a paste cannot.
  const isBeforeData = countData(from.text.slice(from.end)) > 0;
  if (shown.isShorthand ?? (isBeforeData && last.mode === 'overwrite')) {
    return doubtIf(hasRefusal, draft);
  }

  const { text } = editPlainly(from, whole);
  if (text === shown.text && !leftOut) return draft;
  const plain = mask.parse(text);
  if (!leftOut && !from.text && !plain.ok && !isFaulty(plain)) return draft;
  const typed = mask.parse(shown.text);
  if (areSame(plain, typed)) return draft;
  // A mask may keep a mark that the keys replaced: 9 over the point of 12.50 shows 129.50.
  const keepsMark = isBeforeData && /[.,]/.test(from.text.slice(from.start, from.end));
  if (keepsMark && plain.ok && typed.ok && !/[.,]/.test(keys)) {
    return { ...draft, doubt: describeReading(text, shown.text) };
  }
  if (!leftOut) {
    if (isKey(keys)) return draft;
    const inOneGo = from.text && mask.edit(toState(from), whole);
    if (inOneGo && !inOneGo.refused && inOneGo.text === shown.text) return draft;
  }

  const pasted = pasteKeys(mask, draft, whole);
  const meant = mask.parse(pasted.text);
  if (areSame(typed, meant)) return draft;
  // The keys 3,1415 are a number with too many decimals, and not 31,415.
  const showsFault =
    isFaulty(meant) && typed.ok && !leftOut && !isBeforeData && !findHiddenFault(mask, pasted.text);
  if (!isKey(keys) && (meant.ok || showsFault)) {
    const { text, start, end } = pasted;
    return {
      ...draft,
      shown: { text, start, end, isSuspect: shown.isSuspect },
      leftOut: '',
      lastLeftOut: '',
      hasRefusal: false,
    };
  }
  return doubtIf(!!hasRefusal || (isFaulty(meant) && (!!leftOut || !isBeforeData)), draft);
}

/** The keys as a paste. A letter among them is passed over if it cannot have been meant as a digit. */
function pasteKeys(mask: TypingMask, { from, leftOut }: Draft, action: Insertion): EditResult {
  const { inputMode, minLength, maxLength } = mask;
  const pasteWith = (letter: string): EditResult => {
    const text = action.text.replace(/\p{L}/gu, letter);
    if (!text) return from;
    const joined = admitInPlace(mask, editPlainly(from, { ...action, text }));
    // Keys go on from a half-filled text if they finish it, or are too few to be a new start.
    const isHalfFilled = countUnselected(from) > 0 && !mask.parse(from.text).ok;
    const goesOn = (!joined.refused && mask.parse(joined.text).ok) || text.length < SHORTEST_CODE;
    return isKey(text) || (isHalfFilled && goesOn)
      ? joined
      : paste(mask, from, { ...action, text });
  };
  const pasted = pasteWith('$&');
  const isFixedDigits =
    inputMode !== 'text' && (minLength === maxLength || minLength >= SHORTEST_CODE);
  // A word of its own may be a unit, a period or a zone.
  const isStray =
    isFixedDigits &&
    /\p{L}/u.test(leftOut) &&
    findFault(mask, pasted.text) &&
    !/\s\p{L}|:\d+[apz]/iu.test(action.text) &&
    !mask.parse(pasteWith('0').text).ok;
  return isStray ? pasteWith('') : pasted;
}
