import { createCache } from '../mask/cache.js';
import { guarded, guardedEdit, isOverLimit } from '../mask/guard.js';
import { OVER_LIMIT } from '../mask/issues.js';
import { toStandardSchema } from '../mask/standard-schema.js';
import type { Mask, MaskIssue, ParseResult, Refusal } from '../mask/types.js';
import { findStrayDigit } from './stray-digits.js';

/** What a preset understood of a text. */
export interface Reading {
  /** Set when part of the text has no place in the value, or its meaning is in doubt. */
  readonly loss?: Refusal | undefined;
}

/** A ready mask, as functions of one reading. */
export interface Preset<R extends Reading> extends Pick<
  Mask,
  'minLength' | 'maxLength' | 'inputMode' | 'edit'
> {
  readonly read: (text: string) => R;
  readonly format: (reading: R) => string;
  /** @default format */
  readonly fixup?: (reading: R) => string;
  readonly unmask: (reading: R) => string;
  readonly guide: (reading: R) => string;
  /** What keeps a reading without loss from being a value. An `index` past the text means its end. */
  readonly check: (reading: R) => MaskIssue | undefined;
  /** @default String */
  readonly fromValue?: Mask['fromValue'];
}

export function defineMask<R extends Reading>(preset: Preset<R>): Mask {
  const { minLength, maxLength, inputMode, read, format, fixup = format, unmask } = preset;
  const { fromValue = String } = preset;

  function parse(text: string): ParseResult {
    if (isOverLimit(text)) return { ok: false, issue: OVER_LIMIT };
    const reading = read(text);
    const issue = reading.loss ?? preset.check(reading);
    if (!issue) return { ok: true, value: fixup(reading), raw: unmask(reading) };
    const index = Math.min(issue.index, text.normalize().length);
    return { ok: false, issue: { code: issue.code, index, message: issue.message } };
  }

  return Object.freeze({
    minLength,
    maxLength,
    inputMode,
    prose: false,
    format: guarded((text) => format(read(text))),
    fixup: guarded((text) => fixup(read(text))),
    unmask: guarded((text) => unmask(read(text))),
    guide: guarded((text) => preset.guide(read(text))),
    isValid: (text: string) => parse(text).ok,
    parse,
    fromValue: (value: string | number) =>
      isOverLimit(String(value)) ? String(value) : fromValue(value),
    edit: guardedEdit(({ text, start, end, memo }, action) => {
      // The state may be the last result, whose refusal must not be passed on.
      const state = { text, start, end, ...(memo && { memo }) };
      const refused = findStrayDigit(state, action);
      return refused ? { ...state, refused } : preset.edit(state, action);
    }),
    '~standard': toStandardSchema(parse),
  });
}

const cached = /* @__PURE__ */ createCache<Mask>();

/** Equal options give the same mask, so that a call in the body of a component costs nothing. */
export const reuse = (name: string, options: object, build: () => Mask): Mask =>
  cached(
    JSON.stringify([name, options], (_, value: unknown) =>
      // JSON has no bigint, and would spell Infinity and NaN alike.
      typeof value === 'bigint' || typeof value === 'number' ? `${String(value)}n` : value,
    ),
    build,
  );
