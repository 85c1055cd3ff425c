import type { Field } from '../fields/layout.js';
import { toLocales } from '../locale.js';
import { toPlainText } from '../plain-text.js';

export type Unit = 'year' | 'month' | 'day';

export interface DateField extends Field {
  readonly unit: Unit;
  /** Its place among year, month and day. */
  readonly rank: number;
}

/** How dates are written in a format or a locale. */
export interface DateOrder {
  readonly fields: readonly DateField[];
  /** What a person may write after the last field, such as the Bulgarian `г.`. */
  readonly ending: string;
  /** How far the years of the locale's own calendar are ahead: 543 in Thailand. */
  readonly eraOffset: number;
}

const UNITS: Record<string, Unit> = { Y: 'year', M: 'month', D: 'day' };

const SAMPLE_YEAR = 2020;

/** The order that the format `DD.MM.YYYY` or the like spells out. */
export function orderOfFormat(format: string): DateOrder {
  const fields = Array.from(format.matchAll(/([^ymd]*)(y{4}|mm?|dd?)/gi), (match): DateField => {
    const [, before = '', letters = ''] = match;
    const hint = letters.charAt(0).toUpperCase();
    const unit = UNITS[hint] ?? 'day';
    return {
      unit,
      rank: 'YMD'.indexOf(hint),
      before,
      hint,
      width: unit === 'year' ? 4 : 2,
      least: unit === 'year' ? 4 : 1,
      top: { year: 9, month: 1, day: 3 }[unit],
    };
  });
  const hints = fields.map(({ hint }) => hint).join('');
  const isSpelled = /^(y{4}|mm?|dd?)( ?[./-] ?(y{4}|mm?|dd?))+\.?$/i.test(format);
  if (!isSpelled || !['DMY', 'MDY', 'YMD', 'MY', 'YM'].includes(hints)) {
    throw new RangeError(
      `dateMask cannot use the format "${format}". Write DD, MM and YYYY with . / or - between them, ` +
        'as in "DD.MM.YYYY", "MM/DD/YYYY", "YYYY-MM-DD" or "MM/YYYY".',
    );
  }
  return { fields, ending: '', eraOffset: 0 };
}

export function orderOfLocale(locale: string | undefined): DateOrder {
  const partsIn = (calendar?: string): Intl.DateTimeFormatPart[] =>
    new Intl.DateTimeFormat(toLocales(locale), {
      calendar,
      numberingSystem: 'latn',
      timeZone: 'UTC',
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
    }).formatToParts(Date.UTC(SAMPLE_YEAR, 10, 25));

  const parts = partsIn('gregory');
  const units = parts.filter(({ type }) => Object.values<string>(UNITS).includes(type));
  const letters = units.map(({ type }) => ({ y: 'YYYY', m: 'MM' })[type.charAt(0)] ?? 'DD');
  const between = parts[parts.findIndex((part) => part === units[0]) + 1]?.value ?? '';
  const separator = /[./-] ?/.exec(between)?.[0] ?? '/';
  const last = parts.at(-1);
  const ownYear = partsIn().find(({ type }) => type === 'year')?.value;

  // Year, day, month (Kyrgyz) cannot be told from an ISO date, so it gives way to that.
  const format = letters[0] === 'YYYY' ? ['YYYY', 'MM', 'DD'] : letters;
  return {
    fields: orderOfFormat(format.join(separator)).fields,
    ending: last?.type === 'literal' ? toPlainText(last.value) : '',
    eraOffset: Number(ownYear) - SAMPLE_YEAR || 0,
  };
}
