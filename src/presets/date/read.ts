import { toRefusal } from '../../mask/issues.js';
import { deal, splitRuns, type FieldsReading } from '../fields/layout.js';
import { toPlainText } from '../plain-text.js';
import type { DateOrder } from './order.js';
import { dateIssue } from './texts.js';

export const SEPARATOR = /[./,\-年月日년월일。・]/;

/** Eight digits that start with a recent year. Read day or month first, they end before 1232. */
const BARE_ISO = /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)$/;

/** Puts groups that stand as year, month and day into the order of the fields. */
export const fromIsoOrder = ({ fields }: DateOrder, groups: readonly string[]): string[] =>
  fields.map(({ rank }) => groups[rank] ?? '');

/** The groups as year, month and, if the mask has one, day. */
export function toIsoOrder({ fields }: DateOrder, groups: readonly string[]): string[] {
  const parts = fields.length === 3 ? ['', '', ''] : ['', ''];
  for (let at = 0; at < fields.length; at++) parts[fields[at]?.rank ?? 0] = groups[at] ?? '';
  return parts;
}

const isShort = (digits: string): boolean => digits.length < 3;

export function readDate(order: DateOrder, text: string): FieldsReading {
  const { fields, ending } = order;
  let plain = toPlainText(text);
  if (ending.length > 1 && plain.endsWith(ending)) plain = plain.slice(0, -ending.length).trim();
  if (fields.length === 3 && plain.length === 8) plain = plain.replace(BARE_ISO, '$1-$2-$3');

  const runs = splitRuns(text, plain, SEPARATOR);
  const first = runs.groups[0] ?? '';
  const startsWithYear = fields[0]?.unit === 'year';
  const isIso = (digits: string, at: number): boolean =>
    !at || at >= fields.length || isShort(digits);
  if (!startsWithYear && first.length === 4 && runs.groups.length > 1 && runs.groups.every(isIso)) {
    const groups =
      runs.groups.length > fields.length
        ? [...fromIsoOrder(order, runs.groups), ...runs.groups.slice(fields.length)]
        : fromIsoOrder(order, runs.groups);
    return deal(fields, text, { groups, loss: runs.loss });
  }
  const dated = runs.groups.slice(0, fields.length);
  if (startsWithYear && isShort(first) && dated.length > 1 && dated.at(-1)?.length === 4) {
    return { groups: [], loss: toRefusal(dateIssue('ambiguous', 0, 'date.yearFirst'), text) };
  }
  return deal(fields, text, runs);
}
