/** A decimal number as its digits, so that no length rounds it. It may be half typed. */
export interface Amount {
  readonly negative: boolean;
  readonly integer: string;
  /** `undefined` without a decimal mark. */
  readonly fraction: string | undefined;
}

/** Matches the data of an amount: `-1234.5`, and `-` or `.` on the way to one. */
export const DATA = /^-?\d*(\.\d*)?$/;

export function toAmount(data: string): Amount {
  const negative = data.startsWith('-');
  const mark = data.indexOf('.');
  const integer = data.slice(negative ? 1 : 0, mark < 0 ? data.length : mark);
  return { negative, integer, fraction: mark < 0 ? undefined : data.slice(mark + 1) };
}

export const toData = ({ negative, integer, fraction }: Amount): string =>
  (negative ? '-' : '') + integer + (fraction === undefined ? '' : `.${fraction}`);

export const isEmpty = ({ negative, integer, fraction }: Amount): boolean =>
  !negative && !integer && fraction === undefined;

export const hasDigits = ({ integer, fraction }: Amount): boolean => !!(integer || fraction);

/** Drops the zeros at the end of `digits`, but keeps `least` digits. */
export function trimZeros(digits: string, least = 0): string {
  let { length } = digits;
  while (length > least && digits[length - 1] === '0') length--;
  return digits.slice(0, length);
}

/** The one shortest spelling of the value. */
export function normalize(amount: Amount): Amount {
  if (!hasDigits(amount)) return amount;
  const integer =
    (amount.integer.startsWith('0') ? amount.integer.replace(/^0+/, '') : amount.integer) || '0';
  const fraction = trimZeros(amount.fraction ?? '') || undefined;
  return { negative: amount.negative && (integer !== '0' || !!fraction), integer, fraction };
}

export function isLess(a: Amount, b: Amount): boolean {
  const [x, y] = [normalize(a), normalize(b)];
  if (x.negative !== y.negative) return x.negative;
  const [low, high] = x.negative ? [y, x] : [x, y];
  if (low.integer.length !== high.integer.length) return low.integer.length < high.integer.length;
  return low.integer === high.integer
    ? (low.fraction ?? '') < (high.fraction ?? '')
    : low.integer < high.integer;
}

/** Spells a JavaScript number as data, without an exponent: 1e21 and 1e-7 have one. */
export function spellNumber(value: number): string {
  const text = String(value);
  if (!text.includes('e')) return text;
  const [mantissa = '', exponent] = text.split('e');
  const { negative, integer, fraction = '' } = toAmount(mantissa);
  const shift = Number(exponent);
  return toData(
    shift > 0
      ? { negative, integer: integer + fraction.padEnd(shift, '0'), fraction: undefined }
      : { negative, integer: '0', fraction: integer.padStart(-shift, '0') + fraction },
  );
}
