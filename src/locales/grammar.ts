interface Signs {
  /** Quotation marks, with # for the text. */
  readonly quotes: string;
  /** The names of what cannot be seen between quotation marks. */
  readonly space: string;
  readonly lineBreak: string;
}

interface Grammar {
  readonly number: (count: number) => string;
  /** The form for this count, with the count in place of its #. */
  readonly plural: (count: number, one: string, other: string) => string;
  /** The name of a month, from 1. */
  readonly monthName: (month: number) => string;
  /** A person's text, shortened, or the name of its white space. */
  readonly quote: (text: string) => string;
}

const LONGEST_QUOTE = 20;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** What `Intl` knows of a language. Nothing is looked up before a message needs it. */
export function grammarOf(tag: string, { quotes, space, lineBreak }: Signs): Grammar {
  let numbers: Intl.NumberFormat | undefined;
  let plurals: Intl.PluralRules | undefined;
  let months: Intl.DateTimeFormat | undefined;
  const number = (count: number): string => (numbers ??= new Intl.NumberFormat(tag)).format(count);
  return {
    number,
    plural(count, one, other) {
      plurals ??= new Intl.PluralRules(tag);
      return (plurals.select(count) === 'one' ? one : other).replace('#', number(count));
    },
    monthName(month) {
      months ??= new Intl.DateTimeFormat(tag, { month: 'long', timeZone: 'UTC' });
      return months.format(Date.UTC(2000, month - 1));
    },
    quote(text) {
      if (!text.trim()) return /[\t\r\n]/.test(text) ? lineBreak : space;
      const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
      return quotes.replace('#', () => short);
    },
  };
}
