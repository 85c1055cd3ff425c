import type { KeyResult } from '../../mask/edit/draft.js';
import type { Mask } from '../../mask/types.js';
import { keyOf } from '../data.js';
import { defineMask, reuse } from '../define.js';
import { findGap, guide, join, pad } from '../fields/layout.js';
import { check, read, toHour, write, type Clock, type TimeReading } from './clock.js';
import { createTimeEdit } from './edit.js';
import { timeFields } from './fields.js';
import { periodsOf } from './period.js';

export interface TimeMaskOptions {
  /**
   * Whether the time has seconds.
   * @default false
   */
  readonly seconds?: boolean | undefined;
  /**
   * Whether it shows with AM or PM. `raw` counts 24 hours either way.
   * @default false
   */
  readonly hour12?: boolean | undefined;
  /** The BCP 47 tag whose words for AM and PM go before those of other locales. */
  readonly locale?: string | undefined;
}

/** An unfinished time has `_` for what is missing, so that it never passes for a whole one. */
function unmask(clock: Clock, reading: TimeReading): string {
  const { fields, hour12 } = clock;
  const { groups, period } = reading;
  const hour = toHour(clock, reading);
  if (hour !== undefined && findGap(fields, groups) < 0) {
    return join(fields, pad(fields, [String(hour), ...groups.slice(1)], Infinity));
  }
  const padded = pad(fields, groups, groups.length - 1);
  const digits = fields.map((_, at) => (padded[at] ?? '').padEnd(2, '_')).join(':');
  return groups.length ? digits + (hour12 || period ? ` ${period || '__'}` : '') : '';
}

function fromValue(clock: Clock, value: string): string {
  if (/^[\d_]{2}(:[\d_]{2})+( [AP]M| __)?$/.test(value) && value.includes('_')) {
    return value.replaceAll('_', '').replace(/:+ ?$/, '');
  }
  const [, hour, minutes = '', rest] = /^([01]\d|2[0-3])(:\d\d)(:[\d.]+)?$/.exec(value) ?? [];
  if (!hour) return value;
  const seconds = rest ?? ':00'.repeat(clock.fields.length - 2);
  return `${hour}${minutes}${seconds} ${Number(hour) < 12 ? 'AM' : 'PM'}`;
}

function createTimeMask({ seconds = false, hour12 = false, locale }: TimeMaskOptions): Mask {
  const fields = timeFields(seconds);
  const clock = { fields, hour12, periods: periodsOf(locale) };
  const press = createTimeEdit(clock);
  const isEnglish = /^en\b/i.test(locale ?? 'en');
  const length = guide(fields, []).length + (hour12 ? 3 : 0);

  return defineMask({
    minLength: length - fields.length,
    maxLength: length,
    inputMode: hour12 ? 'text' : 'numeric',
    read: (text) => read(clock, text),
    format: (reading) => write(clock, reading, false),
    fixup: (reading) => write(clock, reading, true),
    unmask: (reading) => unmask(clock, reading),
    check: (reading) => check(clock, reading),
    guide(reading, words) {
      const text = write(clock, reading, false);
      if (text.endsWith('M')) return '';
      return (
        guide(fields, reading.groups, words) +
        (hour12 ? ' AM/PM'.slice(Number(text.endsWith(' '))) : '')
      );
    },
    fromValue: (value) => fromValue(clock, String(value)),
    edit(state, action, draft): KeyResult {
      // The Swedish em is PM, but in English it is a mistyped am.
      const isSuspect = isEnglish && /\d ?[b-oq-z]m$/i.test(draft.keys + (keyOf(action) ?? ''));
      return { ...press(state, action, draft), ...(isSuspect && { isSuspect }) };
    },
  });
}

/** A time of day. `raw` is `13:05` or `13:05:09`, whatever the clock shows. */
export const timeMask = (options: TimeMaskOptions = {}): Mask =>
  reuse('timeMask', options, 'seconds hour12 locale', () => createTimeMask(options));
