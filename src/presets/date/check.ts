import type { MaskIssue } from '../../mask/types.js';
import { findGap, isFull, startOf } from '../fields/layout.js';
import { findImpossible, toNumber } from './calendar.js';
import type { DateOrder, Unit } from './order.js';
import { toIsoOrder } from './read.js';
import { dateIssue } from './texts.js';

/** Any year of this era tells the calendars apart, which lie centuries from each other. */
const THIS_ERA = 2000;

const MISSING = {
  year: 'date.missingYear',
  month: 'date.missingMonth',
  day: 'date.missingDay',
} as const;

/** What keeps the groups from being a date. */
export function checkDate(order: DateOrder, groups: readonly string[]): MaskIssue | undefined {
  const { fields, eraOffset } = order;
  const indexOf = (wanted: Unit): number =>
    startOf(
      fields,
      groups,
      fields.findIndex(({ unit }) => unit === wanted),
    );

  const parts = toIsoOrder(order, groups);
  const gap = isFull(fields, groups) ? undefined : fields[findGap(fields, groups)];
  const impossible = findImpossible(parts);
  if (impossible) return { ...impossible[1], index: indexOf(impossible[0]) };
  if (gap) return dateIssue('incomplete', indexOf(gap.unit), MISSING[gap.unit]);

  const year = toNumber(parts[0] ?? '');
  const isOfOtherEra = Math.abs(year - eraOffset - THIS_ERA) < Math.abs(year - THIS_ERA);
  return isOfOtherEra
    ? dateIssue('ambiguous', indexOf('year'), 'date.otherCalendar', { year: String(year) })
    : undefined;
}
