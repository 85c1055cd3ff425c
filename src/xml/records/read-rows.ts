import type { HashList } from '../../rows/index.js';
import { SourceType, type XmlType } from '../constants.js';
import { openSource } from '../decoding/source.js';
import { type Limits, resolveLimits, type XmlLimits } from '../limits.js';
import { Tokenizer } from '../syntax/tokenizer.js';
import type { XmlSource } from '../types.js';
import { Field } from './field.js';
import { findRecords } from './find.js';
import { feedRecordName } from './formats.js';
import { watchEncoding } from './mislabel.js';
import { skipEverything, type XmlSkipped } from './skipped.js';
import { writeSurroundings } from './surroundings.js';
import { type Column, ownValues, Table } from './table.js';
import { readTree, type XmlNode } from './tree.js';

/** One list per column, all of one length. A value that a record lacks is `null`. */
export type XmlRows = HashList<Record<string, string | null>>;

export interface XmlRowsReport {
  /** The path of the first record, such as `/export/orders/order`, or `''` if there is none. */
  row: string;
  /** For each row, the line on which its record starts. */
  lines: number[];
  /** What lies outside the records and is in no column. */
  skipped: XmlSkipped[];
}

export interface XmlRowsOptions extends XmlLimits {
  /**
   * The element that makes a row: a name such as `order`, the end of a path such as `open/order`, or
   * a whole path such as `/export/open/order`. Prefixes may be left out.
   * @default the element that repeats, or the items of an RSS or Atom feed
   */
  row?: string | undefined;
  /**
   * What a string stands for. Pass `XmlReader.XmlString` for text from users, so that it can never
   * name a file.
   * @default XML if the string is blank or holds a `<`, and else a file name
   */
  type?: XmlType | undefined;
  /** Is told, before the rows are returned, where they came from and what was left out. */
  onReport?: ((report: XmlRowsReport) => void) | undefined;
}

/**
 * Reads a document of records into a hash of lists, for `HashListIterator` or `ResultGrid`.
 * Attributes and child elements become columns, and every value stays text.
 * @throws {XmlError} For bad XML, and where the rows or their text would be a guess.
 */
export function readXmlRows(source: XmlSource, options: XmlRowsOptions = {}): XmlRows {
  const { type = guessType(source), onReport } = options;
  const limits = resolveLimits(options);
  const { root, length } = readDocument(source, type, limits);
  const row = options.row ?? feedRecordName(root);
  const records = findRecords(root, row);
  const room = Math.max(limits.maxExpansion, limits.maxExpansionRatio * length);
  const { columns, skipped } = tabulate(root, records, room, row !== undefined);

  onReport?.({
    row: records[0]?.place.path ?? '',
    lines: records.map(({ line }) => line),
    skipped,
  });
  return Object.fromEntries(columns);
}

function guessType(source: XmlSource): XmlType {
  const isXml = typeof source === 'string' && (source.includes('<') || !source.trim());
  return isXml ? SourceType.XmlString : SourceType.XmlFile;
}

function readDocument(
  source: XmlSource,
  type: XmlType,
  limits: Limits,
): { root: XmlNode; length: number } {
  const input = watchEncoding(openSource(source, type));
  try {
    const tokenizer = new Tokenizer(input, limits);
    const root = readTree(tokenizer);
    input.check();
    return { root, length: tokenizer.offset };
  } finally {
    input.close();
  }
}

function tabulate(
  root: XmlNode,
  records: XmlNode[],
  room: number,
  isRowKnown: boolean,
): { columns: Column[]; skipped: XmlSkipped[] } {
  const [first] = records;
  if (!first) return { columns: [], skipped: skipEverything(root) };
  const table = new Table(first, records.length, room);
  const inside = new Field(first);
  const outside = new Field(first);
  records.forEach((record, row) => {
    table.write(inside, record, { start: row, end: row + 1 });
  });
  const skipped = writeSurroundings(table, outside, records, isRowKnown);

  const columns: Column[] = [];
  table.addColumns(columns, inside, '');
  const text = ownValues(inside);
  if (text) {
    columns.push([columns.some(([name]) => name === first.name) ? '#text' : first.name, text]);
  }
  table.addColumns(columns, outside, '/');

  // Wrappers such as <open> and <closed> say something about their records.
  if (records.some(({ place }) => place !== first.place)) {
    columns.push(['#path', records.map(({ place }) => place.path)]);
  }
  if (records.some(({ namespaceUri }) => namespaceUri !== first.namespaceUri)) {
    columns.push(['#namespace', records.map(({ namespaceUri }) => namespaceUri)]);
  }
  return { columns, skipped };
}
