import { compileMask } from '../../mask/compile.js';
import type { EditMode, EditResult, EditState, Mask, MaskOptions } from '../../mask/types.js';
import { refuse, withCaret } from '../data.js';
import type { Preset } from '../define.js';
import { findGap, type Field, type FieldsReading } from './layout.js';

export interface FieldsEditing<R extends FieldsReading> extends Required<
  Pick<Preset<R>, 'read' | 'format' | 'fixup'>
> {
  readonly fields: readonly Field[];
  /** More of the pattern, after the fields. */
  readonly ending?: readonly [pattern: string, options: MaskOptions] | undefined;
  /** Whether a group of one digit gets a zero when a separator ends it. */
  readonly pads: boolean;
}

const DEFAULT_MODE: EditMode = 'keep';

const toPattern = ({ before, width, least }: Field): string =>
  before.replace(/./gu, '\\$&') + 'D'.repeat(least).padEnd(width, 'd');

/** Pads the groups that an insertion at `start` has ended. */
function padEnded({ text, end, refused }: EditResult, start: number): EditResult {
  const head = text
    .slice(0, end)
    .replace(/(?<!\d)\d(?=\D)/g, (digit: string, at: number) =>
      at + 1 < start ? digit : `0${digit}`,
    );
  return withCaret(head + text.slice(end), head.length, refused);
}

/** A pasted value replaces the field whole or not at all: mixed with the old one it means nothing. */
function paste<R extends FieldsReading>(
  { fields, read, format, fixup }: FieldsEditing<R>,
  state: EditState,
  text: string,
  replacesAll: boolean,
): EditResult | undefined {
  const reading = read(text);
  const { groups, loss } = reading;
  const isValue = findGap(fields, groups) < 0;
  if (!isValue && !replacesAll) return undefined;
  if (loss) return refuse(state, loss);
  if (!replacesAll) {
    const message = 'That is a whole value. Select all of the field to paste it.';
    return refuse(state, { code: 'too-long', index: 0, message, text });
  }
  const whole = isValue ? fixup(reading) : format(reading);
  return withCaret(whole, whole.length);
}

/** Keys go through the pattern engine. Only a whole value is read by the preset's own rules. */
export function createFieldsEdit<R extends FieldsReading>(editing: FieldsEditing<R>): Mask['edit'] {
  const { fields, ending: [ending = '', options] = [], pads } = editing;
  const pattern = compileMask(fields.map(toPattern).join('') + ending, options);

  return (state, action) => {
    const { text, start, end } = state;
    const { mode = DEFAULT_MODE } = action;
    if (action.type === 'delete') return pattern.edit(state, { ...action, mode });

    if (action.type === 'replace' || action.text.length > 1) {
      const isAlone =
        action.type === 'replace' || !/\w/.test(text.slice(0, start) + text.slice(end));
      const overtypes =
        mode === 'overwrite' && !start && findGap(fields, editing.read(action.text).groups) < 0;
      const pasted = paste(editing, state, action.text, isAlone || overtypes);
      if (pasted) return pasted;
    }
    const result = pattern.edit(state, { ...action, mode });
    const isRefused = result.refused && result.text === text;
    return pads && !isRefused ? padEnded(result, start) : result;
  };
}
