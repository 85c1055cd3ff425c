import type { MaskIssue } from '../../mask/types.js';
import {
  deal,
  findGap,
  join,
  pad,
  splitRuns,
  startOf,
  type Field,
  type FieldsReading,
} from '../fields/layout.js';
import { toPlainText } from '../plain-text.js';

export interface Clock {
  readonly fields: readonly Field[];
  readonly hour12: boolean;
}

export interface TimeReading extends FieldsReading {
  /** `AM`, `PM` or empty. */
  readonly period: string;
}

const UNITS = ['hour', 'minute', 'second'];

export const SEPARATOR = /[:.,hH]/;

const PERIOD = / ?([ap])(?:\.? ?m\.?)?$/i;

const describeHours = (period: string): string => `With ${period}, enter an hour from 1 to 12.`;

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
  const plain = toPlainText(text);
  const [suffix = '', letter] = PERIOD.exec(plain) ?? [];
  const digits = plain
    .slice(0, plain.length - suffix.length)
    // 930 is half past nine, and 5 pm is on the hour.
    .replace(/^(\d)(\d\d)$/, '$1:$2')
    .replace(/^\d\d?$/, (hour) => (letter ? hour + ':00'.repeat(fields.length - 1) : hour));
  const runs = splitRuns(text, digits, SEPARATOR);
  // Seconds and parts of one that are zero lose nothing when they go.
  const isIdle = (run: string, at: number): boolean => at >= fields.length && !Number(run);
  const groups = runs.groups.filter((run, at) => !isIdle(run, at));
  const period = letter ? `${letter.toUpperCase()}M` : '';
  const reading = { ...deal(fields, text, { ...runs, groups }), period };

  const doubt = (message: string): TimeReading => ({
    ...reading,
    loss: reading.loss ?? { code: 'ambiguous', index: 0, message, text },
  });
  if (/^\d+[.,]\d$/.test(digits)) {
    return doubt('This could be a decimal number of hours. Write two digits for the minutes.');
  }
  // A clock of 24 hours has no place to show the period that is at odds with the hour.
  const isAtOdds = !hour12 && period !== '' && toHour(clock, reading) === undefined;
  return isAtOdds ? doubt(describeHours(period)) : reading;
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
  const issue = (code: MaskIssue['code'], at: number, message: string): MaskIssue => ({
    code,
    index: at < fields.length ? startOf(fields, groups, at) : Infinity,
    message,
  });

  const over = groups.findIndex((digits, at) => Number(digits) > (at ? 59 : 23));
  if (over >= 0) {
    const range = over ? '0 to 59' : hour12 ? '1 to 12' : '0 to 23';
    const message = `There is no ${UNITS[over] ?? ''} ${groups[over] ?? ''}. Enter one from ${range}.`;
    return issue('out-of-range', over, message);
  }
  const gap = findGap(fields, groups);
  if (gap >= 0) {
    return issue('incomplete', gap, `The time is incomplete. Enter the ${UNITS[gap] ?? ''}s.`);
  }
  if (toHour(clock, reading) !== undefined) return undefined;
  return period
    ? issue('out-of-range', 0, describeHours(period))
    : issue('incomplete', Infinity, 'The time is incomplete. Enter A for AM or P for PM.');
}
