import { withCaret } from '../../mask/edit/splice.js';
import type { EditAction, EditResult, EditState } from '../../mask/types.js';
import { cutData, keyOf, positionAfter, type Press } from '../data.js';
import { hasDigits, padDecimals, toData, type Amount } from '../../decimal/amount.js';
import { isMark, toPlainNumber, type NumberReader } from './read.js';
import { toGlyphs, write, type Style } from './style.js';

/** Keys that spell out a number, as `12.5` and `1 200` do. They mean what their paste does. */
export const spellsNumber = (style: Style, keys: string): boolean =>
  /[.,]|\d[ ']\d/.test(toPlainNumber(style, keys));

/** The amount with all its decimals, as a till shows it. */
export const toTill = ({ decimals }: Style, amount: Amount): Amount =>
  hasDigits(amount) ? padDecimals({ ...amount, integer: amount.integer || '0' }, decimals) : amount;

/** The text whose digits are `head + tail`, of which the last are the decimals. */
function show(style: Style, negative: boolean, head: string, tail: string): EditResult {
  const { decimals } = style;
  const digits = (head.replace(/^0+/, '') + tail).padStart(decimals + 1, '0');
  const amount = {
    negative,
    integer: digits.slice(0, -decimals),
    fraction: digits.slice(-decimals),
  };
  const glyphs = toGlyphs(style, amount).filter(({ data }) => /\d/.test(data));
  const before = digits.length - tail.length;
  return withCaret(
    write(style, amount),
    before ? positionAfter(glyphs, before) : (glyphs[0]?.source ?? 0),
  );
}

const afterDigits = (style: Style, text: string): EditResult =>
  withCaret(text, Math.max(0, text.length - style.positive.after.length));

/** A digit or a deletion, after which the last digits are the decimals. Nothing if there is no digit to delete. */
function shiftDigits(
  style: Style,
  amount: Amount,
  state: EditState,
  action: EditAction,
  digit = '',
): EditResult | undefined {
  const glyphs = toGlyphs(style, amount).map((glyph) =>
    glyph.data === '.' ? { ...glyph, data: '' } : glyph,
  );
  const { head, removed, tail } = cutData(glyphs, state, action);
  if (!digit && !removed) return undefined;
  const negative = (head + tail).includes('-');
  const [before, after] = [head.replace('-', '') + digit, tail.replace('-', '')];
  const isEmptied = !digit && !after && !/[1-9]/.test(before);
  return isEmptied
    ? afterDigits(style, write(style, { negative, integer: '', fraction: undefined }))
    : show(style, negative, before, after);
}

/** Makes digits fill from the right. All other keys, and pastes, are left to `usual`. */
export function enterCents(style: Style, read: NumberReader, usual: Press): Press {
  return ({ memo, ...state }, action, draft) => {
    const { amount } = read(state.text);
    // A till rests at zero, wherever it was clicked. The memo has the caret that a deletion left there.
    const isAtRest = /^0\.0*$/.test(toData(amount)) && memo !== String(state.start);
    const typed = keyOf(action);

    if (action.type !== 'delete' && action.text && !typed) {
      const result = usual(
        state,
        isAtRest ? { type: 'replace', text: action.text } : action,
        draft,
      );
      const text = write(style, toTill(style, read(result.text).amount));
      return (result.refused ?? text === result.text) ? result : afterDigits(style, text);
    }
    // A value with too many decimals is mended as any number is.
    if ((amount.fraction?.length ?? 0) > style.decimals) return usual(state, action, draft);

    if (!typed) {
      const result = shiftDigits(style, amount, state, action);
      return result ? { ...result, memo: String(result.start) } : usual(state, action, draft);
    }

    const isSpelled = spellsNumber(style, draft.keys + typed);
    const key = toPlainNumber(style, typed);
    if (isMark(key)) return state;
    const from = isAtRest ? afterDigits(style, key === '-' ? '' : state.text) : state;
    const result =
      (/\d/.test(key) ? shiftDigits(style, amount, from, action, key) : undefined) ??
      usual(from, action, draft);
    if (result.refused) {
      return { ...state, refused: result.refused, ...(!isSpelled && { isShorthand: true }) };
    }
    return isSpelled ? result : { ...result, isShorthand: true };
  };
}
