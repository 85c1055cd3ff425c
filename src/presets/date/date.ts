import type { Mask, MaskIssue } from '../../mask/types.js';
import { defineMask, reuse } from '../define.js';
import { createFieldsEdit } from '../fields/edit.js';
import {
  findGap,
  guide,
  isFull,
  join,
  pad,
  startOf,
  type FieldsReading,
} from '../fields/layout.js';
import { findImpossible, toNumber } from './calendar.js';
import { orderOfFormat, orderOfLocale, type DateOrder, type Unit } from './order.js';
import { fromIsoOrder, readDate, SEPARATOR, toIsoOrder } from './read.js';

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

/** The raw value of an unfinished date, such as `20__-01-31`. */
const UNFINISHED = /^[\d_]{4}(-[\d_]{2}){1,2}$/;

/** Any year of this era tells the calendars apart, which lie centuries from each other. */
const THIS_ERA = 2000;

function toRaw(order: DateOrder, groups: readonly string[]): string {
  const { fields } = order;
  if (isFull(fields, groups)) {
    return toIsoOrder(order, groups).reduce((raw, part) => `${raw}-${part}`);
  }
  const isWhole = findGap(fields, groups) < 0;
  const parts = toIsoOrder(order, pad(fields, groups, isWhole ? Infinity : groups.length - 1));
  return groups.length ? parts.map((part, at) => part.padEnd(at ? 2 : 4, '_')).join('-') : '';
}

function fromRaw(order: DateOrder, raw: string): string {
  const groups = fromIsoOrder(order, raw.replaceAll('_', '').split('-'));
  return join(order.fields, groups.slice(0, groups.findLastIndex(Boolean) + 1));
}

function checkBound(order: DateOrder, name: string, bound: unknown): void {
  const [shape, example] =
    order.fields.length === 3 ? [/^\d{4}-\d\d-\d\d$/, '2000-01-31'] : [/^\d{4}-\d\d$/, '2000-01'];
  const isDate =
    typeof bound === 'string' && shape.test(bound) && !findImpossible(bound.split('-'));
  if (bound !== undefined && !isDate) {
    throw new RangeError(`The ${name} of dateMask is no date. Give a string such as "${example}".`);
  }
}

function check(
  order: DateOrder,
  { min, max }: DateMaskOptions,
  groups: readonly string[],
): MaskIssue | undefined {
  const { fields, eraOffset } = order;
  const issue = (code: MaskIssue['code'], wanted: Unit, message: string): MaskIssue => {
    const at = fields.findIndex(({ unit }) => unit === wanted);
    return { code, index: startOf(fields, groups, at), message };
  };

  const parts = toIsoOrder(order, groups);
  const gap = isFull(fields, groups) ? undefined : fields[findGap(fields, groups)];
  const impossible = findImpossible(parts);
  if (impossible) return issue('out-of-range', ...impossible);
  if (gap) {
    const missing = gap.unit === 'year' ? 'all four digits of the year' : `the ${gap.unit}`;
    return issue('incomplete', gap.unit, `The date is incomplete. Enter ${missing}.`);
  }

  const year = toNumber(parts[0] ?? '');
  if (Math.abs(year - eraOffset - THIS_ERA) < Math.abs(year - THIS_ERA)) {
    const message = `${year} looks like a year of another calendar. Enter the Gregorian date.`;
    return issue('ambiguous', 'year', message);
  }
  const raw = min || max ? toRaw(order, groups) : '';
  if (min && raw < min) {
    const message = `The date is too early. Enter ${fromRaw(order, min)} or later.`;
    return { code: 'out-of-range', index: 0, message };
  }
  if (max && raw > max) {
    const message = `The date is too late. Enter ${fromRaw(order, max)} or earlier.`;
    return { code: 'out-of-range', index: 0, message };
  }
  return undefined;
}

function createDateMask(options: DateMaskOptions): Mask {
  const { min, max } = options;
  const bounds = { min, max };
  const order =
    options.format === undefined ? orderOfLocale(options.locale) : orderOfFormat(options.format);
  const { fields } = order;
  checkBound(order, 'min', min);
  checkBound(order, 'max', max);
  if (min && max && min > max) {
    throw new RangeError('The min of dateMask is after its max. Swap them.');
  }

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
    check: ({ groups }) => check(order, bounds, groups),
    guide: ({ groups }) => guide(fields, groups),
    fromValue(value) {
      const text = String(value);
      return text.includes('_') && UNFINISHED.test(text) ? fromRaw(order, text) : text;
    },
    edit: createFieldsEdit({ fields, separator: SEPARATOR, pads: true, read, format, fixup }),
  });
}

/**
 * A date of the Gregorian calendar, with a year of four digits. `raw` is `2000-01-31`, in any time
 * zone.
 *
 * @throws RangeError for a format or a bound that it cannot use.
 */
export const dateMask = (options: DateMaskOptions = {}): Mask =>
  reuse('date', options, () => createDateMask(options));
