import type { Mask, MaskIssue } from '../../mask/types.js';
import { defineMask, reuse } from '../define.js';
import { createFieldsEdit } from '../fields/edit.js';
import {
  deal,
  findGap,
  guide,
  join,
  splitRuns,
  startOf,
  type Field,
  type FieldsReading,
} from '../fields/layout.js';
import { toPlainText } from '../plain-text.js';
import { ipv4Issue } from './texts.js';

const FIELDS: readonly Field[] = ['', '.', '.', '.'].map((before) => ({
  before,
  width: 3,
  least: 1,
  hint: '_',
}));

// A decimal keypad may have a comma only.
const SEPARATOR = /[.,。]/;

const read = (text: string): FieldsReading =>
  deal(FIELDS, text, splitRuns(text, toPlainText(text), SEPARATOR));

const format = ({ groups }: FieldsReading): string => join(FIELDS, groups);

/** Many programs read a group with a leading zero as octal. */
const fixup = ({ groups }: FieldsReading): string =>
  join(
    FIELDS,
    groups.map((digits) => digits.replace(/^0+(?=\d)/, '')),
  );

function check({ groups }: FieldsReading): MaskIssue | undefined {
  const over = groups.findIndex((digits) => Number(digits) > 255);
  if (over >= 0) {
    const text = groups[over] ?? '';
    return ipv4Issue('out-of-range', startOf(FIELDS, groups, over), 'ipv4.tooLarge', { text });
  }
  const gap = findGap(FIELDS, groups);
  return gap < 0
    ? undefined
    : ipv4Issue('incomplete', startOf(FIELDS, groups, gap), 'ipv4.incomplete');
}

/** An IPv4 address: four numbers up to 255, never padded with zeros. `raw` is the address. */
export const ipv4Mask = (): Mask =>
  reuse('ipv4Mask', {}, '', () =>
    defineMask({
      minLength: 7,
      maxLength: 15,
      inputMode: 'decimal',
      read,
      format,
      fixup,
      unmask: fixup,
      check,
      opensAppendix: (keys, { text, start }) =>
        /[ .,/:。-]/.test(keys) && start === text.length && findGap(FIELDS, read(text).groups) < 0,
      guide: ({ groups }) =>
        guide(
          FIELDS.map((field, at) => ({ ...field, width: groups[at]?.length || 1 })),
          groups,
        ),
      edit: createFieldsEdit({
        fields: FIELDS,
        separator: SEPARATOR,
        pads: false,
        read,
        format,
        fixup,
      }),
    }),
  );
