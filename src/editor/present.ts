import type { Entry } from './enter.js';
import { atEnd, findHiddenFault, withoutLeadingOne } from '../mask/edit/paste.js';
import { MAX_TEXT_LENGTH } from '../mask/limits.js';
import type { Mask, MaskIssue } from '../mask/types.js';
import type { MaskDetails, UseMaskOptions } from '../react/types.js';

/** What the input shows. */
export type Shown = Omit<Entry, 'refused'>;

/** What an app stores: masked text, raw text or a number. */
export type Value = string | number;

export const toValue = (value: Value | null | undefined): Value =>
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion -- callers may be untyped
  typeof value === 'number' ? value : String(value ?? '');

/** Formats a value that comes from the app. One that does not fit is shown as it is. */
export function present(mask: Mask, value: Value): Shown {
  const written = value === '' || Number.isNaN(value) ? '' : mask.fromValue(value);
  if (!written || written.length > MAX_TEXT_LENGTH) return atEnd(written);
  const text = mask.format(written);
  if (text === written || !findHiddenFault(mask, written)) return atEnd(text);
  const national = withoutLeadingOne(mask, written);
  return atEnd(national === written ? written : mask.format(national));
}

/** Whether a text with this issue is kept as it came, since it does not fit. */
export const isKept = (mask: Mask, text: string, issue: MaskIssue | undefined): boolean =>
  !!issue && issue.code !== 'incomplete' && !!findHiddenFault(mask, text);

/** The details of an empty field, which are the same for all fields of a mask. */
const blanks = new WeakMap<Mask, MaskDetails>();

export function describe(mask: Mask, text: string): MaskDetails {
  const blank = text ? undefined : blanks.get(mask);
  if (blank) return blank;
  const result = mask.parse(text);
  const details = result.ok
    ? { raw: result.value === text ? result.raw : mask.unmask(text), valid: true, issue: undefined }
    : {
        raw: toUnfinishedRaw(mask, text, result.issue),
        valid: false,
        issue: result.issue,
      };
  if (!text) blanks.set(mask, details);
  return details;
}

/** Kept text is its own raw value, since a part of it would pass for a valid one. */
function toUnfinishedRaw(mask: Mask, text: string, issue: MaskIssue): string {
  if (!isKept(mask, text, issue)) return mask.unmask(text);
  // In French the text `1.234` is in doubt, but the raw value `1.234` is not.
  return mask.parse(mask.fromValue(text)).ok ? `${text} ` : text;
}

/** The text to leave in a field that the person is done with. */
export function finish(
  mask: Mask,
  typed: string,
  fixup: UseMaskOptions['fixup'] = 'valid',
): string {
  if (!typed || findHiddenFault(mask, typed)) return typed;
  const text = mask.format(typed);
  if (!text || fixup === 'never') return text;
  if (fixup === 'always') return mask.fixup(text);
  const result = mask.parse(text);
  return result.ok ? result.value : text;
}
