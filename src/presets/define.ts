import { createCache } from '../mask/cache.js';
import type { FieldAction } from '../mask/edit/draft.js';
import { guarded, guardedEdit, isOverLimit } from '../mask/guard.js';
import { OVER_LIMIT, toIssue, toRefusal } from '../mask/issues.js';
import { checksOf } from '../mask/own/checks.js';
import type { EditState, Mask, MaskIssue, ParseResult, Refusal } from '../mask/types.js';
import { warnOfOptions } from '../mask/warn.js';
import type { GuideWords } from '../mask/wording.js';
import { keyOf, refuse, type Press } from './data.js';
import { editWithMemo } from './memo.js';
import { toPlainText } from './plain-text.js';
import { entryIssue } from './texts.js';

/** What a preset understood of a text. */
export interface Reading {
  /** Set when part of the text has no place in the value, or its meaning is in doubt. */
  readonly loss?: Refusal | undefined;
}

/** A ready mask, as functions of one reading. */
export interface Preset<R extends Reading> extends Pick<
  Mask,
  'minLength' | 'maxLength' | 'inputMode' | 'step'
> {
  readonly read: (text: string) => R;
  readonly format: (reading: R) => string;
  /** @default format */
  readonly fixup?: (reading: R) => string;
  readonly unmask: (reading: R) => string;
  readonly guide: (reading: R, words?: GuideWords) => string;
  /** What keeps a reading without loss from being a value. An `index` past the text means its end. */
  readonly check: (reading: R) => MaskIssue | undefined;
  readonly edit: Press;
  /**
   * Whether keys that were left out have opened a part that the value lacks, as the slash of
   * `10.0.0.1/24` does. Digits typed straight after them are refused too.
   */
  readonly opensAppendix?: ((keys: string, state: EditState) => boolean) | undefined;
  /** Whether keys spell a value out, where others would be shorthand for one. */
  readonly isSpelled?: ((keys: string) => boolean) | undefined;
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
    return { ok: false, issue: toIssue(issue, index) };
  }

  const press: Press = (state, action, draft) => {
    const text = keyOf(action) ?? '';
    if (
      !draft.lastLeftOut ||
      !/\d/.test(toPlainText(text)) ||
      !preset.opensAppendix?.(toPlainText(draft.lastLeftOut) || ' ', state)
    ) {
      return preset.edit(state, action, draft);
    }
    const refused = toRefusal(entryIssue('too-long', 0, 'entry.appendix', { text }), text);
    return refuse(state, refused);
  };

  const mask: Mask = Object.freeze({
    minLength,
    maxLength,
    inputMode,
    prose: false,
    format: guarded((text) => format(read(text))),
    fixup: guarded((text) => fixup(read(text))),
    unmask: guarded((text) => unmask(read(text))),
    guide: guarded((text) => preset.guide(read(text))),
    guideIn: (text: string, words: GuideWords) => preset.guide(read(text), words),
    step: preset.step,
    ...checksOf(parse),
    fromValue: (value: string | number) =>
      typeof value === 'string' && isOverLimit(value) ? value : fromValue(value),
    edit: guardedEdit((state, action: FieldAction) =>
      action.draft
        ? press(state, action, action.draft)
        : editWithMemo(mask, press, state, action, preset.isSpelled),
    ),
  });
  return mask;
}

const cached = /* @__PURE__ */ createCache<Mask>();

/**
 * Equal options give the same mask, so that a call in the body of a component costs nothing. `known`
 * names the options that the mask has, with spaces between them.
 */
export const reuse = (name: string, options: object, known: string, build: () => Mask): Mask =>
  cached(
    JSON.stringify([name, options], (_, value: unknown) =>
      // JSON has no bigint, and would spell Infinity and NaN alike.
      typeof value === 'bigint' || typeof value === 'number' ? `${String(value)}n` : value,
    ),
    () => {
      warnOfOptions(name, options, known);
      return build();
    },
  );
