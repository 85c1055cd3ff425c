import { toOutline } from '../characters.js';
import { toMask, type MaskSource } from '../compile/compile.js';
import { guarded, guardedEdit, isOverLimit } from '../guard.js';
import { OVER_LIMIT } from '../issues.js';
import type { Mask, ParseResult } from '../types.js';
import { warnOfOptions } from '../warn.js';
import { guideOf } from '../wording.js';
import { checksOf } from './checks.js';
import { editChosen, type Choose } from './switch-mask.js';
import { ownIssue } from './texts.js';

export interface ChooseMaskOptions {
  /**
   * The keypad that phones show. It has to serve all the masks.
   * @default a guess from the masks of a few texts
   */
  readonly inputMode?: Mask['inputMode'] | undefined;
}

/** Texts that tend to choose different masks. */
const PROBES = ['', '0', '9'.repeat(20), 'a', '+'];

function guessInputMode(masks: readonly Mask[]): Mask['inputMode'] {
  const modes = new Set(masks.map(({ inputMode }) => inputMode));
  if (masks.at(-1)?.edit !== masks[0]?.edit) modes.add('tel');
  modes.delete('numeric');
  return modes.size > 1 ? 'text' : ([...modes][0] ?? 'numeric');
}

const reopen = (mask: Mask, raw: string): string => mask.format(mask.fromValue(raw));

/** Whether the text is the raw value after a trunk prefix, which is no part of a phone number. */
const hasTrunkPrefix = (text: string, raw: string): boolean =>
  ['0', '06', '1', '8'].some((prefix) => text.replace(/[^\w+]/g, '') === prefix + raw);

/** The raw value; or the text, where the raw value would open as another. */
function toStored(choose: Choose, mask: Mask, text: string, raw: string): string {
  const other = choose(raw);
  if (other.edit === mask.edit) return raw;
  const [own, reopened] = [reopen(mask, raw), reopen(other, raw)];
  const isSameNumber =
    other.unmask(reopened) === raw && (hasTrunkPrefix(own, raw) || hasTrunkPrefix(reopened, raw));
  return own === reopened || isSameNumber ? raw : text;
}

/**
 * A mask that depends on the text. `choose` is given raw, masked, pasted and half-typed text alike, so
 * it should look at what they share, such as the digits.
 */
export function chooseMask(
  chooseSource: (text: string) => MaskSource,
  options: ChooseMaskOptions = {},
): Mask {
  warnOfOptions('chooseMask', options, 'inputMode');
  const choose: Choose = (text) => {
    const source = chooseSource(toOutline(text.normalize()).replaceAll('\v', '').trimStart()) as
      MaskSource | undefined;
    if (source === undefined) {
      throw new TypeError(
        'The function of chooseMask has to return a pattern or a mask for every text, also an empty one.',
      );
    }
    return toMask(source);
  };

  function parse(text: string): ParseResult {
    if (isOverLimit(text)) return { ok: false, issue: OVER_LIMIT };
    const first = choose(text).parse(text);
    if (!first.ok) return first;
    // What is handed out has to read the same, whichever mask it then chooses.
    const mask = choose(first.value);
    const result = first.value === text ? first : mask.parse(first.value);
    if (!result.ok) return result;
    if (result.raw !== first.raw) {
      return { ok: false, issue: ownIssue('ambiguous', 0, 'value.twofold') };
    }
    return { ...result, raw: toStored(choose, mask, result.value, result.raw) };
  }

  const settled = (method: 'format' | 'fixup'): Mask['format'] =>
    guarded((text) => {
      const written = choose(text)[method](text);
      return choose(written)[method](written);
    });

  const probed = PROBES.map(choose);
  return Object.freeze({
    minLength: Math.min(...probed.map(({ minLength }) => minLength)),
    maxLength: Infinity,
    inputMode: options.inputMode ?? guessInputMode(probed),
    prose: probed.some(({ prose }) => prose),
    format: settled('format'),
    fixup: settled('fixup'),
    unmask: guarded((text) => {
      const result = parse(text);
      if (result.ok) return result.raw;
      const mask = choose(text);
      return toStored(choose, mask, mask.format(text), mask.unmask(text));
    }),
    ...checksOf(parse),
    fromValue: (value) => choose(String(value)).fromValue(value),
    // A label must not choose the mask.
    extract: (text) => choose(text.replace(/^[^\d+(]*/, '')).extract?.(text),
    edit: guardedEdit((state, action) => editChosen(choose, state, action)),
    guide: guarded((text) => choose(text).guide(text)),
    guideIn: (text, words) => guideOf(choose(text), text, words),
    step: (text, direction) => choose(text).step?.(text, direction),
  } satisfies Mask);
}
