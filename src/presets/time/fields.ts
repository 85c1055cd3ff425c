import type { MaskIssue } from '../../mask/types.js';
import { findGap, startOf, type Field } from '../fields/layout.js';
import { timeIssue } from './texts.js';

const HOUR: Field = { unit: 'hour', hint: 'H', before: '', width: 2, least: 1, top: 2 };
const MINUTE: Field = { unit: 'minute', hint: 'M', before: ':', width: 2, least: 1, top: 5 };
const SECOND: Field = { ...MINUTE, unit: 'second', hint: 'S' };

export const timeFields = (seconds: boolean, hour: Partial<Field> = {}): Field[] =>
  [{ ...HOUR, ...hour }, MINUTE, SECOND].slice(0, seconds ? 3 : 2);

/**
 * The groups of a text without seconds, or parts of one, that are zero and have no field. They stay
 * after odd separators, since 17:2,0 is a mistyped 17:20.
 */
export function dropIdleZeros(
  fields: readonly Field[],
  groups: readonly string[],
  text: string,
): readonly string[] {
  if (/\D\d\D+0|^\d+ \d/.test(text) && /[^\d:]/.test(text)) return groups;
  return groups.filter((digits, at) => at < fields.length || Number(digits));
}

/** Finds minutes or seconds over 59, and else the first part that is missing. */
export function checkParts(
  fields: readonly Field[],
  groups: readonly string[],
): MaskIssue | undefined {
  const over = groups.findIndex((digits, at) => at > 0 && Number(digits) > 59);
  if (over > 0) {
    const key = over === 1 ? 'time.noMinute' : 'time.noSecond';
    return timeIssue('out-of-range', startOf(fields, groups, over), key, {
      text: groups[over] ?? '',
    });
  }
  const gap = findGap(fields, groups);
  const key = (['time.missingHour', 'time.missingMinute', 'time.missingSecond'] as const)[gap];
  return key && timeIssue('incomplete', startOf(fields, groups, gap), key);
}
