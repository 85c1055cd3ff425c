import { deal, splitRuns, type FieldsReading } from '../fields/layout.js';
import { toPlainText } from '../plain-text.js';
import type { DateOrder, Unit } from './order.js';

export const SEPARATOR = /[./,\-年月日년월일。・]/;

const ISO_ORDER: readonly Unit[] = ['year', 'month', 'day'];

/** Eight digits that start with a recent year. Read day or month first, they end before 1232. */
const BARE_ISO = /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)$/;

/** Puts groups that stand as year, month and day into the order of the fields. */
export const fromIsoOrder = ({ fields }: DateOrder, groups: readonly string[]): string[] =>
  fields.map(({ unit }) => groups[ISO_ORDER.indexOf(unit)] ?? '');

/** The groups as year, month and, if the mask has one, day. */
export const toIsoOrder = ({ fields }: DateOrder, groups: readonly string[]): string[] =>
  ISO_ORDER.slice(0, fields.length).map(
    (wanted) => groups[fields.findIndex(({ unit }) => unit === wanted)] ?? '',
  );

export function readDate(order: DateOrder, text: string): FieldsReading {
  const { fields, ending } = order;
  let plain = toPlainText(text);
  if (ending.length > 1 && plain.endsWith(ending)) plain = plain.slice(0, -ending.length).trim();
  if (fields.length === 3) plain = plain.replace(BARE_ISO, '$1-$2-$3');

  const runs = splitRuns(text, plain, SEPARATOR);
  const [first = '', ...later] = runs.groups;
  const startsWithYear = fields[0]?.unit === 'year';
  const isShort = (digits: string): boolean => digits.length < 3;
  const dated = runs.groups.slice(0, fields.length);

  if (!startsWithYear && first.length === 4 && later.length && dated.slice(1).every(isShort)) {
    const groups = [...fromIsoOrder(order, dated), ...runs.groups.slice(fields.length)];
    return deal(fields, text, { ...runs, groups });
  }
  if (startsWithYear && isShort(first) && dated.length > 1 && dated.at(-1)?.length === 4) {
    const message = 'The year has to come first. Write the date as YYYY-MM-DD.';
    return { groups: [], loss: { code: 'ambiguous', index: 0, message, text } };
  }
  return deal(fields, text, runs);
}
