import { atEnd, findHiddenFault, withoutLeadingOne } from '../mask/edit/paste.js';
import { MAX_TEXT_LENGTH } from '../mask/limits.js';
import type { EditState, Mask, MaskIssue } from '../mask/types.js';
import type { EditorOptions, MaskDetails } from './types.js';

/** What an app stores: masked text, raw text or a number. */
export type Value = string | number;

export const toValue = (value: Value | null | undefined): Value =>
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion -- callers may be untyped
  typeof value === 'number' ? value : String(value ?? '');

/** Formats a value that comes from the app. One that does not fit is shown as it is. */
export function present(mask: Mask, value: Value): EditState {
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

/** Whether a mask spells stored values itself, as ready masks do. Its text is then not its value. */
export const respells = (mask: Mask): boolean => mask.fromValue !== String;

export function describe(mask: Mask, text: string): MaskDetails {
  const result = mask.parse(text);
  return result.ok
    ? { raw: result.value === text ? result.raw : mask.unmask(text), valid: true, issue: undefined }
    : { raw: toUnfinishedRaw(mask, text, result.issue), valid: false, issue: result.issue };
}

/** Kept text is its own raw value, since a part of it would pass for a valid one. */
function toUnfinishedRaw(mask: Mask, text: string, issue: MaskIssue): string {
  if (!isKept(mask, text, issue)) return mask.unmask(text);
  // In French the text `1.234` is ambiguous, but as a raw value it would pass.
  return mask.parse(mask.fromValue(text)).ok ? `${text}?` : text;
}

/** The text to leave in a field that the person is done with. */
export function finish(mask: Mask, typed: string, fixup: EditorOptions['fixup'] = 'valid'): string {
  if (!typed || findHiddenFault(mask, typed)) return typed;
  const text = mask.format(typed);
  if (!text || fixup === 'never') return text;
  if (fixup === 'always') return mask.fixup(text);
  const result = mask.parse(text);
  return result.ok ? result.value : text;
}
