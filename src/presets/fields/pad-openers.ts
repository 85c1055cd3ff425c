import { toPlain } from '../../mask/characters.js';
import { toState, withCaret } from '../../mask/edit/splice.js';
import type { EditResult } from '../../mask/types.js';
import { keyOf, type Press } from '../data.js';
import type { Field } from './layout.js';

interface Padded extends EditResult {
  /** Where the same keys lead without padding, with the first refusal on that way. */
  readonly unpadded?: EditResult;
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

const withoutZeros = (text: string): string => text.replace(/(?<!\d)0/g, '').replace(/\D+$/, '');

/**
 * Adds padding to an edit, so that the keys `4152024` are 04/15/2024. Keys that turn out to fit only
 * without it, as `25/12/2024` does, lose it again and show their fault; but not once the text `isSure`.
 */
export function padOpeners(
  fields: readonly Field[],
  plain: Press,
  isSure: (text: string, keys: string) => boolean = () => false,
): Press {
  return (state, action, draft): Padded => {
    const usual = plain(state, action, draft);
    const key = keyOf(action);
    if (!key) return usual;
    const pads = /\d/.test(toPlain(key)) && !usual.refused;
    const result = pads ? padOpener(fields, usual, action.mode === 'overwrite') : usual;
    const { unpadded: before }: Padded = draft.shown;
    if (draft.hasRefusal || (!before && result === usual)) return result;

    const unpadded = before ? plain(toState(before), action, draft) : usual;
    const refused = before?.refused ?? unpadded.refused;
    if (result.refused) return refused || isSure(state.text, draft.keys) ? result : unpadded;
    const isShorthand = withoutZeros(unpadded.text) !== withoutZeros(result.text);
    return {
      ...result,
      unpadded: { ...toState(unpadded), ...(refused && { refused }) },
      ...(isShorthand && { isShorthand }),
    };
  };
}
