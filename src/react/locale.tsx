'use client';

import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import type { Locale } from '../locales/types.js';
import type { MaskIssue } from '../mask/types.js';
import { translate } from '../mask/wording.js';

/** Gives the same translation for the same issue each time. */
export type Translate = <Issue extends MaskIssue>(issue: Issue) => Issue;

export interface Language {
  readonly locale?: Locale | undefined;
  readonly translate?: Translate | undefined;
}

const LanguageContext = /* @__PURE__ */ createContext<Language>({});

export const useLanguage = (): Language => useContext(LanguageContext);

function toLanguage(locale: Locale | undefined): Language {
  if (!locale) return {};
  if (typeof (locale.issues as unknown) !== 'object') {
    throw new TypeError(
      `LocaleProvider takes a locale, not its name: import { de } from 'maskwright/locales/de'.`,
    );
  }
  const known = new WeakMap<MaskIssue, MaskIssue>();
  return {
    locale,
    translate<Issue extends MaskIssue>(issue: Issue) {
      if (!known.has(issue)) known.set(issue, translate(issue, locale));
      return known.get(issue) as Issue;
    },
  };
}

export interface LocaleProviderProps {
  /**
   * The language, from `maskwright/locales/de` or the like. It words the messages and guides, while
   * the `locale` of each mask decides how values are written.
   * @default English
   */
  locale?: Locale | undefined;
  children?: ReactNode;
}

/** Sets the language of all the inputs, fields, grids and forms inside it. */
export function LocaleProvider({ locale, children }: LocaleProviderProps): ReactElement {
  const language = useMemo(() => toLanguage(locale), [locale]);
  return <LanguageContext.Provider value={language}>{children}</LanguageContext.Provider>;
}
