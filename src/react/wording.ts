import type { MaskIssue } from '../mask/types.js';
import type { Language } from './locale.js';
import { DOUBT_TEXTS } from './texts.js';
import type { UseMaskOptions } from './types.js';

/** The message with which the browser holds a submit: in the app's words, or else in its language. */
export function wordIssue(
  issue: MaskIssue,
  isDoubt: boolean | undefined,
  { describeIssue }: UseMaskOptions,
  { locale, translate }: Language,
): string {
  const told = translate?.(issue) ?? issue;
  const advise = locale?.field.submitAgain ?? DOUBT_TEXTS.submitAgain;
  const advised = isDoubt ? { ...told, message: advise(told.message) } : told;
  return describeIssue?.(advised) ?? advised.message;
}
