import { isBlank } from '../characters.js';
import { ErrorCode, Token } from '../constants.js';
import { abridge, XmlError } from '../error.js';
import type { Element } from '../syntax/elements.js';
import type { Tokenizer } from '../syntax/tokenizer.js';
import type { Position, XmlAttribute } from '../types.js';

const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** Shared by all elements with one path, so that no path is built or compared for each record. */
export interface Place {
  /** Such as `/export/orders/order`, without prefixes. */
  path: string;
  /** Whether some element here has both text and markup. */
  isMixed: boolean;
  /** By namespace, then by name. */
  inner: Map<string, Map<string, Place>> | undefined;
}

/** An element, with the position of its start tag. */
export interface XmlNode extends Position {
  name: string;
  qualifiedName: string;
  namespaceUri: string;
  /** Without `xsi:nil` and schema locations, which are not data. */
  attributes: readonly XmlAttribute[];
  isNil: boolean;
  /** Its own text, without that of its children. */
  text: string;
  /** Where it stands in the `text` of its parent. */
  textOffset: number;
  place: Place;
  parent: XmlNode | undefined;
  children: XmlNode[];
}

const NO_ATTRIBUTES: readonly XmlAttribute[] = [];

/** Reads the whole document, since only the whole tells which elements are its records. */
export function readTree(tokenizer: Tokenizer): XmlNode {
  const top = createPlace('');
  let root: XmlNode | undefined;
  let current: XmlNode | undefined;
  for (;;) {
    const token = tokenizer.next();
    const { element } = tokenizer;
    if (token === Token.StartElement && element) {
      const { attributes } = element;
      for (const { unresolvedEntity } of attributes) {
        if (unresolvedEntity) throw unknownText(unresolvedEntity, tokenizer.position);
      }
      const node: XmlNode = {
        name: element.name,
        qualifiedName: element.qualifiedName,
        namespaceUri: element.namespaceUri,
        attributes: attributes.length ? attributes.filter(isData) : NO_ATTRIBUTES,
        isNil: attributes.some(saysNil),
        text: '',
        textOffset: current?.text.length ?? 0,
        line: element.line,
        column: element.column,
        place: placeIn(current?.place ?? top, element),
        parent: current,
        children: [],
      };
      current?.children.push(node);
      root ??= node;
      current = node;
    } else if (token === Token.Characters && current) {
      current.text += tokenizer.text;
    } else if (token === Token.EndElement && current) {
      if (current.children.length && hasText(current)) current.place.isMixed = true;
      current = current.parent;
    } else if (token === Token.EntityReference) {
      throw unknownText(tokenizer.name, tokenizer.position);
    } else if (token === Token.EndDocument && root) {
      return root;
    }
  }
}

const isData = ({ namespaceUri, name }: XmlAttribute): boolean =>
  namespaceUri !== XSI_NAMESPACE || name === 'type';

const saysNil = ({ namespaceUri, name, value }: XmlAttribute): boolean =>
  namespaceUri === XSI_NAMESPACE && name === 'nil' && /^\s*(true|1)\s*$/.test(value);

function unknownText(entity: string, position: Position): XmlError {
  return new XmlError(
    `The text of the entity &${abridge(entity)}; is not in this document, and external entities ` +
      'and DTDs are never loaded. Write the text itself, or declare the entity in the DOCTYPE.',
    ErrorCode.CustomError,
    position,
  );
}

export const hasText = (node: XmlNode): boolean => !isBlank(node.text);

export const isEmpty = (node: XmlNode): boolean =>
  !node.children.length && !node.attributes.length && !hasText(node);

/** The text of an element and all inside it, in order. */
export function wholeText({ text, children }: XmlNode): string {
  let whole = '';
  let at = 0;
  for (const child of children) {
    whole += text.slice(at, child.textOffset) + wholeText(child);
    at = child.textOffset;
  }
  return whole + text.slice(at);
}

function placeIn(outer: Place, { name, namespaceUri }: Element): Place {
  outer.inner ??= new Map();
  let byName = outer.inner.get(namespaceUri);
  if (!byName) outer.inner.set(namespaceUri, (byName = new Map<string, Place>()));
  let place = byName.get(name);
  if (!place) byName.set(name, (place = createPlace(`${outer.path}/${name}`)));
  return place;
}

const createPlace = (path: string): Place => ({ path, isMixed: false, inner: undefined });

/** Siblings with one name in one namespace. */
export type Namesakes = [XmlNode, ...XmlNode[]];

export function groupNamesakes(siblings: XmlNode[]): Namesakes[] {
  const groups = new Map<Place, Namesakes>();
  for (const node of siblings) {
    const group = groups.get(node.place);
    if (group) group.push(node);
    else groups.set(node.place, [node]);
  }
  return [...groups.values()];
}
