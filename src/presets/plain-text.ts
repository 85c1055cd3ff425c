import { isAscii, toOutline, toPlainSpelling } from '../mask/characters.js';
import { describeMisfit } from '../mask/issues.js';
import type { Refusal } from '../mask/types.js';

/** Text in its ASCII spelling where it has one, without direction marks or spare spaces. */
export function toPlainText(text: string): string {
  const plain = isAscii(text) ? text : toPlainSpelling(text.normalize());
  // A tab or a line break stays: it parts two cells, which must not read as one value.
  return plain.includes('  ') ? plain.trim().replace(/ +/g, ' ') : plain.trim();
}

/** Describes `lost`, the end of `toPlainText(text)` that cannot be read, by its first character. */
export function describeRest(text: string, lost: string): Refusal {
  const [first = ''] = lost;
  const source = text.normalize();
  const index = toOutline(source).indexOf(first);
  const [char = first] = index < 0 ? '' : source.slice(index);
  return { ...describeMisfit(char), index: Math.max(0, index), text: lost };
}

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
