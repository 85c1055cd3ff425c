import type { MaskIssue } from '../../mask/types.js';
import type { Unit } from './order.js';
import { dateIssue } from './texts.js';

/** `Number` is several times slower for digits with a leading zero. */
export function toNumber(digits: string): number {
  let number = 0;
  for (let at = 0; at < digits.length; at++) number = number * 10 + digits.charCodeAt(at) - 48;
  return number;
}

const isOutside = (digits: string, most: number, isWhole: boolean): boolean =>
  toNumber(digits) > most || digits === '00' || (digits === '0' && isWhole);

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/**
 * Finds a part that the Gregorian calendar lacks, without `Date` and so without a time zone. The
 * date may be unfinished: the 29th of February is possible until a whole year rules it out.
 */
export function findImpossible(
  parts: readonly string[],
): [unit: Unit, issue: MaskIssue] | undefined {
  const year = parts[0] ?? '';
  const month = parts[1] ?? '';
  const day = parts[2] ?? '';
  // A lone zero may be the start of 01, but not in a date that has all its parts.
  const isWhole = year.length === 4 && month !== '';

  if (isOutside(month, 12, isWhole)) {
    return ['month', dateIssue('out-of-range', 0, 'date.noMonth', { text: month })];
  }
  if (isOutside(day, 31, isWhole)) {
    return ['day', dateIssue('out-of-range', 0, 'date.noDay', { text: day })];
  }
  if (year === '0000') return ['year', dateIssue('out-of-range', 0, 'date.noYear')];

  if (toNumber(day) <= 28) return undefined;
  const index = toNumber(month) - 1;
  const february = year.length < 4 || isLeap(toNumber(year)) ? 29 : 28;
  const days = index === 1 ? february : [3, 5, 8, 10].includes(index) ? 30 : 31;
  if (toNumber(day) <= days) return undefined;
  const issue =
    days === 28
      ? dateIssue('out-of-range', 0, 'date.noLeapYear', { year })
      : dateIssue('out-of-range', 0, 'date.shortMonth', { month: index + 1, count: days });
  return ['day', issue];
}
