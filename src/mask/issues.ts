import { MAX_TEXT_LENGTH } from './limits.js';
import { VALUE_TEXTS } from './texts.js';
import type { MaskIssue, Refusal } from './types.js';
import { issuesOf } from './wording.js';

export const valueIssue = /* @__PURE__ */ issuesOf(VALUE_TEXTS);

export const OVER_LIMIT: MaskIssue = Object.freeze(
  valueIssue('too-long', MAX_TEXT_LENGTH, 'value.overLimit', { limit: MAX_TEXT_LENGTH }),
);

export const toRefusal = (issue: MaskIssue, text: string): Refusal => ({ ...issue, text });

/** The issue alone, without the text of a refusal. */
export function toIssue(refusal: MaskIssue, index = refusal.index): MaskIssue {
  const { code, message, key, values } = refusal;
  return { code, index, message, key, values };
}

export const describeMisfit = (text: string): Refusal =>
  toRefusal(valueIssue('invalid-character', 0, 'value.misfit', { text }), text);

export const describeSurplus = (text: string, index: number): Refusal =>
  toRefusal(valueIssue('too-long', index, 'value.surplus', { text }), text);

export function describeShortfall(count: number, onlyDigits: boolean, index: number): MaskIssue {
  const key = onlyDigits ? 'value.missingDigits' : 'value.missingCharacters';
  return valueIssue('incomplete', index, key, { count });
}
