import type { Field } from './field.js';
import { isHeader, namesListOf } from './roles.js';
import { SkippedParts, type XmlSkipped } from './skipped.js';
import type { Rows, Table } from './table.js';
import { groupByName, hasText, isEmpty, type XmlNode } from './tree.js';

/**
 * Repeats the values around the records on the rows that they enclose, as an invoice's number on its
 * lines. Returns what it leaves out: the header, the attributes of mere wrappers, and, if the caller has
 * chosen the records, other lists.
 */
export function writeSurroundings(
  table: Table,
  top: Field,
  records: XmlNode[],
  skipsLists: boolean,
): XmlSkipped[] {
  const rowsOf = findEnclosedRows(records);
  const isRecord = new Set(records);
  const skipped = new SkippedParts();

  // Outer elements come first, so each finds the field of its parent.
  const fields = new Map<XmlNode | undefined, Field>([[undefined, top]]);
  for (const [node, rows] of rowsOf) {
    const field = (fields.get(node.parent) ?? top).forAny(node);
    fields.set(node, field);
    const others = node.children.filter((child) => !isRecord.has(child) && !rowsOf.has(child));
    const groups = groupByName(others);
    const enclosesAll = rows.end - rows.start === records.length;

    let hasValues = hasText(node);
    if (hasValues) table.set(field, node.text, rows);
    for (const child of others) {
      const isList = (groups.get(child.name)?.length ?? 0) > 1;
      if ((enclosesAll && isHeader(child)) || (skipsLists && (isList || holdsList(child)))) {
        skipped.addElement(child);
      } else if (!isEmpty(child)) {
        table.write(field.forChild(child), child, rows);
        hasValues = true;
      }
    }

    const isWrapper =
      namesListOf(node.name, records[rows.start]?.name ?? '') || others.some(isHeader);
    if (hasValues || !enclosesAll || !isWrapper) table.writeAttributes(field, node, rows);
    else skipped.addAttributes(node);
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

function holdsList({ children }: XmlNode): boolean {
  return groupByName(children).size < children.length || children.some(holdsList);
}
