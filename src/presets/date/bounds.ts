import type { MaskIssue } from '../../mask/types.js';
import { findImpossible } from './calendar.js';
import { dateIssue } from './texts.js';

/** Raw values, which sort as their dates do. */
export interface Bounds {
  readonly min?: string | undefined;
  readonly max?: string | undefined;
}

/** `example` is a raw value of the mask. */
export function checkBounds(owner: string, { min, max }: Bounds, example: string): void {
  const shapeOf = (raw: string): string => raw.replace(/\d/g, '0');
  for (const [name, bound] of Object.entries<unknown>({ min, max })) {
    const isDate =
      typeof bound === 'string' &&
      shapeOf(bound) === shapeOf(example) &&
      !findImpossible(bound.split(/[T-]/)) &&
      !/T(2[4-9]|[3-9])|:[6-9]/.test(bound);
    if (bound !== undefined && !isDate) {
      throw new RangeError(
        `The ${name} of ${owner} is no date. Give a string such as "${example}".`,
      );
    }
  }
  if (min && max && min > max) {
    throw new RangeError(`The min of ${owner} is after its max. Swap them.`);
  }
}

/** `show` writes a raw value as the mask does. */
export function findOutside(
  { min, max }: Bounds,
  raw: string,
  show: (raw: string) => string,
): MaskIssue | undefined {
  if (min && raw < min) return dateIssue('out-of-range', 0, 'date.tooEarly', { min: show(min) });
  if (max && raw > max) return dateIssue('out-of-range', 0, 'date.tooLate', { max: show(max) });
  return undefined;
}
