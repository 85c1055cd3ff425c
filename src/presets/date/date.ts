import type { Mask } from '../../mask/types.js';
import { defineMask, reuse } from '../define.js';
import { createFieldsEdit } from '../fields/edit.js';
import { guide, join, pad, type FieldsReading } from '../fields/layout.js';
import { padOpeners } from '../fields/pad-openers.js';
import { checkBounds, findOutside } from './bounds.js';
import { checkDate } from './check.js';
import { orderOfFormat, orderOfLocale } from './order.js';
import { fromRaw, isUnfinishedRaw, toRaw } from './raw.js';
import { readDate, SEPARATOR } from './read.js';

export interface DateMaskOptions {
  /** Order and separators, such as `'DD.MM.YYYY'` or `'MM/YYYY'`. It goes before `locale`. */
  readonly format?: string | undefined;
  /**
   * The BCP 47 tag whose order and separator to use.
   * @default 'en-US'
   */
  readonly locale?: string | undefined;
  /** The first valid date, as a raw value: `'2000-01-31'`. */
  readonly min?: string | undefined;
  /** The last valid date, as a raw value. */
  readonly max?: string | undefined;
}

/** With such a year the padding was meant, unless the keys have set their last digit apart. */
const isSure = (text: string, keys: string): boolean =>
  /(19|20)\d\d/.test(text) && !/\D\d$/.test(keys);

function createDateMask(options: DateMaskOptions): Mask {
  const { min, max } = options;
  const bounds = { min, max };
  const order =
    options.format === undefined ? orderOfLocale(options.locale) : orderOfFormat(options.format);
  const { fields } = order;
  checkBounds('dateMask', bounds, fields.length === 3 ? '2000-01-31' : '2000-01');

  const read = (text: string): FieldsReading => readDate(order, text);
  const format = ({ groups }: FieldsReading): string =>
    join(fields, pad(fields, groups, groups.length - 1));
  const fixup = ({ groups }: FieldsReading): string => join(fields, pad(fields, groups, Infinity));
  const { length } = guide(fields, []);

  return defineMask({
    minLength: length - fields.length + 1,
    maxLength: length,
    inputMode: 'numeric',
    read,
    format,
    fixup,
    unmask: ({ groups }) => toRaw(order, groups),
    check: ({ groups }) =>
      checkDate(order, groups) ??
      ((min ?? max)
        ? findOutside(bounds, toRaw(order, groups), (raw) => fromRaw(order, raw))
        : undefined),
    guide: ({ groups }, words) => guide(fields, groups, words),
    fromValue(value) {
      const text = String(value);
      return isUnfinishedRaw(text) ? fromRaw(order, text) : text;
    },
    edit: padOpeners(
      fields,
      createFieldsEdit({ fields, separator: SEPARATOR, pads: true, read, format, fixup }),
      isSure,
    ),
  });
}

/**
 * A date of the Gregorian calendar, with a year of four digits. `raw` is `2000-01-31`, in any time
 * zone.
 *
 * @throws RangeError for a format or a bound that it cannot use.
 */
export const dateMask = (options: DateMaskOptions = {}): Mask =>
  reuse('dateMask', options, 'format locale min max', () => createDateMask(options));
