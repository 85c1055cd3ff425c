import { toLocales } from '../locale.js';
import { toPlainText } from '../plain-text.js';
import { AFTER_NOON, BEFORE_NOON } from './period-words.js';

/** AM or PM, by a word with # where the time stands. */
export type Periods = ReadonlyMap<string, string>;

/** What some locales write beside any time. */
const OCLOCK = /(?<=\d) ?(?:ч\.|น\.|uhr|hodź\.)|^kl\. ?/i;
const TIME_WITH_WORD = /^(\D*?) ?(\d\d?(?: ?[:.h] ?\d\d?)*) ?([^]*)$/;
/** Noon and evening have other hours than PM has. */
const NOT_AFTER_NOON = /中午 ?(?!12)\d|晚上 ?12/;

/** The words of all locales. Those of `locale` go first, and may stand on either side. */
export function periodsOf(locale: string | undefined): Periods {
  const periods = new Map<string, string>();
  for (const [period, words, hour] of [
    ['AM', BEFORE_NOON, 9],
    ['PM', AFTER_NOON, 15],
  ] as const) {
    for (const word of words.trim().split(/[|\n]/)) {
      if (!periods.has(word)) periods.set(word, period);
    }
    if (!locale) continue;
    const own = new Intl.DateTimeFormat(toLocales(locale), {
      hour: 'numeric',
      minute: 'numeric',
      hour12: true,
      timeZone: 'UTC',
    })
      .formatToParts(Date.UTC(2020, 0, 1, hour))
      .find(({ type }) => type === 'dayPeriod');
    const word = toPlainText(own?.value ?? period);
    periods.set(`#${word}`, period).set(`${word}#`, period);
  }
  return periods;
}

/** A time as any locale prints it, in plain text, with its period as AM or PM at the end. */
export function respellPeriod(periods: Periods, plain: string): string {
  const bare = plain.replace(OCLOCK, '');
  const [, before = '', time = '', after = ''] = TIME_WITH_WORD.exec(bare) ?? [];
  const period = periods.get(`${before}#${after}`);
  if (!period || NOT_AFTER_NOON.test(bare)) return bare;
  // In Japan the hour after noon is 0.
  return `${time.replace(/^0?0(?!\d)/, '12')} ${period}`;
}
