import type { XmlAttribute } from '../types.js';
import { hasText, isEmpty, type Place, type XmlNode } from './tree.js';

/** A part of the document that is in no row. */
export interface XmlSkipped {
  /** Such as `/export/header` or `/export/@version`. */
  path: string;
  /** The line of the first one. */
  line: number;
  /** How many there are with this path. */
  count: number;
}

export class SkippedParts {
  readonly list: XmlSkipped[] = [];
  readonly #byPlace = new Map<Place, XmlSkipped>();

  addElement({ place, line }: XmlNode): void {
    let entry = this.#byPlace.get(place);
    if (!entry) this.list.push((entry = { path: place.path, line, count: 0 }));
    this.#byPlace.set(place, entry);
    entry.count++;
  }

  addAttribute({ place, line }: XmlNode, { name }: XmlAttribute): void {
    this.list.push({ path: `${place.path}/@${name}`, line, count: 1 });
  }
}

/** With no records at all, whatever the root holds is left out. */
export function skipEverything(root: XmlNode): XmlSkipped[] {
  const skipped = new SkippedParts();
  for (const attribute of root.attributes) skipped.addAttribute(root, attribute);
  for (const node of hasText(root) ? [root] : root.children) {
    if (!isEmpty(node)) skipped.addElement(node);
  }
  return skipped.list;
}
