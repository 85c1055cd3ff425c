import { isInvisible, toCharacters } from '../mask/characters.js';
import { describeMisfit } from '../mask/issues.js';
import type { Refusal } from '../mask/types.js';

/** Text in its ASCII spelling where it has one, without direction marks or spare spaces. */
export function toPlainText(text: string): string {
  let result = '';
  for (const { plain } of toCharacters(text)) if (!isInvisible(plain)) result += plain;
  // A tab or a line break stays: it parts two cells, which must not read as one value.
  return result.trim().replace(/ +/g, ' ');
}

/** Describes `lost`, the end of `toPlainText(text)` that cannot be read, by its first character. */
export function describeRest(text: string, lost: string): Refusal {
  const [first = ''] = lost;
  const found = toCharacters(text).find(({ plain }) => plain === first);
  return { ...describeMisfit(found?.char ?? first), index: found?.source ?? 0, text: lost };
}

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
