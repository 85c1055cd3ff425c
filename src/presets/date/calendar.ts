import type { Unit } from './order.js';

const MONTHS =
  'January February March April May June July August September October November December';

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/**
 * Finds a part that the Gregorian calendar lacks, without `Date` and so without a time zone. The
 * date may be unfinished: the 29th of February is possible until a whole year rules it out.
 */
export function findImpossible([year = '', month = '', day = '']: readonly string[]):
  [unit: Unit, message: string] | undefined {
  // A lone zero may be the start of 01, but not in a date that has all its parts.
  const isWhole = year.length === 4 && month !== '';
  const isOutside = (digits: string, most: number): boolean =>
    Number(digits) > most || digits === '00' || (digits === '0' && isWhole);

  if (isOutside(month, 12)) {
    return ['month', `There is no month ${month}. Enter a month from 1 to 12.`];
  }
  if (isOutside(day, 31)) return ['day', `There is no day ${day}. Enter a day from 1 to 31.`];
  if (year === '0000') return ['year', 'There is no year 0000. Check the year.'];

  const index = Number(month) - 1;
  const february = year.length < 4 || isLeap(Number(year)) ? 29 : 28;
  const days = index === 1 ? february : [3, 5, 8, 10].includes(index) ? 30 : 31;
  const name = (MONTHS.split(' ')[index] ?? '') + (days === 28 ? ` ${year}` : '');
  return Number(day) > days
    ? ['day', `${name} has ${days} days. Change the day or the month.`]
    : undefined;
}
