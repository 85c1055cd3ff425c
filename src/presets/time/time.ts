import type { EditAction, EditResult, EditState, Mask, MaskIssue } from '../../mask/types.js';
import { withCaret } from '../data.js';
import { defineMask, reuse } from '../define.js';
import { createFieldsEdit } from '../fields/edit.js';
import { findGap, guide, join, pad, startOf, type Field } from '../fields/layout.js';
import { toPlainText } from '../plain-text.js';
import {
  describeHours,
  read,
  toHour,
  withPeriodPlace,
  write,
  type Clock,
  type TimeReading,
} from './clock.js';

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
}

const UNITS = ['hour', 'minute', 'second'];

function check(clock: Clock, reading: TimeReading): MaskIssue | undefined {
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

function createEdit(clock: Clock): Mask['edit'] {
  const { fields, hour12 } = clock;
  const edit = createFieldsEdit({
    fields,
    ending: hour12 ? [' >P\\M', { slots: { P: { accepts: /[AP]/ } } }] : undefined,
    pads: true,
    read: (text) => read(clock, text),
    format: (reading) => write(clock, reading, false),
    fixup: (reading) => write(clock, reading, true),
  });

  return (state: EditState, action: EditAction): EditResult => {
    const key = action.type === 'insert' ? toPlainText(action.text).toUpperCase() : '';
    const hasPeriod = / [AP]M?$/.test(state.text) && state.start === state.end;
    if (hour12 && hasPeriod && (key === 'A' || key === 'P')) {
      return withCaret(state.text.replace(/[AP]/, key), state.end);
    }
    const result = edit(state, action);
    const isWhole = result.text.split(':').length === fields.length;
    return isWhole ? { ...result, text: withPeriodPlace(clock, result.text) } : result;
  };
}

function createTimeMask({ seconds = false, hour12 = false }: TimeMaskOptions): Mask {
  const fields = (seconds ? ['H', 'M', 'S'] : ['H', 'M']).map((hint, at): Field => ({
    hint,
    before: at ? ':' : '',
    width: 2,
    least: 1,
  }));
  const clock = { fields, hour12 };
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
    guide(reading) {
      const text = write(clock, reading, false);
      if (text.endsWith('M')) return '';
      return (
        guide(fields, reading.groups) + (hour12 ? ' AM/PM'.slice(Number(text.endsWith(' '))) : '')
      );
    },
    fromValue: (value) => fromValue(clock, String(value)),
    edit: createEdit(clock),
  });
}

/** A time of day. `raw` is `13:05` or `13:05:09`, whatever the clock shows. */
export const timeMask = (options: TimeMaskOptions = {}): Mask =>
  reuse('time', options, () => createTimeMask(options));
