import type { Mask } from '../../mask/types.js';
import { checkBounds, findOutside } from '../date/bounds.js';
import { dateMask, type DateMaskOptions } from '../date/date.js';
import { reuse } from '../define.js';
import { timeMask, type TimeMaskOptions } from '../time/time.js';
import { checkHasDay, pairMask } from './pair.js';

export interface DateTimeMaskOptions
  extends Pick<DateMaskOptions, 'format' | 'locale'>, Pick<TimeMaskOptions, 'seconds' | 'hour12'> {
  /** The first valid moment, as a raw value: `'2024-03-01T09:05'`. */
  readonly min?: string | undefined;
  /** The last valid moment, as a raw value. */
  readonly max?: string | undefined;
}

function createDateTimeMask({
  format,
  locale,
  seconds,
  hour12,
  min,
  max,
}: DateTimeMaskOptions): Mask {
  checkHasDay('dateTimeMask', format);
  checkBounds('dateTimeMask', { min, max }, `2024-03-01T09:05${seconds ? ':00' : ''}`);
  const mask: Mask = pairMask({
    first: dateMask({ format, locale }),
    second: timeMask({ seconds, hour12, locale }),
    joiner: ', ',
    link: /^(?:T(?=[\d_]|$)|[ ,،-]*(?:(?:at|um|à|às|a las|om|alle|kl\.?|klo) )?)/,
    rawJoiner: 'T',
    // Also as a database prints it.
    stored: /^([\d_]{4}-[\d_]{2}-[\d_]{2}|)[T ]([\d_]{2}:[\d_]{2}.*)$/,
    check: (date, time) =>
      findOutside({ min, max }, `${date}T${time}`, (raw) => mask.fixup(mask.fromValue(raw))),
  });
  return mask;
}

/**
 * A date with a time of day, and no time zone. `raw` is `2024-03-01T09:05`.
 *
 * @throws RangeError for a format or a bound that it cannot use.
 */
export const dateTimeMask = (options: DateTimeMaskOptions = {}): Mask =>
  reuse('dateTimeMask', options, 'format locale seconds hour12 min max', () =>
    createDateTimeMask(options),
  );
