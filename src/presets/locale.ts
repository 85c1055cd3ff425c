/** The same on a server and in a browser, so that both render the same text. */
const DEFAULT_LOCALE = 'en-US';

/** What to give `Intl`, which throws on `C` and falls back to the machine's locale for a rare one. */
export function toLocales(locale: string = DEFAULT_LOCALE): string[] {
  try {
    // A POSIX name such as `de_DE.UTF-8` still says which locale is meant.
    const tag = locale.replace(/[.@].*/, '').replaceAll('_', '-');
    return [...Intl.getCanonicalLocales(tag), DEFAULT_LOCALE];
  } catch {
    return [DEFAULT_LOCALE];
  }
}
