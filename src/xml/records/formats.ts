import type { XmlNode } from './tree.js';

const ATOM_NAMESPACE = 'http://www.w3.org/2005/Atom';
const SPREADSHEET_NAMESPACE = 'urn:schemas-microsoft-com:office:spreadsheet';
const SPREADSHEET_WIDTH = 16_384;

/** The records of an RSS or Atom feed, whose links and categories may repeat when they do not. */
export function feedRecordName({ name, namespaceUri, children }: XmlNode): string | undefined {
  if (name === 'rss' && children.some((child) => child.name === 'channel')) return 'item';
  return name === 'feed' && namespaceUri === ATOM_NAMESPACE ? 'entry' : undefined;
}

/**
 * The position of an element among its namesakes, from 0, and that of the next one. Excel 2003 XML
 * leaves out empty and merged cells, so counting alone would move values to the wrong column.
 */
export function positionOf(node: XmlNode, counted: number): { index: number; next: number } {
  if (node.name !== 'Cell' || node.namespaceUri !== SPREADSHEET_NAMESPACE) {
    return { index: counted, next: counted + 1 };
  }
  const index = Math.max(counted, readColumns(node, 'Index') - 1);
  return { index, next: index + 1 + readColumns(node, 'MergeAcross') };
}

/** An attribute that counts columns, or 0 if it is missing or makes no sense. */
function readColumns({ attributes }: XmlNode, name: string): number {
  const count = Number(attributes.find((attribute) => attribute.name === name)?.value);
  return Number.isInteger(count) && count > 0 && count <= SPREADSHEET_WIDTH ? count : 0;
}
