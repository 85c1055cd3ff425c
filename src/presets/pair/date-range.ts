import type { Mask } from '../../mask/types.js';
import { checkBounds } from '../date/bounds.js';
import { dateMask, type DateMaskOptions } from '../date/date.js';
import { dateIssue } from '../date/texts.js';
import { reuse } from '../define.js';
import { checkHasDay, pairMask } from './pair.js';

/** `min` and `max` hold for both dates. */
export type DateRangeMaskOptions = DateMaskOptions;

function createDateRangeMask({ format, locale, min, max }: DateRangeMaskOptions): Mask {
  checkHasDay('dateRangeMask', format);
  checkBounds('dateRangeMask', { min, max }, '2000-01-31');
  const date = dateMask({ format, locale, min, max });
  return pairMask({
    first: date,
    second: date,
    joiner: ' – ',
    link: /^ ?(?:--?|\.\.|[/~,至]|(?:to|until|bis|au|al?|até|から)(?= ?\d))? ?/i,
    rawJoiner: '/',
    stored: /^([\d_]{4}-[\d_]{2}-[\d_]{2}|)\/([\d_]{4}-[\d_]{2}-[\d_]{2})$/,
    unbegun: dateIssue('incomplete', Infinity, 'date.missingEnd'),
    check: (start, end) =>
      end < start ? dateIssue('out-of-range', 0, 'date.endBeforeStart') : undefined,
  });
}

/**
 * Two dates, of which the second is not before the first. `raw` is `2024-03-01/2024-03-05`.
 *
 * @throws RangeError for a format or a bound that it cannot use.
 */
export const dateRangeMask = (options: DateRangeMaskOptions = {}): Mask =>
  reuse('dateRangeMask', options, 'format locale min max', () => createDateRangeMask(options));
