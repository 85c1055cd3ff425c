import { findGap, isFull, join, pad } from '../fields/layout.js';
import type { DateOrder } from './order.js';
import { fromIsoOrder, toIsoOrder } from './read.js';

/** The raw value of an unfinished date, such as `20__-01-31`. */
export const isUnfinishedRaw = (text: string): boolean =>
  text.includes('_') && /^[\d_]{4}(-[\d_]{2}){1,2}$/.test(text);

export function toRaw(order: DateOrder, groups: readonly string[]): string {
  const { fields } = order;
  if (isFull(fields, groups)) {
    return toIsoOrder(order, groups).reduce((raw, part) => `${raw}-${part}`);
  }
  const isWhole = findGap(fields, groups) < 0;
  const parts = toIsoOrder(order, pad(fields, groups, isWhole ? Infinity : groups.length - 1));
  return groups.length ? parts.map((part, at) => part.padEnd(at ? 2 : 4, '_')).join('-') : '';
}

export function fromRaw(order: DateOrder, raw: string): string {
  const groups = fromIsoOrder(order, raw.replaceAll('_', '').split('-'));
  return join(order.fields, groups.slice(0, groups.findLastIndex(Boolean) + 1));
}
