import { describeMisfit, OVER_LIMIT } from '../../mask/issues.js';
import { MAX_TEXT_LENGTH } from '../../mask/limits.js';
import type { EditAction, EditResult, EditState, Refusal } from '../../mask/types.js';
import { cutData, keyOf, positionAfter, refuse, withCaret, type DataSplice } from '../data.js';
import { barDigits } from '../stray-digits.js';
import { toAmount, toData, trimZeros, type Amount } from './amount.js';
import {
  describeDecimals,
  describeMinus,
  describeSecondMark,
  findSurplusDecimals,
  MARK_STAYS,
} from './issues.js';
import { isMark, readNumber, toPlainNumber } from './read.js';
import { frameOf, toGlyphs, write, type Style } from './style.js';
import { memoAfterDeletion, typeAtEnd } from './typed-groups.js';
import { typeUnit } from './typed-units.js';

/** Drops zeros, and a mark, that stand past the last decimal place. */
export function fitDecimals({ decimals }: Style, amount: Amount): Amount {
  if (amount.fraction === undefined) return amount;
  const fraction = trimZeros(amount.fraction, decimals);
  if (decimals || fraction) return { ...amount, fraction };
  return { ...amount, integer: amount.integer || (amount.fraction && '0'), fraction: undefined };
}

/** The text for the data `head + tail`, with the caret between the two. */
function show(style: Style, head: string, tail: string, refused?: Refusal): EditResult {
  const amount = toAmount(head + tail);
  const text = write(style, amount);
  const { before, minusAt } = frameOf(style, amount);
  const start = tail.startsWith('-') ? minusAt : Math.min(before.length, text.length);
  const caret = /[\d.]/.test(head) ? positionAfter(toGlyphs(style, amount), head.length) : start;
  return withCaret(text, caret, refused);
}

/** A decimal mark stays while digits follow it, or they would turn into whole ones. */
const keepMark = ({ removed, tail }: DataSplice): string =>
  removed.includes('.') && tail ? `.${tail}` : tail;

function remove(
  style: Style,
  state: EditState,
  splice: DataSplice,
  action: EditAction,
): EditResult {
  const { head, removed, tail } = splice;
  const isForward = action.type === 'delete' && action.direction === 'forward';
  if (!removed) {
    return isForward && !/\d/.test(head + tail)
      ? show(style, '', '')
      : withCaret(state.text, state.start);
  }
  if (removed === '.' && tail) {
    return isForward
      ? show(style, `${head}.`, tail, MARK_STAYS)
      : show(style, head, `.${tail}`, MARK_STAYS);
  }
  const memo = tail ? undefined : memoAfterDeletion(head, state.memo);
  return { ...show(style, head, keepMark(splice)), ...(memo && { memo }) };
}

/** Puts the data `added` in place of what is removed, or says why it does not fit there. */
function insert(
  style: Style,
  splice: DataSplice,
  added: string,
  written: string,
): EditResult | Refusal {
  let { head } = splice;
  let tail = added.includes('.') ? splice.tail : keepMark(splice);
  const isNegative = (head + tail).startsWith('-');
  if (added.startsWith('-') && (head.replace('-', '') || isNegative)) {
    return describeMinus(written, true);
  }
  if (isNegative && !head) [head, tail] = ['-', tail.slice(1)];
  if (added.includes('.') && (head + tail).includes('.')) return describeSecondMark(written);
  // Nobody means 05. Zeros after the caret stay: 0,000 is on its way from 8,000 to 9,000.
  if (/^-?0$/.test(head) && /^\d/.test(added) && !/^\d/.test(tail)) head = head.slice(0, -1);
  head += added;

  const amount = toAmount(head + tail);
  const isWhole = !/[\d.]/.test(splice.head + tail) && added.length > 1;
  const surplus = findSurplusDecimals(style, amount);
  // A pasted value keeps all its decimals, and is invalid: cut short, it would look fine.
  if (isWhole) return show(style, toData(fitDecimals(style, amount)), '', surplus);

  if (amount.fraction === undefined || !head.includes('.')) return show(style, head, tail);
  const room = style.decimals - (amount.fraction.length - tail.length);
  return surplus || room < 0 || !style.decimals
    ? describeDecimals(style, written)
    : show(style, head, trimZeros(tail, room));
}

/** The outcome of a key that puts nothing in: a mark that is there already, or a spare one. */
function stepOver(
  style: Style,
  state: EditState,
  splice: DataSplice,
  key: string,
): EditResult | undefined {
  const { head, removed, tail } = splice;
  const isAtGroup = state.text[state.end] === style.group && /^\d/.test(tail) && /\d$/.test(head);
  const isGroupKey = key === toPlainNumber(style, style.group) || key === "'" || key === '';
  if (isGroupKey && isAtGroup && !removed) return withCaret(state.text, state.end + 1);
  if (isMark(key)) {
    return !removed && tail.startsWith('.') ? show(style, `${head}.`, tail.slice(1)) : undefined;
  }

  const isSpare = (isGroupKey && !head.includes('.')) || (key === '+' && !/[\d.]/.test(head));
  return isSpare ? state : undefined;
}

/** The outcome of a key, unless it is simply put in or refused as a paste would be. */
function typeKey(
  style: Style,
  state: EditState,
  splice: DataSplice,
  key: string,
): EditResult | undefined {
  const isAtEnd = !splice.removed && !splice.tail;
  const step = isAtEnd ? typeAtEnd(style, splice.head, state.memo, key) : undefined;
  if (step) return { ...show(style, step.data, '', step.refused), memo: step.memo };
  return typeUnit(style, state, splice.head, key) ?? stepOver(style, state, splice, key);
}

export function editNumber(
  style: Style,
  isSigned: boolean,
  state: EditState,
  action: EditAction,
): EditResult {
  const glyphs = toGlyphs(style, readNumber(style, state.text).amount);
  const splice = cutData(glyphs, state, action);
  if (action.type === 'delete' || (action.type === 'insert' && !action.text)) {
    return remove(style, state, splice, action);
  }

  const written = action.text;
  const isKey = keyOf(action) !== undefined;
  const key = isKey ? toPlainNumber(style, written) : '';
  if (key === '-' && !isSigned) return refuse(state, describeMinus(written, false));
  const typed = isKey ? typeKey(style, state, splice, key) : undefined;
  if (typed) return typed;

  const { amount, loss } = readNumber(style, written);
  // Part of a number is another number, so text that cannot be read whole is not taken at all.
  if (loss) return refuse(state, isKey ? describeMisfit(written) : loss);
  if (!isKey && action.type === 'insert' && !toData(amount)) return state;

  const result = insert(style, splice, toData(amount), written);
  if ('code' in result) {
    const opensDecimals = isMark(key) && !splice.head.includes('.');
    return refuse(opensDecimals ? barDigits(state) : state, result);
  }
  return result.text.length > MAX_TEXT_LENGTH
    ? refuse(state, { ...OVER_LIMIT, text: written })
    : result;
}
