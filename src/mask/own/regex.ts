import { createCache, spellRegExp } from '../cache.js';
import { charAt, toPlainSpelling } from '../characters.js';
import { isKey } from '../edit/splice.js';
import { guarded, guardedEdit, isOverLimit } from '../guard.js';
import { describeMisfit, describeSurplus, OVER_LIMIT, toIssue, toRefusal } from '../issues.js';
import { editPlainly } from '../no-mask.js';
import type { EditAction, EditResult, EditState, Mask, ParseResult, Refusal } from '../types.js';
import { warnOfOptions } from '../warn.js';
import { checksOf } from './checks.js';
import { ownIssue } from './texts.js';

export interface RegexMaskOptions {
  /**
   * Tests the finished text. Until it matches, the value is incomplete.
   * @default any text that is allowed
   */
  readonly complete?: RegExp | undefined;
  /** Converts letters before they are tested. */
  readonly case?: 'upper' | 'lower' | undefined;
  /**
   * The keypad that phones show.
   * @default 'text'
   */
  readonly inputMode?: Mask['inputMode'] | undefined;
}

type Test = (text: string) => boolean;

/** One character of each usual kind. A text that takes none of them is full. */
const PROBES = ['0', 'a', 'A', ' ', '-', '.'];
/** A mask that takes one of these is for running text, maybe from right to left. */
const PROSE = ['a a', 'A A', 'א', 'ا'];

/** Tests all of a text, whatever anchors the expression has, and keeps no `lastIndex`. */
function toTest(expression: unknown): Test {
  if (!(expression instanceof RegExp)) {
    throw new TypeError('regexMask takes regular expressions, such as /^[a-z]*$/.');
  }
  const whole = new RegExp(`^(?:${expression.source})$`, expression.flags.replace(/[gmy]/g, ''));
  return (text) => whole.test(text);
}

/** The length of the longest start of the text that is allowed. */
function measureFit(isAllowed: Test, text: string): number {
  const chars = Array.from(text);
  let [fits, fails] = [0, chars.length];
  while (fails - fits > 1) {
    const middle = (fits + fails) >> 1;
    if (isAllowed(chars.slice(0, middle).join(''))) fits = middle;
    else fails = middle;
  }
  return chars.slice(0, fits).join('').length;
}

function createRegexMask(allowed: RegExp, options: RegexMaskOptions): Mask {
  warnOfOptions('regexMask', options, 'complete case inputMode');
  const matches = toTest(allowed);
  const isAllowed: Test = (text) => !text || matches(text);
  const isComplete = options.complete ? toTest(options.complete) : matches;

  function convert(text: string): string {
    if (!options.case) return text;
    // As in a pattern, a change of case that would alter the length is skipped.
    return text.replace(/\p{L}/gu, (char) => {
      const converted = options.case === 'upper' ? char.toUpperCase() : char.toLowerCase();
      return converted.length === char.length ? converted : char;
    });
  }

  /** The ways to spell a text, the nearest first. */
  function spellingsOf(text: string): [string, string, string, string] {
    const written = convert(text.normalize());
    const plain = toPlainSpelling(written);
    return [written, plain, written.trim(), plain.trim()];
  }

  /** Describes the first character of a text that is not allowed. */
  function describeRest(text: string): Refusal {
    const index = measureFit(isAllowed, text);
    const [head, char] = [text.slice(0, index), charAt(text, index)];
    const isFull =
      index > 0 && !PROBES.some((probe) => isAllowed(head + probe)) && /[\p{L}\p{N}]/u.test(char);
    return { ...(isFull ? describeSurplus(char, 0) : describeMisfit(char)), index };
  }

  function parse(text: string): ParseResult {
    if (isOverLimit(text)) return { ok: false, issue: OVER_LIMIT };
    const spellings = spellingsOf(text);
    const fitting = spellings.filter(isAllowed);
    const value = fitting.find(isComplete);
    if (value !== undefined) return { ok: true, value, raw: value };
    const [written, plain, , bare] = spellings;
    if (fitting.length) {
      return { ok: false, issue: ownIssue('incomplete', written.length, 'value.unfinished') };
    }
    const rest = describeRest(bare);
    return { ok: false, issue: toIssue(rest, rest.index + plain.indexOf(bare)) };
  }

  function format(text: string): string {
    const spellings = spellingsOf(text);
    const bare = spellings[3];
    return spellings.find(isAllowed) ?? bare.slice(0, measureFit(isAllowed, bare));
  }

  function fixup(text: string): string {
    const result = parse(text);
    return result.ok ? result.value : format(text);
  }

  function edit({ text, start, end }: EditState, action: EditAction): EditResult {
    // A deletion is never refused: the text that it leaves may be on its way to another.
    if (action.type === 'delete' || !action.text) return editPlainly({ text, start, end }, action);

    const isOneKey = action.type === 'insert' && isKey(action.text);
    const overtypes = isOneKey && action.mode === 'overwrite' && start === end;
    const place = { text, start, end: overtypes ? end + charAt(text, end).length : end };
    const results = spellingsOf(action.text)
      .slice(0, isOneKey ? 2 : undefined)
      .map((inserted) => editPlainly(place, { ...action, text: inserted }))
      .map((result) => {
        // A combining mark joins the letter before it.
        const caret = result.text.slice(0, result.end).normalize().length;
        return { text: result.text.normalize(), start: caret, end: caret };
      });
    const last = results.at(-1)?.text ?? '';
    if (isOverLimit(last)) return { text, start, end, refused: toRefusal(OVER_LIMIT, action.text) };
    const taken = results.find((result) => isAllowed(result.text));
    if (taken) return taken;
    const rest = describeRest(last);
    if (!isOneKey) return { text, start, end, refused: { ...rest, index: 0, text: action.text } };
    const refused =
      rest.code === 'too-long' ? describeSurplus(action.text, 0) : describeMisfit(action.text);
    return { text, start, end, refused };
  }

  return Object.freeze({
    minLength: 0,
    maxLength: Infinity,
    inputMode: options.inputMode ?? 'text',
    prose: PROSE.some(isAllowed),
    format: guarded(format),
    fixup: guarded(fixup),
    unmask: guarded(fixup),
    ...checksOf(parse),
    fromValue: String,
    edit: guardedEdit(edit),
    guide: () => '',
  });
}

const cached = /* @__PURE__ */ createCache<Mask>();

/**
 * A mask without fillers, for any length. `allowed` tests all of the text while it is typed, so it has
 * to match every start of a value too: `/\d{0,5}/`, and not `/\d{5}/`. `raw` is the text.
 */
export const regexMask = (allowed: RegExp, options: RegexMaskOptions = {}): Mask =>
  cached(JSON.stringify([allowed, options], spellRegExp), () => createRegexMask(allowed, options));
