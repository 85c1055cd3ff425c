import type { KeyResult } from '../../mask/edit/draft.js';
import type { Mask, MaskIssue } from '../../mask/types.js';
import { keyOf, type Press } from '../data.js';
import { defineMask, reuse } from '../define.js';
import {
  add,
  DATA,
  hasDigits,
  isEmpty,
  isLess,
  normalize,
  shift,
  spellNumber,
  toAmount,
  type Amount,
} from '../../decimal/amount.js';
import { enterCents, spellsNumber, toTill } from './cents.js';
import { editNumber, fitDecimals, opensAppendix } from './edit.js';
import { findSurplusDecimals } from './issues.js';
import { createReader } from './read.js';
import { finish, fromValue, unmask, type Storage } from './storage.js';
import { createStyle, write, type StyleOptions } from './style.js';
import { numberIssue } from './texts.js';
import { createUnitNames } from './unit-names.js';

type Bound = number | string | bigint | undefined;

export interface NumberMaskOptions extends StyleOptions {
  /**
   * The least valid value; a string such as `'0.01'` is exact. From 0 up, the minus key is refused
   * and phones show a number pad.
   */
  readonly min?: Bound;
  /** The greatest valid value. One out of range can be typed, and is invalid; it is never clamped. */
  readonly max?: Bound;
  /** What the up and down arrow keys add and take away. They stop at `min` and `max`. */
  readonly step?: Bound;
  /**
   * With `'cents'`, keys fill from the right as at a till: 1, 2, 5 give 1.25. A pasted or stored 12
   * is still twelve.
   * @default 'units'
   */
  readonly entry?: 'units' | 'cents' | undefined;
  /**
   * Rounds a stored value to `decimals`, half away from zero. What a person enters is never rounded.
   * @default false
   */
  readonly round?: boolean | undefined;
}

const OPTIONS =
  'locale decimals currency prefix suffix grouping groupSeparator decimalSeparator fixedDecimals percent min max step entry round';

const ZERO = toAmount('0');

/** An option that is a raw value, as the amount on show. */
function toBound(
  options: NumberMaskOptions,
  name: 'min' | 'max' | 'step',
  scale: number,
): Amount | undefined {
  const bound = options[name];
  if (bound === undefined || bound === { min: -Infinity, max: Infinity, step: 0 }[name]) {
    return undefined;
  }
  const data = typeof bound === 'number' ? spellNumber(bound) : String(bound);
  if (DATA.test(data) && /\d/.test(data)) return normalize(shift(toAmount(data), scale));
  throw new RangeError(`The ${name} of numberMask is "${data}". Give a number such as -1234.5.`);
}

function createNumberMask(options: NumberMaskOptions): Mask {
  const { entry = 'units' } = options;
  if (!['units', 'cents'].includes(entry)) {
    throw new RangeError(`numberMask has no entry "${entry}". Give "units" or "cents".`);
  }
  const fixedDecimals = entry === 'cents' || options.fixedDecimals;
  const style = createStyle({ ...options, fixedDecimals });
  const isTill = entry === 'cents' && style.decimals > 0;
  const scale = options.percent ? 2 : 0;
  const storage: Storage = { style, scale, rounds: !!options.round, padsAll: !!fixedDecimals };
  const read = createReader(style, createUnitNames(options));
  const [min, max, step] = (['min', 'max', 'step'] as const).map((name) =>
    toBound(options, name, scale),
  );
  if (min && max && isLess(max, min)) {
    throw new RangeError('The min of numberMask is above its max. Swap them.');
  }
  if (step && (step.negative || findSurplusDecimals(style, step))) {
    throw new RangeError('The step of numberMask has to be above 0, and to fit its decimals.');
  }
  const isSigned = min?.negative ?? true;
  const { before, after } = style.positive;

  function check(amount: Amount): MaskIssue | undefined {
    if (!hasDigits(amount)) return numberIssue('incomplete', Infinity, 'number.missing');
    if (min && isLess(amount, min)) {
      return numberIssue('out-of-range', 0, 'number.tooSmall', { min: write(style, min) });
    }
    if (max && isLess(max, amount)) {
      return numberIssue('out-of-range', 0, 'number.tooLarge', { max: write(style, max) });
    }
    return findSurplusDecimals(style, amount);
  }

  function takeStep(text: string, direction: 1 | -1): string | undefined {
    const { amount, loss } = read(text);
    if (!step || loss || findSurplusDecimals(style, amount)) return undefined;
    let next = add(hasDigits(amount) ? amount : ZERO, { ...step, negative: direction < 0 });
    if (min && isLess(next, min)) next = min;
    if (max && isLess(max, next)) next = max;
    const goesBack = direction > 0 ? isLess(next, amount) : isLess(amount, next);
    return hasDigits(amount) && goesBack ? undefined : finish(storage, next);
  }

  const edit: Press = (state, action, { keys }) =>
    editNumber(style, read, isSigned, state, action, keys);

  const press = isTill ? enterCents(style, read, edit) : edit;

  /** A till has no paste to hold its keys against. And outside India, 4,59,584 has lost a digit. */
  function isSuspect(keys: string): boolean {
    if (isTill && /\p{L}/u.test(keys) && read(keys).loss) return true;
    return style.groupSize > 2 && /([.,' ])\d\d\1\d{3}/.test(keys);
  }

  return defineMask({
    minLength: before.length + 1 + after.length,
    maxLength: Infinity,
    // The number pads of iOS have no minus.
    inputMode: isSigned ? 'text' : style.decimals && !isTill ? 'decimal' : 'numeric',
    read,
    format: ({ amount }) =>
      write(style, fitDecimals(style, isTill ? toTill(style, amount) : amount)),
    fixup: ({ amount, finished }) => finished ?? finish(storage, amount),
    unmask: ({ amount }) => unmask(storage, amount),
    check: ({ amount }) => check(amount),
    guide({ amount }) {
      const places = style.paddedTo ? style.decimal + '_'.repeat(style.paddedTo) : '';
      return isEmpty(amount) ? `${before}_${places}${after}` : '';
    },
    fromValue: (value) => fromValue(storage, value),
    edit(state, action, draft): KeyResult {
      const result = press(state, action, draft);
      const key = keyOf(action);
      return key && isSuspect(draft.keys + key) ? { ...result, isSuspect: true } : result;
    },
    isSpelled: (keys) => isTill && spellsNumber(style, keys),
    step: step && takeStep,
    opensAppendix: (keys, state) => opensAppendix(style, read, keys, state),
  });
}

/**
 * A number or an amount of money, of any length and exact. `raw` is its shortest spelling, such as
 * `-1234.5`.
 *
 * @throws RangeError for options that describe no number.
 */
export const numberMask = (options: NumberMaskOptions = {}): Mask =>
  reuse('numberMask', options, OPTIONS, () => createNumberMask(options));
