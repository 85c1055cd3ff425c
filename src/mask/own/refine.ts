import { toMask, type MaskSource } from '../compile/compile.js';
import type { Mask, ParseResult } from '../types.js';
import { checksOf } from './checks.js';

/**
 * Adds a check of the app's own, such as check digits or a range. `check` gets the raw value of each
 * complete text that is not empty, and refuses it by returning the message for the person.
 */
export function refineMask(source: MaskSource, check: (raw: string) => string | undefined): Mask {
  const mask = toMask(source);

  function parse(text: string): ParseResult {
    const result = mask.parse(text);
    if (!result.ok || !result.raw) return result;
    const message: unknown = check(result.raw);
    if (!message) return result;
    if (typeof message === 'string') {
      return { ok: false, issue: { code: 'out-of-range', index: 0, message } };
    }
    throw new TypeError(
      'The check of refineMask has to return at once: a message for a bad value, and else undefined.',
    );
  }

  return Object.freeze({
    ...mask,
    ...checksOf(parse),
    isValid: (text: string) => mask.isValid(text) && parse(text).ok,
  });
}
