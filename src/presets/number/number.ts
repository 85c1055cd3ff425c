import type { Mask, MaskIssue } from '../../mask/types.js';
import { defineMask, reuse } from '../define.js';
import {
  DATA,
  hasDigits,
  isLess,
  normalize,
  spellNumber,
  toAmount,
  toData,
  type Amount,
} from './amount.js';
import { editNumber, fitDecimals, opensAppendix } from './edit.js';
import { findSurplusDecimals } from './issues.js';
import { createReader } from './read.js';
import { createStyle, write, type Style, type StyleOptions } from './style.js';

type Bound = number | string | bigint | undefined;

export interface NumberMaskOptions extends StyleOptions {
  /**
   * The least valid value; a string such as `'0.01'` is exact. From 0 up, the minus key is refused
   * and phones show a number pad.
   */
  readonly min?: Bound;
  /** The greatest valid value. One out of range can be typed, and is invalid; it is never clamped. */
  readonly max?: Bound;
}

function toBound(name: 'min' | 'max', bound: Bound): Amount | undefined {
  if (bound === undefined || bound === (name === 'min' ? -Infinity : Infinity)) return undefined;
  const data = typeof bound === 'number' ? spellNumber(bound) : String(bound);
  if (DATA.test(data) && /\d/.test(data)) return normalize(toAmount(data));
  throw new RangeError(`The ${name} of numberMask is "${data}". Give a number such as -1234.5.`);
}

const padDecimals = ({ negative, integer, fraction = '' }: Amount, places: number): Amount => ({
  negative,
  integer,
  fraction: (fraction.length < places ? fraction.padEnd(places, '0') : fraction) || undefined,
});

/** Whether `text` is both a whole number as the mask writes it and a raw fraction: German 1.234. */
const isTwofold = (style: Style, text: string): boolean =>
  style.group === '.' &&
  text[text.length - 4] === '.' &&
  /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) &&
  write(style, toAmount(text.replace('.', ''))) === text;

function finish(style: Style, amount: Amount): string {
  if (!hasDigits(amount)) return write(style, amount);
  const written = Math.min(amount.fraction?.length ?? 0, style.decimals);
  const shortest = normalize(amount);
  const text = write(style, padDecimals(shortest, Math.max(written, style.paddedTo)));
  // Stored like this and given back, it would be read as the raw value.
  return style.decimals > 2 && isTwofold(style, text)
    ? write(style, padDecimals(shortest, 1))
    : text;
}

function unmask(style: Style, amount: Amount): string {
  const raw = toData(normalize(amount));
  // A value with a decimal too many must not come back as a valid one, a thousand times as large.
  return style.decimals < 3 && isTwofold(style, raw) ? `${raw}0` : raw;
}

function fromValue(style: Style, value: string | number): string {
  const data = typeof value === 'number' ? spellNumber(value) : value;
  const isText = typeof value === 'string' && style.decimals < 3 && isTwofold(style, value);
  if (isText || !DATA.test(data)) return data;
  const amount = fitDecimals(style, toAmount(data));
  return write(style, amount.fraction ? padDecimals(amount, style.paddedTo) : amount);
}

const outside = (message: string): MaskIssue => ({ code: 'out-of-range', index: 0, message });

function createNumberMask(options: NumberMaskOptions): Mask {
  const style = createStyle(options);
  const read = createReader(style);
  const min = toBound('min', options.min);
  const max = toBound('max', options.max);
  if (min && max && isLess(max, min)) {
    throw new RangeError('The min of numberMask is above its max. Swap them.');
  }
  const isSigned = min?.negative ?? true;
  const { before, after } = style.positive;

  function check(amount: Amount): MaskIssue | undefined {
    if (!hasDigits(amount)) {
      return { code: 'incomplete', index: Infinity, message: 'There is no number. Enter one.' };
    }
    if (min && isLess(amount, min)) {
      return outside(`The number is too small. Enter ${write(style, min)} or more.`);
    }
    if (max && isLess(max, amount)) {
      return outside(`The number is too large. Enter ${write(style, max)} or less.`);
    }
    return findSurplusDecimals(style, amount);
  }

  return defineMask({
    minLength: before.length + 1 + after.length,
    maxLength: Infinity,
    // The number pads of iOS have no minus.
    inputMode: isSigned ? 'text' : style.decimals ? 'decimal' : 'numeric',
    read,
    format: ({ amount }) => write(style, fitDecimals(style, amount)),
    fixup: ({ amount, finished }) => finished ?? finish(style, amount),
    unmask: ({ amount }) => unmask(style, amount),
    check: ({ amount }) => check(amount),
    guide({ amount }) {
      const places = style.paddedTo ? style.decimal + '_'.repeat(style.paddedTo) : '';
      return toData(amount) ? '' : `${before}_${places}${after}`;
    },
    fromValue: (value) => fromValue(style, value),
    edit: (state, action, { keys }) => editNumber(style, read, isSigned, state, action, keys),
    opensAppendix: (keys, state) => opensAppendix(style, read, keys, state),
  });
}

/**
 * A number or an amount of money, of any length and with no rounding. `raw` is its shortest
 * spelling, such as `-1234.5`.
 *
 * @throws RangeError for options that describe no number.
 */
export const numberMask = (options: NumberMaskOptions = {}): Mask =>
  reuse('number', options, () => createNumberMask(options));
