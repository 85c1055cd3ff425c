import { digitsOf, toPlain } from '../../mask/characters.js';
import type { Press, Run } from '../../mask/edit/run.js';
import { withCaret } from '../../mask/edit/splice.js';
import type { EditAction, EditResult } from '../../mask/types.js';
import { keyOf } from '../data.js';
import type { Field } from './layout.js';

/** No date or time takes more keys. */
const MOST_KEYS = 24;

interface Replay {
  readonly result: EditResult;
  readonly hasRefusal: boolean;
}

/** Where the keys of a run lead when they are all pressed anew. */
function replay(press: Press, run: Run, last: EditAction & { type: 'insert' }): Replay {
  let result: EditResult = run.from;
  let keys = '';
  let hasRefusal = false;
  for (const key of run.keys + last.text) {
    const { text, start, end } = result;
    result = press({ text, start, end }, { ...last, text: key }, { ...run, keys });
    hasRefusal ||= !!result.refused;
    keys += key;
  }
  return { result, hasRefusal };
}

/** Puts a zero before a digit that stands alone in its group, and is too great to be the first of two. */
function padOpener(fields: readonly Field[], result: EditResult, overtypes: boolean): EditResult {
  const { text, end } = result;
  const [, head = '', digit] = /^(.*\D|)(\d)$/.exec(text.slice(0, end)) ?? [];
  const { top = 9 } = fields[head.replace(/[\d ]/g, '').length] ?? {};
  const tail = overtypes ? text.slice(end).replace(/^\d(?!\d)/, '') : text.slice(end);
  const isOpener = Number(digit) > top && !/^\d/.test(tail);
  return isOpener ? withCaret(`${head}0${digit ?? ''}${tail}`, end + 1) : result;
}

/** Whether the last key of a run has put in a zero too. */
function endsPadded({ from, to, keys, earlier }: Run): boolean {
  const before =
    keys.length > 1
      ? earlier.at(-1)?.text
      : from.text.slice(0, from.start) + from.text.slice(from.end);
  const added = digitsOf(to.text).length - digitsOf(before ?? to.text).length;
  return (
    keys !== '' && added === 2 && to.text.slice(0, to.end).endsWith(`0${toPlain(keys.slice(-1))}`)
  );
}

/**
 * Adds padding to an edit, so that the keys `4152024` are 04/15/2024. Keys that turn out to fit only
 * without it, as `25/12/2024` does, lose it again and show their fault; but not once the text `isSure`.
 */
export function padOpeners(
  fields: readonly Field[],
  plain: Press,
  isSure: (text: string, keys: string) => boolean = () => false,
): Press {
  const isDigitKey = (action: EditAction): boolean => /\d/.test(toPlain(keyOf(action) ?? ''));
  const padded: Press = (state, action, run) => {
    const result = plain(state, action, run);
    return isDigitKey(action) && !result.refused
      ? padOpener(fields, result, action.mode === 'overwrite')
      : result;
  };

  return (state, action, run) => {
    const result = padded(state, action, run);
    if (action.type === 'delete' && action.direction === 'backward' && endsPadded(run)) {
      return plain(result, action, run);
    }
    const isInRun = run.keys && run.keys.length < MOST_KEYS && !run.hasRefusal && !run.hasStrayed;
    if (action.type !== 'insert' || !keyOf(action) || !isInRun) return result;

    const literal = replay(plain, run, action);
    if (result.refused) {
      return literal.hasRefusal || isSure(state.text, run.keys) ? result : literal.result;
    }
    const significant = (text: string): string => text.replace(/(?<!\d)0/g, '').replace(/\D+$/, '');
    const isShorthand =
      significant(literal.result.text) !== significant(result.text) &&
      replay(padded, run, action).result.text === result.text;
    return isShorthand ? { ...result, isShorthand } : result;
  };
}
