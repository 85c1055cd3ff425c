import type { Field } from './field.js';
import { describesFile, isHeader, isValue, namesListOf } from './roles.js';
import { SkippedParts, type XmlSkipped } from './skipped.js';
import type { Rows, Table } from './table.js';
import { groupNamesakes, hasText, isEmpty, type Place, type XmlNode } from './tree.js';

/** A few plain values of one name, such as the lines of an address, are no list of their own. */
const FEW_VALUES = 10;

/**
 * Repeats the values around the records on the rows that they enclose, as an invoice's number on its
 * lines. Returns what it leaves out: what describes the file, invoices without lines, and, if
 * `skipsLists`, other lists.
 */
export function writeSurroundings(
  table: Table,
  top: Field,
  records: XmlNode[],
  skipsLists: boolean,
): XmlSkipped[] {
  const rowsOf = findEnclosedRows(records);
  const isRecord = new Set(records);
  const othersIn = ({ children }: XmlNode): XmlNode[] =>
    children.filter((child) => !isRecord.has(child) && !rowsOf.has(child));

  // Decided for a path as a whole: a column with some of its values left out would look complete.
  const enclosing = [...rowsOf.keys()];
  const lists = skipsLists ? enclosing.flatMap((node) => findListPlaces(othersIn(node))) : [];
  const leftOut = new Set([...enclosing.map(({ place }) => place), ...lists]);
  const skipped = new SkippedParts();

  // Outer elements come first, so each finds the field of its parent.
  const fields = new Map<XmlNode | undefined, Field>();
  for (const [node, rows] of rowsOf) {
    const field = (fields.get(node.parent) ?? top).forAny(node);
    fields.set(node, field);
    const others = othersIn(node);
    const enclosesAll = rows.end - rows.start === records.length;

    let hasValues = hasText(node);
    if (hasValues) table.set(field, node.text, rows);
    for (const child of others) {
      if (leftOut.has(child.place) || (enclosesAll && isHeader(child))) {
        skipped.addElement(child);
      } else if (!enclosesAll || !isEmpty(child)) {
        table.write(field.forChild(child), child, rows);
        hasValues = true;
      }
    }

    const isWrapper =
      enclosesAll &&
      !hasValues &&
      (namesListOf(node.name, records[0]?.name ?? '') || others.some(isHeader));
    for (const attribute of node.attributes) {
      if (isWrapper && describesFile(attribute)) skipped.addAttribute(node, attribute);
      else table.set(field.forAttribute(attribute), attribute.value, rows);
    }
  }
  return skipped.list;
}

/** For each element that holds records, their rows. In document order. */
function findEnclosedRows(records: XmlNode[]): Map<XmlNode, Rows> {
  const rowsOf = new Map<XmlNode, Rows>();
  const extend = (node: XmlNode | undefined, row: number): void => {
    if (!node) return;
    extend(node.parent, row);
    const rows = rowsOf.get(node);
    if (rows) rows.end = row + 1;
    else rowsOf.set(node, { start: row, end: row + 1 });
  };
  records.forEach(({ parent }, row) => {
    extend(parent, row);
  });
  return rowsOf;
}

/** The places of those siblings that form a list, or hold one. */
function findListPlaces(siblings: XmlNode[]): Place[] {
  const isList = (group: XmlNode[]): boolean =>
    group.length > (group.every(isValue) ? FEW_VALUES : 1) ||
    group.some((node) => !isValue(node) && findListPlaces(node.children).length > 0);
  return groupNamesakes(siblings)
    .filter(isList)
    .map(([{ place }]) => place);
}
