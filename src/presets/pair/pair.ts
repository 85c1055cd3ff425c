import { atEnd, findHiddenFault } from '../../mask/edit/paste.js';
import { toRefusal } from '../../mask/issues.js';
import type { Mask, MaskIssue, ParseResult } from '../../mask/types.js';
import { guideOf } from '../../mask/wording.js';
import { defineMask, type Reading } from '../define.js';
import { createPairEdit } from './edit.js';
import { findSides, joinSides, type Pair, type Sides } from './sides.js';

export interface PairRules extends Pair {
  /** What stands between the two raw values. The second is a raw value after it, whoever wrote it. */
  readonly rawJoiner: string;
  /** Matches a stored value, and captures its two raw values. */
  readonly stored: RegExp;
  /** The issue of a text that ends after the first value. @default that of an empty second */
  readonly unbegun?: MaskIssue;
  /** What keeps two raw values from belonging together. */
  readonly check: (first: string, second: string) => MaskIssue | undefined;
}

interface PairReading extends Reading {
  readonly sides: Sides;
  readonly results: readonly [ParseResult, ParseResult];
}

/** The issue of a side, where formatting would lose a part of its text. */
const lossOf = (mask: Mask, text: string, result: ParseResult): MaskIssue | undefined =>
  result.ok || result.issue.code === 'incomplete' ? undefined : findHiddenFault(mask, text);

/** A text is split after three groups, so the date has to have them. */
export function checkHasDay(owner: string, format = 'D'): void {
  if (!/d/i.test(format)) {
    throw new RangeError(`${owner} needs a format with a day, such as "DD.MM.YYYY".`);
  }
}

/** A mask for two values, each read, written and edited by its own mask. */
export function pairMask(rules: PairRules): Mask {
  const { first, second, joiner, rawJoiner } = rules;
  const shift = (issue: MaskIssue | undefined, { length }: string): MaskIssue | undefined =>
    issue && { ...issue, index: issue.index + length + joiner.length };

  function read(text: string): PairReading {
    const [[head, written], link] = findSides(rules, text);
    const tail = written && link === rawJoiner ? second.fromValue(written) : written;
    const results = [first.parse(head), second.parse(tail ?? '')] as const;
    const loss =
      lossOf(first, head, results[0]) ?? shift(lossOf(second, tail ?? '', results[1]), head);
    return { sides: [head, tail], results, loss: loss && toRefusal(loss, text) };
  }

  function check({
    sides: [head, tail],
    results: [one, other],
  }: PairReading): MaskIssue | undefined {
    if (!one.ok) return one.issue;
    if (!other.ok) return (tail ? undefined : rules.unbegun) ?? shift(other.issue, head);
    return rules.check(one.raw, other.raw);
  }

  const write =
    (method: 'format' | 'fixup') =>
    ({ sides: [head, tail] }: PairReading): string =>
      joinSides(rules, [first[method](head), tail && second[method](tail)]);
  const [format, fixup] = [write('format'), write('fixup')];

  return defineMask({
    minLength: first.minLength + joiner.length + second.minLength,
    maxLength: first.maxLength + joiner.length + second.maxLength,
    inputMode: second.inputMode,
    read,
    format,
    fixup,
    check,
    unmask: ({ sides: [head, tail] }) =>
      first.unmask(head) + (tail ? rawJoiner + second.unmask(tail) : ''),
    guide: ({ sides: [head, tail] }, words) =>
      (tail === undefined ? guideOf(first, head, words) + joiner : '') +
      guideOf(second, tail ?? '', words),
    fromValue(value) {
      const text = String(value);
      const [, head, tail = ''] = rules.stored.exec(text) ?? [];
      if (head === undefined) return first.fromValue(text);
      return first.fromValue(head) + joiner + second.fromValue(tail);
    },
    edit: createPairEdit(rules, (text) => {
      const reading = read(text);
      const { sides, loss } = reading;
      const written = check(reading) ? format(reading) : fixup(reading);
      return { ...atEnd(written), ...(loss && { refused: loss }), isPair: !!sides[1] };
    }),
  });
}
