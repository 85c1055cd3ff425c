import type { Press } from '../../mask/edit/run.js';
import type { EditResult } from '../../mask/types.js';
import { cutData, keyOf, positionAfter, withCaret } from '../data.js';
import { hasDigits, padDecimals, type Amount } from './amount.js';
import { isMark, toPlainNumber, type NumberReader } from './read.js';
import { toGlyphs, write, type Style } from './style.js';

/** Keys that spell out a number, as `12.5` and `1 200` do. They mean what their paste does. */
const SPELLED = /[.,]|\d[ ']\d/;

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

/** Makes digits fill from the right. All other keys, and pastes, are left to `usual`. */
export function enterCents(style: Style, read: NumberReader, usual: Press): Press {
  const afterDigits = (text: string): EditResult =>
    withCaret(text, Math.max(0, text.length - style.positive.after.length));

  return (state, action, run) => {
    const { amount } = read(state.text);
    const key =
      keyOf(action) === undefined || action.type === 'delete'
        ? undefined
        : toPlainNumber(style, action.text);
    const isSpelled = SPELLED.test(toPlainNumber(style, run.keys + (keyOf(action) ?? '')));
    const flag = key !== undefined && !isSpelled && { isShorthand: true as const };

    if (action.type !== 'delete' && key === undefined && action.text) {
      const result = usual(state, action, run);
      const text = write(style, toTill(style, read(result.text).amount));
      return (result.refused ?? text === result.text) ? result : afterDigits(text);
    }
    // A value with too many decimals is mended as any number is.
    if ((amount.fraction?.length ?? 0) > style.decimals) return usual(state, action, run);
    if (key !== undefined && isMark(key)) return state;
    if (key !== undefined && !/\d/.test(key)) return { ...usual(state, action, run), ...flag };

    const earlier = run.earlier.at(-1)?.text;
    if (
      action.type === 'delete' &&
      action.direction === 'backward' &&
      isSpelled &&
      earlier !== undefined
    ) {
      return afterDigits(earlier);
    }

    const glyphs = toGlyphs(style, amount).map((glyph) =>
      glyph.data === '.' ? { ...glyph, data: '' } : glyph,
    );
    const { head, removed, tail } = cutData(glyphs, state, action);
    if (!key && !removed) return usual(state, action, run);
    const negative = (head + tail).includes('-');
    const [before, after] = [head.replace('-', '') + (key ?? ''), tail.replace('-', '')];
    const isEmptied = !key && !after && !/[1-9]/.test(before);
    if (!isEmptied) return { ...show(style, negative, before, after), ...flag };
    return afterDigits(write(style, { negative, integer: '', fraction: undefined }));
  };
}
