import { toLocales } from '../locale.js';
import type { StyleOptions } from './style.js';

/** The currency whose name people give to a bare sign. */
const CURRENCIES: Partial<Record<string, string>> = {
  $: 'USD',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
};

function findNames(options: StyleOptions): string[] {
  const signs = [options.prefix, options.suffix, options.percent ? '%' : ''].map((sign = '') =>
    sign.trim(),
  );
  const currency = options.currency ?? signs.map((sign) => CURRENCIES[sign]).find(Boolean);
  return [toLocales(options.locale), 'en'].flatMap((locale) => {
    const nameOf = (style: Intl.NumberFormatOptions, count = 1): string =>
      new Intl.NumberFormat(locale, { ...style, maximumFractionDigits: 0 })
        .formatToParts(count)
        .findLast(({ type }) => type === style.style)?.value ?? '';
    const units = signs.some(Boolean) ? Intl.supportedValuesOf('unit') : [];
    const styles: Intl.NumberFormatOptions[] = units
      .filter((unit) => signs.includes(nameOf({ style: 'unit', unit }) || unit))
      .map((unit) => ({ style: 'unit', unit, unitDisplay: 'long' }));
    if (currency) styles.push({ style: 'currency', currency, currencyDisplay: 'name' });
    return styles
      .flatMap((style) => [1, 2, 5].map((count) => nameOf(style, count).toLowerCase()))
      .flatMap((name) => [name, ...(name.match(/\p{L}{3,}/gu) ?? [])]);
  });
}

/**
 * Returns a test of whether words name the mask's own unit, in its language or in English: `dollars`,
 * `US dollars`, `kilograms`. `Intl` is asked only once a text has such words.
 */
export function createUnitNames(options: StyleOptions): (words: string) => boolean {
  let names: string[] | undefined;
  return (words) => (names ??= findNames(options)).includes(words.toLowerCase());
}
