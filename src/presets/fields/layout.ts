import { isDigitCode } from '../../mask/characters.js';
import { describeSurplus, toRefusal } from '../../mask/issues.js';
import type { GuideWords } from '../../mask/wording.js';
import type { Reading } from '../define.js';
import { describeRest } from '../plain-text.js';
import { entryIssue } from '../texts.js';

/** One group of digits in a date, a time or an address. */
export interface Field {
  readonly width: number;
  /** The fewest digits that make it whole. */
  readonly least: number;
  /** The filler that stands before it. */
  readonly before: string;
  /** What the guide shows for each missing digit. */
  readonly hint: string;
  readonly unit?: keyof GuideWords;
  /** The greatest first digit of two: 1 for a month. */
  readonly top?: number;
}

export interface FieldsReading extends Reading {
  /** The digits of each field up to the last one begun; a field between them may be empty. */
  readonly groups: readonly string[];
}

export const join = (fields: readonly Field[], groups: readonly string[]): string =>
  groups.reduce((text, digits, at) => text + (fields[at]?.before ?? '') + digits, '');

/** The index in the joined text at which a field's digits start. */
export const startOf = (fields: readonly Field[], groups: readonly string[], at: number): number =>
  join(fields, [...groups.slice(0, at), '']).length;

/** The first field that lacks digits, or -1. */
export const findGap = (fields: readonly Field[], groups: readonly string[]): number =>
  fields.findIndex(({ least }, at) => (groups[at]?.length ?? 0) < least);

/** Whether every field has all the digits that it can hold. */
export function isFull(fields: readonly Field[], groups: readonly string[]): boolean {
  let at = 0;
  while (at < fields.length && groups[at]?.length === fields[at]?.width) at++;
  return at === fields.length && at === groups.length;
}

/** Gives a leading zero to each whole group before `end`. */
export function pad(
  fields: readonly Field[],
  groups: readonly string[],
  end: number,
): readonly string[] {
  if (isFull(fields, groups)) return groups;
  return groups.map((digits, at) => {
    const { least = 0, width = 0 } = fields[at] ?? {};
    return at < end && digits.length >= least ? digits.padStart(width, '0') : digits;
  });
}

/** Stands for the last `count` digits of a field. A word such as 年 can only stand for them all. */
function hintOf({ width, hint, unit }: Field, count: number, words?: GuideWords): string {
  const word = unit && words?.[unit];
  if (!word || !count) return hint.repeat(count);
  if (word.length >= count && word.length > 1) return word.slice(-count);
  return count === width ? word : '_'.repeat(count);
}

export function guide(
  fields: readonly Field[],
  groups: readonly string[],
  words?: GuideWords,
): string {
  const last = groups.length - 1;
  const open = fields.map((field, at) => {
    const { width, before } = field;
    if (at === last) return hintOf(field, width - (groups[at]?.length ?? 0), words);
    return at > last ? before + hintOf(field, width, words) : '';
  });
  return open.join('');
}

/** The runs of digits in `plain`, up to the first character that is no digit and no separator. */
export function splitRuns(text: string, plain: string, separator: RegExp): FieldsReading {
  const groups: string[] = [];
  let start = 0;
  for (let at = 0; at < plain.length; at++) {
    if (isDigitCode(plain.charCodeAt(at))) continue;
    const char = plain.charAt(at);
    const digits = plain.slice(start, at);
    // A separator may have a space on either side, and a space alone is one too.
    if (char === ' ' && separator.test(plain.charAt(at + 1))) at++;
    else if (char !== ' ' && !separator.test(char)) {
      return {
        groups: digits ? [...groups, digits] : groups,
        loss: describeRest(text, plain.slice(at)),
      };
    }
    if (plain[at + 1] === ' ') at++;
    groups.push(digits);
    start = at + 1;
  }
  if (plain) groups.push(plain.slice(start));
  return { groups, loss: undefined };
}

/** Deals runs of digits out to the fields. A run that fills several fields is split. */
export function deal(fields: readonly Field[], text: string, runs: FieldsReading): FieldsReading {
  if (isFull(fields, runs.groups)) return runs;

  const groups: string[] = [];
  for (const [at, run] of runs.groups.entries()) {
    const isLast = at === runs.groups.length - 1;
    const first = groups.length;
    let rest = run;
    for (const { width } of fields.slice(first)) {
      groups.push(rest.slice(0, width));
      rest = rest.slice(width);
      if (!rest) break;
    }
    if (rest) return { groups, loss: describeSurplus(rest, Math.max(0, text.lastIndexOf(rest))) };

    const endsShort = groups.at(-1)?.length !== fields[groups.length - 1]?.width;
    if (groups.length > first + 1 && endsShort && (!isLast || findGap(fields, groups) < 0)) {
      return { groups, loss: toRefusal(entryIssue('ambiguous', 0, 'entry.unsplit'), text) };
    }
  }
  return { groups: groups.some(Boolean) ? groups : [], loss: runs.loss };
}
