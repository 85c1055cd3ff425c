import { MAX_TEXT_LENGTH } from './limits.js';
import type { MaskIssue, Refusal } from './types.js';

export const OVER_LIMIT: MaskIssue = Object.freeze({
  code: 'too-long',
  index: MAX_TEXT_LENGTH,
  message: `The text has over ${MAX_TEXT_LENGTH} characters. Shorten it.`,
});

/** People's text, as a message shows it. */
export function quote(text: string): string {
  if (!text.trim()) return /[\t\r\n]/.test(text) ? 'a tab or line break' : 'a space';
  return `“${text.length > 20 ? `${text.slice(0, 20)}…` : text}”`;
}

export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const describeMisfit = (text: string): Refusal => ({
  code: 'invalid-character',
  index: 0,
  message: `${sentence(quote(text))} is not allowed here. Use another character.`,
  text,
});

export const describeSurplus = (text: string, index: number): Refusal => ({
  code: 'too-long',
  index,
  message: `There is no room for ${quote(text)}. Shorten the value.`,
  text,
});

export function describeShortfall(missing: number, onlyDigits: boolean, index: number): MaskIssue {
  const noun = (onlyDigits ? 'digit' : 'character') + (missing > 1 ? 's' : '');
  const message = `The value is incomplete. Enter ${missing} more ${noun}.`;
  return { code: 'incomplete', index, message };
}
