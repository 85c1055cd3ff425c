import { isLetterOrDigit } from '../../mask/characters.js';
import { MAX_TEXT_LENGTH } from '../../mask/limits.js';
import { NO_MASK } from '../../mask/no-mask.js';
import type { EditState, Mask, MaskIssue } from '../../mask/types.js';
import type { MaskDetails, UseMaskOptions } from '../types.js';

/** What the input shows. */
export interface Shown extends EditState {
  /** Set when the app gave a value that the text does not hold in full. */
  readonly loss?: { readonly value: Value; readonly issue: MaskIssue } | undefined;
}

/** What an app stores: masked text, raw text or a number. */
export type Value = string | number;

export const toValue = (value: Value | null | undefined): Value =>
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion -- callers may be untyped
  typeof value === 'number' ? value : String(value ?? '');

export const atEnd = (text: string): EditState => ({ text, start: text.length, end: text.length });

/** What is wrong with the text, other than being unfinished. */
export function findFault(mask: Mask, text: string): MaskIssue | undefined {
  const result = mask.parse(text);
  return result.ok || result.issue.code === 'incomplete' ? undefined : result.issue;
}

/** Formats text as a person wrote it. `value` is what the app gave for it. */
export function presentText(mask: Mask, written: string, value: Value = written): Shown {
  const text = written.length > MAX_TEXT_LENGTH && mask !== NO_MASK ? '' : mask.format(written);
  const issue = text === written ? undefined : findFault(mask, written);
  return { ...atEnd(text), loss: issue && { value, issue } };
}

/** Formats a value that comes from the app. */
export const present = (mask: Mask, value: Value): Shown =>
  presentText(mask, Number.isNaN(value) ? '' : mask.fromValue(value), value);

export function describe(mask: Mask, { text, loss }: Shown): MaskDetails {
  const result = mask.parse(text);
  const issue = loss?.issue ?? (result.ok ? undefined : result.issue);
  if (result.ok && result.value === text) return { raw: result.raw, valid: !issue, issue };
  const isReadable = result.ok || text.length <= MAX_TEXT_LENGTH;
  return { raw: isReadable ? mask.unmask(text) : text, valid: !issue, issue };
}

/** The text to leave in a field that the person is done with. */
export function finish(mask: Mask, shown: Shown, fixup: UseMaskOptions['fixup'] = 'valid'): string {
  const { text, loss } = presentText(mask, shown.text);
  // Freely typed text that the mask would cut stays as it is, and invalid.
  if (loss || shown.loss) return shown.text;
  if (!text || fixup === 'never') return text;
  if (fixup === 'always') return mask.fixup(text);
  const result = mask.parse(text);
  return result.ok ? result.value : text;
}

/** Puts the caret of `from` into `to`, after as many letters and digits. */
export function carryCaret(from: EditState, to: Shown): Shown {
  if (from.text === to.text) return { ...to, start: from.start, end: from.end };
  if (from.end === from.text.length) return to;

  let left = Array.from(from.text.slice(0, from.end)).filter(isLetterOrDigit).length;
  let caret = 0;
  for (const char of to.text) {
    if (!left) break;
    if (isLetterOrDigit(char)) left--;
    caret += char.length;
  }
  return { ...to, start: caret, end: caret };
}
