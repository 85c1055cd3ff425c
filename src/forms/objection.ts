import { verdicts } from '../dom/verdicts.js';
import type { Mask, ParseResult } from '../mask/types.js';
import { warnOnce } from '../mask/warn.js';

declare const process: { env: { NODE_ENV?: string } };

/** What a form library holds for a masked input. */
export type Stored = string | number | null | undefined;

export const parseStored = (mask: Mask, value: string | number): ParseResult =>
  mask.parse(mask.fromValue(value));

/** A masked text that the app has stored is sent as it is, or as NaN once it is taken for a number. */
export function warnOfMasked(mask: Mask, value: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production' && typeof value === 'string') {
      const result = parseStored(mask, value);
      if (result.ok && result.raw !== value && Number(result.raw) !== Number(value)) {
        warnOnce(
          'the form holds masked text, which it will send so. Give it raw values, as from mask.parse(text).raw.',
        );
      }
    }
  } catch {
    // A page without a bundler has no `process`.
  }
}

/** The message of an input as it stands. To be asked is to be held, so a doubt ends at the next attempt. */
export function askInput(input: HTMLInputElement): string | undefined {
  const verdict = verdicts.get(input);
  if (verdict?.isDoubt) input.checkValidity();
  return verdict?.objection || undefined;
}

/**
 * Why a stored value may not be sent. An input that holds it knows best: it has the language, and
 * any doubt. An empty value is left to the library's own `required`.
 */
export function findObjection(
  mask: Mask,
  value: unknown,
  input?: HTMLInputElement | null,
): string | undefined {
  const stored = (value as Stored) ?? '';
  if (input?.disabled) return undefined;
  if (input && verdicts.get(input)?.raw === String(stored)) return askInput(input);
  warnOfMasked(mask, stored);
  const result = stored === '' ? undefined : parseStored(mask, stored);
  return result?.ok === false ? result.issue.message : undefined;
}
