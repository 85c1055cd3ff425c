import type { Reading } from '../define.js';
import { describeRest, escapeRegExp, toPlainText } from '../plain-text.js';
import { toAmount, type Amount } from '../../decimal/amount.js';
import { describeTwofold } from './issues.js';
import type { Style } from './style.js';

export interface NumberReading extends Reading {
  readonly amount: Amount;
  /** The text itself, where it is known to be the finished form. */
  readonly finished?: string | undefined;
}

export type NumberReader = (text: string) => NumberReading;

/** A sign or a bracket, the digits with their marks, and a sign or a bracket. */
const SHAPE = /^([ (+-]*)([\d.,' ]*)([ )-]*)/;

/** Groups of three, or of two before the last as in India, with one kind of mark. */
const GROUPED = /^\d{1,3}(?:([.,' ])(?:\d{3}\1)*|([.,' ])(?:\d\d\2)+)\d{3}$/;

export const isMark = (char: string): boolean => char === '.' || char === ',';

/** Plain text, with the marks of other scripts and keyboards as `.`, `,`, `'` and space. */
export const toPlainNumber = ({ decimal, group }: Style, text: string): string =>
  toPlainText(group === '_' ? text.replaceAll('_', "'") : text)
    .replace(/[’‘ʼ٬]/g, "'")
    .replaceAll('٫', decimal)
    .replaceAll('。', '.')
    .replace(/[、،]/g, ',');

/** Returns what removes the mask's units, and their names after the digits. A mask without any takes any currency symbol but `¢`. */
function createUnitRemover(
  style: Style,
  namesUnit: (words: string) => boolean,
): (plain: string) => string {
  const units = style.units
    .map((unit) => toPlainNumber(style, unit))
    .sort((a, b) => b.length - a.length);
  const unit = units.length ? units.map(escapeRegExp).join('|') : '(?!¢)\\p{Sc}';
  // Two at each end: a prefix and a symbol, or a code and a symbol.
  const before = new RegExp(`^([ (+-]*?)(?:${unit})(?:([ -]*)(?:${unit}))?`, 'iu');
  const after = new RegExp(`(?:(?:${unit}) ?){1,2}(?=[ )-]*$)`, 'iu');
  const withoutSigns = (plain: string): string => plain.replace(before, '$1$2').replace(after, '');
  return (plain) => {
    const bare = withoutSigns(plain);
    if (!/\p{L}$/u.test(bare)) return bare;
    const [, figures, words = ''] = /^(.*?\d) ?(\p{L}\D*)$/u.exec(plain) ?? [];
    return figures && namesUnit(words) ? withoutSigns(figures) : bare;
  };
}

/** The index of the decimal mark, the end if there is none, or nothing if that is in doubt. */
function findDecimalMark({ decimal, group, decimals }: Style, body: string): number | undefined {
  const at = Math.max(body.lastIndexOf('.'), body.lastIndexOf(','));
  const mark = body.charAt(at);
  if (at < 0 || body.indexOf(mark) < at) return body.length;
  // Zeros past the last place may go, unless they look like thousands: 25.000 as a whole number, 1,5000.
  const looksWhole = mark === decimal ? /^[1-9]\d{0,2}.000$/ : /^[1-9]\d{0,2}.\d{3,}0$/;
  const room = mark === decimal ? 1 : body.length - at - 1;
  if (decimals < room && looksWhole.test(body)) return undefined;
  if (!/^\d{1,3}[.,]\d{3}$/.test(body) || mark === decimal) return at;
  if (/^0\D/.test(body) && !(mark === group && body.endsWith('000'))) return at;
  return mark === group ? body.length : undefined;
}

function toDigits(style: Style, body: string): string | undefined {
  const at = findDecimalMark(style, body);
  if (at === undefined) return undefined;
  const [integer, fraction] = [body.slice(0, at), body.slice(at + 1)];
  if ((/\D/.test(integer) && !GROUPED.test(integer)) || /\D/.test(fraction)) return undefined;
  return integer.replace(/\D/g, '') + (at < body.length ? `.${fraction}` : '');
}

/** Matches a number as the mask writes it: its sign, its groups and its decimals. */
function matchOwnSpelling({
  positive,
  negative,
  group,
  groupSize,
  decimal,
  decimals,
}: Style): RegExp {
  const [mark, point] = [escapeRegExp(group), escapeRegExp(decimal)];
  const integer = `[1-9]\\d{0,${groupSize - 1}}(?:${mark}\\d{${groupSize}})*${mark}\\d{3}|\\d+`;
  const [minus, plus] = [negative, positive].map(({ before }) => escapeRegExp(before));
  const sign = negative.after === positive.after ? minus : '(?!)';
  return new RegExp(
    `^(?:(${sign ?? ''})|${plus ?? ''})(${integer})(?:${point}(${decimals ? '' : '(?!000)'}\\d+))?${escapeRegExp(positive.after)}$`,
  );
}

/** Compiles the reader of a style. Only text in another spelling than its own has to be made out. */
export function createReader(style: Style, namesUnit: (words: string) => boolean): NumberReader {
  const { group, groupsFrom, paddedTo, decimals } = style;
  const own = matchOwnSpelling(style);
  const withoutUnits = createUnitRemover(style, namesUnit);
  return (text) => {
    const match = own.exec(text);
    if (!match) return makeOut(style, text, withoutUnits(toPlainNumber(style, text)));
    const grouped = match[2] ?? '';
    let integer = '';
    let from = 0;
    for (let at = 1; at < grouped.length; at++) {
      if (grouped[at] !== group) continue;
      integer += grouped.slice(from, at);
      from = at + 1;
    }
    integer += grouped.slice(from);
    const fraction = match[3];
    const places = fraction?.length ?? -1;
    const isFinished =
      places >= paddedTo &&
      places <= decimals &&
      !integer.startsWith('0') &&
      from > 0 === integer.length >= groupsFrom;
    const amount = { negative: match[1] !== undefined, integer, fraction };
    return { amount, loss: undefined, finished: isFinished ? text : undefined };
  };
}

/** Reads a number as a person wrote it: by its shape where that settles it, and else by the locale. */
function makeOut(style: Style, text: string, bare: string): NumberReading {
  // In a price, a dash after the mark stands for no cents and is no minus.
  const plain = bare.replace(/(\d)[.,]--?\s*$/, '$1');
  const [junk = ''] = /^[^\d.,(+-]*/.exec(plain) ?? [];
  const [read = '', lead = '', body = '', trail = ''] = SHAPE.exec(plain.slice(junk.length)) ?? [];
  const rest = plain.slice(junk.length + read.length);

  // With more text after it, a dash is no minus: 10-20.
  const signs = (rest ? lead : lead + trail).replaceAll(' ', '');
  const digits = toDigits(style, body.trim());
  const isSigned = /^(|\+|-|\(\))$/.test(signs);
  const amount = toAmount(
    digits === undefined ? '' : (/^(-|\(\))$/.test(signs) ? '-' : '') + digits,
  );

  if (junk.trim()) return { amount, loss: describeRest(text, junk.trim()) };
  if (rest) return { amount, loss: describeRest(text, (trail + rest).trim()) };
  if (!isSigned) return { amount, loss: describeRest(text, signs.slice(-1)) };
  return { amount, loss: digits === undefined ? describeTwofold(style, text) : undefined };
}
