import { editPlainly } from '../no-mask.js';
import type { EditResult, EditState, Mask } from '../types.js';
import {
  admitInPlace,
  countData,
  findFault,
  isUnfinished,
  paste,
  type Insertion,
  type Judge,
} from './paste.js';
import { isKey } from './splice.js';

export type Typist = Judge & Pick<Mask, 'inputMode' | 'minLength' | 'maxLength'>;

/** A mask of fewer digits and of no fixed length may be for an amount. */
const SHORTEST_CODE = 5;

/** The letters and digits outside the selection. */
export const countKept = ({ text, start, end }: EditState): number =>
  countData(text.slice(0, start) + text.slice(end));

/** Whether a paste of the keys has nothing to add to what they gave one by one. */
export function isUneventful(
  mask: Typist,
  from: EditState,
  to: EditState,
  whole: Insertion,
): boolean {
  if (from.text) {
    const { text, refused } = mask.edit(from, whole);
    return !refused && text === to.text;
  }
  return isUnfinished(mask, whole.text);
}

/** What the keys give as a paste. Letters that were left out are slips where the digits alone fill a fixed length. */
export function pasteKeys(
  mask: Typist,
  from: EditState,
  action: Insertion,
  leftOut: string,
): EditResult {
  const { inputMode, minLength, maxLength } = mask;
  const pasteWith = (letter: string): EditResult => {
    const text = action.text.replace(/\p{L}/gu, letter);
    if (!text) return from;
    const joined = admitInPlace(mask, editPlainly(from, { ...action, text }));
    // A mask would take a paste of one character for a key.
    if (isKey(text)) return joined;
    // Keys go on from a half-filled text if they finish it, or are too few to be a new start.
    const isHalfFilled = countKept(from) > 0 && !mask.parse(from.text).ok;
    const goesOn = (!joined.refused && mask.parse(joined.text).ok) || text.length < SHORTEST_CODE;
    return isHalfFilled && goesOn ? joined : paste(mask, from, { ...action, text });
  };
  const pasted = pasteWith('$&');
  const isFixed = inputMode !== 'text' && (minLength === maxLength || minLength >= SHORTEST_CODE);
  // A word of its own may be a unit, a period or a zone, and an O may have been meant as a zero.
  const isSlip =
    isFixed &&
    /\p{L}/u.test(leftOut) &&
    findFault(mask, pasted.text) &&
    !/\s\p{L}|:\d+[apz]/iu.test(action.text) &&
    !mask.parse(pasteWith('0').text).ok;
  return isSlip ? pasteWith('') : pasted;
}
