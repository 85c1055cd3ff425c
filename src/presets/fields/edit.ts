import { isSeparator, toPlain } from '../../mask/characters.js';
import { compileMask } from '../../mask/compile/compile.js';
import { withCaret } from '../../mask/edit/splice.js';
import { describeMisfit, toRefusal } from '../../mask/issues.js';
import type {
  EditAction,
  EditMode,
  EditResult,
  EditState,
  Mask,
  MaskOptions,
} from '../../mask/types.js';
import { keyOf, refuse } from '../data.js';
import type { Preset } from '../define.js';
import { toPlainText } from '../plain-text.js';
import { entryIssue } from '../texts.js';
import { findGap, type Field, type FieldsReading } from './layout.js';

export interface FieldsEditing<R extends FieldsReading> extends Required<
  Pick<Preset<R>, 'read' | 'format' | 'fixup'>
> {
  readonly fields: readonly Field[];
  /** Matches what ends a group, in plain text. As keys, the ASCII separators all do. */
  readonly separator: RegExp;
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
    return refuse(state, toRefusal(entryIssue('too-long', 0, 'entry.wholeValue'), text));
  }
  const whole = isValue ? fixup(reading) : format(reading);
  return withCaret(whole, whole.length);
}

/** The outcome of a separator key. Unlike in a pattern, it may be `年`, and may end the last group. */
function typeSeparator<R extends FieldsReading>(
  { fields, read, pads }: FieldsEditing<R>,
  pattern: Mask,
  state: EditState,
  key: string,
  mode: EditMode,
): EditResult {
  const { text, start, end } = state;
  const [head, tail] = [text.slice(0, start), text.slice(end)];
  // In `1. 2. 2000` the dot has ended the group.
  if (!toPlainText(key) && start === end && /[./:-]$/.test(head) && !tail) return state;

  // Typed over a longer group, a separator takes the place of what is left of that.
  const overtypes = mode === 'overwrite' && start === end && /\d$/.test(head);
  const left = overtypes ? (/^\d+(?=[^\d ])/.exec(tail)?.[0].length ?? 0) : 0;
  const action: EditAction = { type: 'insert', text: isSeparator(toPlain(key)) ? key : '.', mode };
  const result = pattern.edit({ text, start, end: end + left }, action);
  if (!result.refused) return pads ? padEnded(result, start) : result;

  const refused = action.text === key ? result.refused : describeMisfit(key);
  const endsValue =
    start === text.length && /\d$/.test(head) && findGap(fields, read(text).groups) < 0;
  if (!endsValue || !pads) return refuse(state, refused);
  const padded = text.replace(/(?<!\d)\d$/, '0$&');
  return withCaret(padded, padded.length);
}

/** Keys go through the pattern engine. Only a whole value is read by the preset's own rules. */
export function createFieldsEdit<R extends FieldsReading>(editing: FieldsEditing<R>): Mask['edit'] {
  const { fields, separator, ending: [ending = '', options] = [], pads } = editing;
  const pattern = compileMask(fields.map(toPattern).join('') + ending, options);

  return (state, action) => {
    const { text, start, end } = state;
    const { mode = DEFAULT_MODE } = action;
    if (action.type === 'delete') return pattern.edit(state, { ...action, mode });

    const key = keyOf(action);
    if (key && (isSeparator(toPlain(key)) || separator.test(toPlain(key)))) {
      return typeSeparator(editing, pattern, state, key, mode);
    }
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
