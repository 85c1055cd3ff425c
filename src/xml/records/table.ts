import { isBlank } from '../characters.js';
import { ErrorCode } from '../constants.js';
import { XmlError } from '../error.js';
import type { Field } from './field.js';
import { hasText, wholeText, type XmlNode } from './tree.js';

export type Column = [name: string, values: (string | null)[]];

/** The rows from `start` up to, but without, `end`. */
export interface Rows {
  start: number;
  end: number;
}

/** Writes values into the lists of fields, and keeps a small file from making a huge table. */
export class Table {
  readonly #first: XmlNode;
  readonly #rowCount: number;
  /** Cells, and characters of column names, that may still be made. */
  #room: number;

  constructor(first: XmlNode, rowCount: number, room: number) {
    this.#first = first;
    this.#rowCount = rowCount;
    this.#room = room;
  }

  /** Writes an element with all that it holds. */
  write(field: Field, node: XmlNode, rows: Rows): void {
    if (node.children.length) {
      // Text with markup in it is kept whole, besides the columns of that markup.
      if (node.place.isMixed) this.set(field, wholeText(node), rows);
    } else {
      this.set(field, node.isNil && !hasText(node) ? null : node.text, rows);
    }
    for (const attribute of node.attributes) {
      this.set(field.forAttribute(attribute), attribute.value, rows);
    }
    for (const child of node.children) this.write(field.forChild(child), child, rows);
  }

  set(field: Field, value: string | null, { start, end }: Rows): void {
    if (!field.values) {
      this.#spend(this.#rowCount);
      field.values = new Array<string | null>(this.#rowCount).fill(null);
    }
    for (let row = start; row < end; row++) field.values[row] = value;
    field.hasText ||= value !== null && !isBlank(value);
  }

  /** Adds the columns of all that lies below `parent`, with `prefix` in front of their names. */
  addColumns(columns: Column[], parent: Field, prefix: string): void {
    for (const [field, step] of parent.nameChildren(prefix !== '')) {
      const name = prefix + step;
      this.#spend(name.length);
      const values = ownValues(field);
      if (values) columns.push([name, values]);
      this.addColumns(columns, field, `${name}/`);
    }
  }

  #spend(amount: number): void {
    this.#room -= amount;
    if (this.#room >= 0) return;
    throw new XmlError(
      'These records differ too much for one table: its expansion is over the limit. Choose ' +
        'another element with the option row, or raise maxExpansion.',
      ErrorCode.CustomError,
      this.#first,
    );
  }
}

/** An element that only ever holds attributes or other elements is no column itself. */
export function ownValues({ values, hasText, children }: Field): Field['values'] {
  return hasText || !children.length ? values : undefined;
}
