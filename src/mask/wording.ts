import type { Mask, MaskIssue } from './types.js';

/** Messages by key: a sentence, or a function of the issue's values. */
export type IssueTexts = Readonly<Record<string, string | ((values: never) => string)>>;

/** What the guide of a date or a time shows for each part, such as `JJJJ` or `年`. */
export interface GuideWords {
  readonly year: string;
  readonly month: string;
  readonly day: string;
  readonly hour: string;
  readonly minute: string;
  readonly second: string;
}

/** What masks need of a language. */
export interface MaskWording {
  readonly issues: IssueTexts;
  readonly guide: GuideWords;
}

type Describe<Texts> = <Key extends keyof Texts & string>(
  code: MaskIssue['code'],
  index: number,
  key: Key,
  ...values: Texts[Key] extends (values: infer Values) => string ? [Values] : []
) => MaskIssue;

const NO_VALUES = /* @__PURE__ */ Object.freeze({});

const say = (text: IssueTexts[string] | undefined, values: unknown): string | undefined =>
  typeof text === 'function' ? text(values as never) : text;

/** Returns what makes the issues of some English texts. Each mask brings only its own. */
export const issuesOf =
  <Texts extends IssueTexts>(texts: Texts): Describe<Texts> =>
  (code, index, key, ...given) => {
    const values = (given[0] ?? NO_VALUES) as NonNullable<MaskIssue['values']>;
    return { code, index, message: say(texts[key], values) ?? key, key, values };
  };

/** The issue with its message in another language. One with no key there stays as it is. */
export function translate<Issue extends MaskIssue>(issue: Issue, locale: MaskWording): Issue {
  const message = issue.key && say(locale.issues[issue.key], issue.values);
  return message ? { ...issue, message } : issue;
}

export const guideOf = (mask: Mask, text: string, words: GuideWords | undefined): string =>
  words && mask.guideIn ? mask.guideIn(text, words) : mask.guide(text);
