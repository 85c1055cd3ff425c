import { toRefusal } from '../../mask/issues.js';
import type { MaskIssue } from '../../mask/types.js';
import {
  deal,
  findGap,
  join,
  pad,
  splitRuns,
  type Field,
  type FieldsReading,
} from '../fields/layout.js';
import { toPlainText } from '../plain-text.js';
import { checkParts, dropIdleZeros } from './fields.js';
import { respellPeriod, type Periods } from './period.js';
import { timeIssue } from './texts.js';

export interface Clock {
  readonly fields: readonly Field[];
  readonly hour12: boolean;
  readonly periods: Periods;
}

export interface TimeReading extends FieldsReading {
  /** `AM`, `PM` or empty. */
  readonly period: string;
}

export const SEPARATOR = /[:.,hH]/;

const PERIOD = / ?([ap])(?:\.? ?m\.?)?$/i;

const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** The hour from 0 to 23, where the digits and the period agree on one. */
export function toHour(
  { hour12 }: Clock,
  { groups: [digits = ''], period }: TimeReading,
): number | undefined {
  const hour = Number(digits);
  if (!digits || hour > 23) return undefined;
  if (hour === 0 || hour > 12) return period === (hour ? 'AM' : 'PM') ? undefined : hour;
  if (!period) return hour12 ? undefined : hour;
  return (hour % 12) + (period === 'PM' ? 12 : 0);
}

/** The reading in the clock's own notation. A time that is still being typed stays as it is. */
function convert(clock: Clock, reading: TimeReading): TimeReading {
  const hour = toHour(clock, reading);
  const isWhole = findGap(clock.fields, reading.groups) < 0;
  if (hour === undefined || (!isWhole && (clock.hour12 || !reading.period))) return reading;
  const shown = clock.hour12 ? hour % 12 || 12 : hour;
  const period = clock.hour12 ? (hour < 12 ? 'AM' : 'PM') : '';
  return { groups: [twoDigits(shown), ...reading.groups.slice(1)], period };
}

export function read(clock: Clock, text: string): TimeReading {
  const { fields, hour12 } = clock;
  const plain = respellPeriod(clock.periods, toPlainText(text));
  const [suffix = '', letter] = PERIOD.exec(plain) ?? [];
  const digits = plain
    .slice(0, plain.length - suffix.length)
    // 930 is half past nine, and 5 pm is on the hour.
    .replace(/^(\d)(\d\d)$/, '$1:$2')
    .replace(/^\d\d?$/, (hour) => (letter ? hour + ':00'.repeat(fields.length - 1) : hour));
  const runs = splitRuns(text, digits, SEPARATOR);
  const groups = dropIdleZeros(fields, runs.groups, digits);
  const period = letter ? `${letter.toUpperCase()}M` : '';
  const reading = { ...deal(fields, text, { ...runs, groups }), period };

  const doubt = (issue: MaskIssue): TimeReading => ({
    ...reading,
    loss: reading.loss ?? toRefusal(issue, text),
  });
  if (/^\d+[.,]\d$/.test(digits)) return doubt(timeIssue('ambiguous', 0, 'time.decimal'));
  // A clock of 24 hours has no place to show the period that is at odds with the hour.
  const isAtOdds = !hour12 && period !== '' && toHour(clock, reading) === undefined;
  return isAtOdds ? doubt(timeIssue('ambiguous', 0, 'time.hourAtOdds', { period })) : reading;
}

/** A space keeps the place of a missing period, or a stored `01:05` would pass for a raw value. */
export const withPeriodPlace = ({ hour12 }: Clock, text: string): string =>
  hour12 && /^\d\d(:\d\d)+$/.test(text) ? `${text} ` : text;

export function write(clock: Clock, reading: TimeReading, padsLast: boolean): string {
  const { fields, hour12 } = clock;
  const { groups, period } = convert(clock, reading);
  const isShown = hour12 && period !== '' && groups.length > 0;
  const all = isShown ? fields.map((_, at) => groups[at] ?? '') : groups;
  const text = join(fields, pad(fields, all, padsLast || isShown ? Infinity : all.length - 1));
  if (isShown) return `${text} ${period}`;
  return all.length === fields.length ? withPeriodPlace(clock, text) : text;
}

export function check(clock: Clock, reading: TimeReading): MaskIssue | undefined {
  const { fields, hour12 } = clock;
  const { groups, period } = reading;
  const [text = ''] = groups;
  if (Number(text) > 23) {
    const [min, max] = hour12 ? [1, 12] : [0, 23];
    return timeIssue('out-of-range', 0, 'time.noHour', { text, min, max });
  }
  const issue = checkParts(fields, groups);
  if (issue ?? toHour(clock, reading) !== undefined) return issue;
  return period
    ? timeIssue('out-of-range', 0, 'time.hourAtOdds', { period })
    : timeIssue('incomplete', Infinity, 'time.missingPeriod');
}
