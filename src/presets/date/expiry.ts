import { atEnd } from '../../mask/edit/paste.js';
import { withCaret } from '../../mask/edit/splice.js';
import { describeSurplus } from '../../mask/issues.js';
import type { Mask, MaskIssue } from '../../mask/types.js';
import { keyOf, refuse } from '../data.js';
import { defineMask, reuse } from '../define.js';
import { createFieldsEdit } from '../fields/edit.js';
import { guide, join, pad, type FieldsReading } from '../fields/layout.js';
import { padOpeners } from '../fields/pad-openers.js';
import { toPlainText } from '../plain-text.js';
import { checkBounds, findOutside } from './bounds.js';
import { checkDate } from './check.js';
import { orderOfFormat } from './order.js';
import { fromRaw, isUnfinishedRaw, toRaw } from './raw.js';
import { readDate, SEPARATOR } from './read.js';
import { dateIssue } from './texts.js';

export interface ExpiryMaskOptions {
  /** The first valid month, as a raw value: `'2028-12'`. Give this month to refuse expired cards. */
  readonly min?: string | undefined;
  /** The last valid month, as a raw value. */
  readonly max?: string | undefined;
}

const BARE_ISO = /^(20\d\d)(0[1-9]|1[0-2])$/;

/** The year has room for four digits, until they show that it is of this century. */
const shorten = (text: string): string => text.replace(/\/20(?=\d\d$)/, '/');

/** The groups with a year of two digits spelled out. */
const withCentury = (groups: readonly string[]): string[] =>
  groups.map((digits, at) => (at && digits.length === 2 ? `20${digits}` : digits));

function createExpiryMask(bounds: ExpiryMaskOptions): Mask {
  checkBounds('expiryMask', bounds, '2028-12');
  const order = orderOfFormat('MM/YYYY');
  const typed = order.fields.map((field) => ({ ...field, least: Math.min(field.least, 2) }));
  const shown = typed.map((field) => ({ ...field, width: 2 }));

  function read(text: string): FieldsReading {
    const plain = toPlainText(text);
    return readDate(order, BARE_ISO.test(plain) ? plain.replace(BARE_ISO, '$1-$2') : text);
  }
  const format = ({ groups }: FieldsReading): string =>
    shorten(join(typed, pad(typed, groups, groups.length - 1)));

  function check({ groups }: FieldsReading): MaskIssue | undefined {
    const whole = withCentury(groups);
    const issue = checkDate(order, whole);
    if (issue?.key === 'date.missingYear') {
      return groups[1]?.length === 3
        ? issue
        : dateIssue('incomplete', issue.index, 'date.missingShortYear');
    }
    if (issue) return issue;
    const raw = toRaw(order, whole);
    return raw.startsWith('20')
      ? findOutside(bounds, raw, (bound) => shorten(fromRaw(order, bound)))
      : dateIssue('out-of-range', 3, 'date.otherCentury');
  }

  const edit = createFieldsEdit({
    fields: typed,
    separator: SEPARATOR,
    pads: false,
    read,
    format,
    fixup: format,
  });
  const press: Mask['edit'] = (state, action) => {
    const result = edit(state, action);
    const key = keyOf(action);
    if (!key || result.refused) return result;
    const isSurplus = /\/(?!20)\d{3}/.test(result.text) && result.text.length > state.text.length;
    if (isSurplus) return refuse(state, describeSurplus(key, 0));
    const head = result.text.slice(0, result.end).replace(/^\d\//, '0$&');
    const tail = result.text.slice(result.end);
    return tail ? withCaret(head + tail, head.length) : atEnd(shorten(head));
  };

  return defineMask({
    minLength: 4,
    maxLength: 7,
    inputMode: 'numeric',
    read,
    format,
    unmask: ({ groups }) => toRaw(order, withCentury(groups)),
    check,
    guide: ({ groups }, words) => ((groups[1]?.length ?? 0) > 2 ? '' : guide(shown, groups, words)),
    fromValue(value) {
      const text = String(value);
      return isUnfinishedRaw(text) ? fromRaw(order, text) : text;
    },
    edit: padOpeners(typed, press, (text) => /\/\d\d/.test(text)),
  });
}

/**
 * The expiry of a card, as `12/28`. It also reads `12/2028`. `raw` is `2028-12`.
 *
 * @throws RangeError for a bound that it cannot use.
 */
export const expiryMask = (options: ExpiryMaskOptions = {}): Mask =>
  reuse('expiryMask', options, 'min max', () => createExpiryMask({ ...options }));
