import { verdicts } from '../input/dom/verdicts.js';
import type { Mask, ParseResult } from '../mask/types.js';

/** What a form library holds for a masked input. */
export type Stored = string | number | null | undefined;

export const parseStored = (mask: Mask, value: string | number): ParseResult =>
  mask.parse(mask.fromValue(value));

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
  const result = stored === '' ? undefined : parseStored(mask, stored);
  return result?.ok === false ? result.issue.message : undefined;
}
