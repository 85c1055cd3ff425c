import type { MaskIssue } from '../mask/types.js';
import { checkLength, checkType } from './native-checks.js';
import type { Verdict } from './verdicts.js';
import type { MaskDetails } from '../react/types.js';
import type { Model } from '../react/parent.js';

/** The mask's issue goes first, then the native checks that the browser cannot make, then a doubt. */
export function toVerdict(
  input: HTMLInputElement,
  { mask, shown: { text } }: Model,
  { raw, issue, doubt }: MaskDetails,
  word: (issue: MaskIssue) => string,
  checksLength: boolean,
): Verdict {
  if (!text) return { raw, objection: '', isDoubt: false };
  const fault = issue ?? (checksLength ? checkLength(input, text) : undefined);
  // The raw value of a pattern lacks the `@` or the decimal mark.
  const objection = fault
    ? word(fault)
    : checkType(input, mask.fromValue === String ? [text, raw] : [raw]);
  return objection || !doubt
    ? { raw, objection, isDoubt: false }
    : { raw, objection: word(doubt), isDoubt: true };
}
