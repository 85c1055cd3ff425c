import type { XmlAttribute } from '../types.js';
import { hasText, type XmlNode } from './tree.js';

const HEADER_NAME = /^(header|head|meta|metadata|footer|trailer)$/i;
const FILE_ATTRIBUTE = /^(version|count|timestamp|(created|exported|generated)(_?(at|on|by))?)$/i;
/** A parent's name is looked at once for each kind of child, so a huge one must not be. */
const LONGEST_LIST_NAME = 200;
const SCHEMA_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

/** Whether an element outside the records describes the file, as a header or an inline schema does. */
export function isHeader({ name, namespaceUri }: XmlNode): boolean {
  return HEADER_NAME.test(name) || (name === 'schema' && namespaceUri === SCHEMA_NAMESPACE);
}

/** Whether a wrapper's attribute is about the file. Any other, such as a currency, is data. */
export function describesFile({ name }: XmlAttribute): boolean {
  return FILE_ATTRIBUTE.test(name);
}

/** Whether an element reads as one value: text, perhaps with attributes, or nothing at all. */
export function isValue(node: XmlNode): boolean {
  return hasText(node) || (!node.children.length && !node.attributes.length);
}

/** Whether `list` names a list of `item`: `orders`, `categories`, `OrderList`, `ArrayOfOrder`. */
export function namesListOf(list: string, item: string): boolean {
  if (list.length > LONGEST_LIST_NAME) return false;
  const simplify = (name: string): string => name.toLowerCase().replace(/[-_.]/g, '');
  const many = simplify(list);
  const one = simplify(item);
  return (
    ['s', 'es', 'list', 'set'].some((ending) => many === one + ending) ||
    ['arrayof', 'listof'].some((start) => many === start + one) ||
    many === one.replace(/y$/, 'ie') + 's'
  );
}

export function namesRecord(name: string): boolean {
  return /^(record|row)$/i.test(name);
}

/** Whether an element is a wrapper that says it is empty, as `<orders count="0"/>` does. */
export function countsNothing(node: XmlNode): boolean {
  const isZeroCount = node.attributes.some(({ name, value }) => name === 'count' && value === '0');
  return isZeroCount && node.name.endsWith('s') && !node.children.length && !hasText(node);
}
