import type { Refusal } from '../../mask/types.js';
import { toAmount, toData } from './amount.js';
import { describeGuess } from './issues.js';
import { isMark } from './read.js';
import type { Style } from './style.js';

/*
 * On an English page a comma is the decimal key of one person's keypad and the group mark of
 * another's `1,234.50`. It shows as the decimal mark, and the memo keeps the other reading open
 * until the next keys settle it.
 */

/** The mark is a group mark if a third digit follows. */
const OPEN = 'open';
/** Three decimals fit, so the mark is a group mark only if another mark follows them. */
const LEANS_DECIMAL = 'leans-decimal';
/** The last three digits became a group; a fourth would make them decimals after all. */
const GROUPED = 'grouped';

export interface Step {
  readonly data: string;
  readonly memo?: string | undefined;
  readonly refused?: Refusal | undefined;
}

/** The memo after a deletion at the end that leaves `data`. */
export const memoAfterDeletion = (data: string, memo: string | undefined): string | undefined =>
  data.includes('.') ? memo : undefined;

/** The outcome of a key at the end of `data`, where it depends on the keys before or after. */
export function typeAtEnd(
  style: Style,
  data: string,
  memo: string | undefined,
  key: string,
): Step | undefined {
  if (/\d/.test(key)) return typeDigit(style, data, memo, key);
  return isMark(key) ? typeMark(style, data, memo, key) : undefined;
}

function typeDigit(
  style: Style,
  data: string,
  memo: string | undefined,
  key: string,
): Step | undefined {
  const { fraction = '' } = toAmount(data);
  switch (memo) {
    case GROUPED:
      return { data: `${data.slice(0, -3)}.${data.slice(-3)}${key}` };
    case OPEN:
      return fraction.length < 2
        ? { data: data + key, memo }
        : { data: data.replace('.', '') + key, memo: GROUPED };
    case LEANS_DECIMAL:
      if (fraction.length > 2) return undefined;
      return { data: data + key, memo, refused: fraction[1] ? describeGuess(style) : undefined };
    default:
      return undefined;
  }
}

function typeMark(
  style: Style,
  data: string,
  memo: string | undefined,
  key: string,
): Step | undefined {
  const amount = toAmount(data);
  const { integer, fraction } = amount;
  const isGroupKey = key === style.group;

  if (fraction !== undefined) {
    const endsGroup = fraction.length === (isGroupKey ? style.groupSize : 3);
    if (!endsGroup || (memo !== OPEN && memo !== LEANS_DECIMAL)) return undefined;
    const joined = toData({ ...amount, integer: integer + fraction, fraction: '' });
    return { data: joined, memo: isGroupKey ? OPEN : undefined };
  }
  if (isGroupKey && (memo === GROUPED || /^[1-9]\d{0,2}$/.test(integer))) {
    return {
      data: `${data}.`,
      memo: memo === GROUPED || style.decimals < 3 ? OPEN : LEANS_DECIMAL,
    };
  }
  return undefined;
}
