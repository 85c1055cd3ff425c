import { describeMisfit } from '../../mask/issues.js';
import type { EditResult, EditState } from '../../mask/types.js';
import { refuse } from '../data.js';
import { barDigits } from '../stray-digits.js';
import { isMark } from './read.js';
import type { Style } from './style.js';

/** The next key may be the dot of an abbreviation such as `Rs.`, and so no decimal mark. */
const BEFORE_DOT = 'before-dot';

/**
 * The outcome of a key that belongs to a unit, which the mask writes by itself. `head` is the data
 * before the caret, and a space comes as an empty `key`.
 */
export function typeUnit(
  { units }: Style,
  state: EditState,
  head: string,
  key: string,
): EditResult | undefined {
  const isInUnit = (part: string): boolean =>
    units.some((unit) => unit.toLowerCase().includes(part.toLowerCase()));
  const followsDigits = /\d/.test(head);

  if (state.memo === BEFORE_DOT && (key === '.' || !key)) return { ...state, memo: undefined };
  if (!key) return units.length && head.includes('.') ? state : undefined;
  if (isMark(key) || /[\d-]/.test(key)) return undefined;
  if (isInUnit(key)) {
    if (followsDigits) return barDigits(state);
    return { ...state, memo: isInUnit(`${key}.`) ? BEFORE_DOT : undefined };
  }
  return followsDigits && /\p{Sc}/u.test(key)
    ? refuse(barDigits(state), describeMisfit(key))
    : undefined;
}
