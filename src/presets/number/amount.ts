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
  const [integer = '', fraction] = data.replace('-', '').split('.');
  return { negative: data.startsWith('-'), integer, fraction };
}

export const toData = ({ negative, integer, fraction }: Amount): string =>
  (negative ? '-' : '') + integer + (fraction === undefined ? '' : `.${fraction}`);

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
  const integer = amount.integer.replace(/^0+/, '') || '0';
  const fraction = trimZeros(amount.fraction ?? '') || undefined;
  return { negative: amount.negative && (integer !== '0' || !!fraction), integer, fraction };
}

export function isLess(a: Amount, b: Amount): boolean {
  const scale = Math.max(a.fraction?.length ?? 0, b.fraction?.length ?? 0);
  const scaled = ({ negative, integer, fraction = '' }: Amount): bigint =>
    BigInt(`${negative ? '-' : ''}0${integer}${fraction.padEnd(scale, '0')}`);
  return scaled(a) < scaled(b);
}

/** Spells a JavaScript number as data, without an exponent: 1e21 and 1e-7 have one. */
export function spellNumber(value: number): string {
  const [mantissa = '', exponent] = String(value).split('e');
  if (!exponent) return mantissa;
  const { negative, integer, fraction = '' } = toAmount(mantissa);
  const shift = Number(exponent);
  return toData(
    shift > 0
      ? { negative, integer: integer + fraction.padEnd(shift, '0'), fraction: undefined }
      : { negative, integer: '0', fraction: integer.padStart(-shift, '0') + fraction },
  );
}
