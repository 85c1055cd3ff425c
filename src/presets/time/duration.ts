import { toRefusal } from '../../mask/issues.js';
import type { Mask } from '../../mask/types.js';
import { defineMask, reuse } from '../define.js';
import { createFieldsEdit } from '../fields/edit.js';
import {
  deal,
  findGap,
  guide,
  join,
  splitRuns,
  type Field,
  type FieldsReading,
} from '../fields/layout.js';
import { padOpeners } from '../fields/pad-openers.js';
import { toPlainText } from '../plain-text.js';
import { checkParts, dropIdleZeros, timeFields } from './fields.js';
import { timeIssue } from './texts.js';

export interface DurationMaskOptions {
  /**
   * Whether the duration has seconds.
   * @default false
   */
  readonly seconds?: boolean | undefined;
}

/** Keys go through a pattern, which needs some bound. */
const HOUR_DIGITS = 1000;

const SEPARATOR = /[:hH]/;
const WITH_UNITS = /^(\d+) ?h(?: ?(\d\d?) ?m(?:in)?(?: ?(\d\d?) ?s)?)?$/i;

function readDuration(fields: readonly Field[], text: string): FieldsReading {
  const plain = toPlainText(text);
  // On a time sheet, 1.50 is an hour and a half.
  if (/^\d*[.,]\d+ ?h?$/i.test(plain)) {
    return { groups: [], loss: toRefusal(timeIssue('ambiguous', 0, 'time.decimalDuration'), text) };
  }
  const [, hours, minutes = '00', seconds = '00'] = WITH_UNITS.exec(plain) ?? [];
  const runs = hours ? { groups: [hours, minutes, seconds] } : splitRuns(text, plain, SEPARATOR);
  const groups = dropIdleZeros(fields, runs.groups, hours ? '' : plain);
  return deal(fields, text, { ...runs, groups });
}

function createDurationMask({ seconds = false }: DurationMaskOptions): Mask {
  const fields = timeFields(seconds, { width: HOUR_DIGITS, top: 9 });
  const read = (text: string): FieldsReading => readDuration(fields, text);
  const format = ({ groups }: FieldsReading): string => join(fields, groups);
  function fixup({ groups }: FieldsReading): string {
    if (findGap(fields, groups) >= 0) return join(fields, groups);
    const [hours = '', ...rest] = groups;
    return join(fields, [
      hours.replace(/^0+(?=\d)/, ''),
      ...rest.map((part) => part.padStart(2, '0')),
    ]);
  }

  return defineMask({
    minLength: 2 * fields.length - 1,
    maxLength: HOUR_DIGITS + 3 * (fields.length - 1),
    // No number pad has a colon.
    inputMode: 'text',
    read,
    format,
    fixup,
    unmask: fixup,
    check: ({ groups }) => checkParts(fields, groups),
    guide: ({ groups }, words) =>
      guide(timeFields(seconds, { width: groups[0]?.length || 1 }), groups, words),
    edit: padOpeners(
      fields,
      createFieldsEdit({ fields, separator: SEPARATOR, pads: false, read, format, fixup }),
    ),
  });
}

/** A length of time, with any number of hours. `raw` is `100:05` or `100:05:09`. */
export const durationMask = (options: DurationMaskOptions = {}): Mask =>
  reuse('durationMask', options, 'seconds', () => createDurationMask(options));
