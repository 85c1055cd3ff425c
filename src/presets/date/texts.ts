import type { About } from '../../mask/texts.js';
import { issuesOf } from '../../mask/wording.js';

let months: Intl.DateTimeFormat | undefined;

function nameOf(month: number): string {
  months ??= new Intl.DateTimeFormat('en', { month: 'long', timeZone: 'UTC' });
  return months.format(Date.UTC(2000, month - 1));
}

export interface ShortMonth {
  /** From 1. */
  month: number;
  count: number;
}

export const DATE_TEXTS = {
  'date.noMonth': ({ text }: About): string =>
    `There is no month ${text}. Enter a month from 1 to 12.`,
  'date.noDay': ({ text }: About): string => `There is no day ${text}. Enter a day from 1 to 31.`,
  'date.noYear': 'There is no year 0000. Check the year.',
  'date.shortMonth': ({ month, count }: ShortMonth): string =>
    `${nameOf(month)} has ${count} days. Change the day or the month.`,
  'date.noLeapYear': ({ year }: { year: string }): string =>
    `${nameOf(2)} ${year} has 28 days. Change the day or the month.`,
  'date.missingDay': 'The date is incomplete. Enter the day.',
  'date.missingMonth': 'The date is incomplete. Enter the month.',
  'date.missingYear': 'The date is incomplete. Enter all four digits of the year.',
  'date.missingShortYear': 'The date is incomplete. Enter the last two digits of the year.',
  'date.otherCalendar': ({ year }: { year: string }): string =>
    `${year} looks like a year of another calendar. Enter the Gregorian date.`,
  'date.otherCentury': 'The year is not from 2000 to 2099. Check the year.',
  'date.yearFirst': 'The year has to come first. Write the date as YYYY-MM-DD.',
  'date.tooEarly': ({ min }: { min: string }): string =>
    `The date is too early. Enter ${min} or later.`,
  'date.tooLate': ({ max }: { max: string }): string =>
    `The date is too late. Enter ${max} or earlier.`,
  'date.missingEnd': 'The range is incomplete. Enter its last day.',
  'date.endBeforeStart': 'The range ends before it starts. Change one of its dates.',
};

export const dateIssue = /* @__PURE__ */ issuesOf(DATE_TEXTS);
