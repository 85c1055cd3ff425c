import { abridge } from '../error.js';
import type { XmlAttribute } from '../types.js';
import type { Scanner } from './scanner.js';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** Up to this many attributes, comparing each pair is faster than a set. */
const FEW = 8;

const isDeclaration = ({ prefix, qualifiedName }: XmlAttribute): boolean =>
  prefix === 'xmlns' || qualifiedName === 'xmlns';

/** The prefixes in scope, and the constraints of Namespaces in XML 1.0. */
export class Namespaces {
  readonly #scanner: Scanner;
  readonly #uris = new Map([['xml', XML_NAMESPACE]]);
  #defaultUri = '';
  readonly #shadowed: { prefix: string; uri: string | undefined }[] = [];

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** A mark for `restore`. */
  get scope(): number {
    return this.#shadowed.length;
  }

  restore(scope: number): void {
    if (scope === this.scope) return;
    for (const { prefix, uri } of this.#shadowed.splice(scope).reverse()) {
      this.#assign(prefix, uri);
    }
  }

  resolve(prefix: string): string {
    if (!prefix) return this.#defaultUri;
    return (
      this.#uris.get(prefix) ??
      this.#scanner.fail(
        prefix === 'xmlns'
          ? 'An element cannot have the prefix "xmlns".'
          : `The namespace prefix "${abridge(prefix)}" is not declared. ` +
              `Add xmlns:${abridge(prefix)}="…" to this element or one around it.`,
      )
    );
  }

  /** Puts a tag's declarations in scope, and returns its other attributes with their namespaces. */
  bind(attributes: XmlAttribute[]): XmlAttribute[] {
    const { scope } = this;
    for (const attribute of attributes) {
      if (isDeclaration(attribute)) this.#declare(attribute);
    }
    for (const attribute of attributes) {
      if (attribute.prefix && !attribute.namespaceUri) {
        attribute.namespaceUri = this.resolve(attribute.prefix);
      }
    }
    const repeated = attributes.length > 1 && findRepeated(attributes);
    if (repeated) {
      this.#scanner.fail(
        `Duplicate attribute: the tag has "${abridge(repeated.qualifiedName)}" twice. Remove one.`,
      );
    }
    return scope === this.scope ? attributes : attributes.filter((each) => !isDeclaration(each));
  }

  #declare(attribute: XmlAttribute): void {
    const prefix = attribute.prefix && attribute.name;
    const uri = attribute.value;
    if (prefix === 'xmlns' || uri === XMLNS_NAMESPACE) {
      this.#scanner.fail('The prefix "xmlns" and its namespace are reserved, and never declared.');
    }
    if ((prefix === 'xml') !== (uri === XML_NAMESPACE)) {
      this.#scanner.fail(`The prefix "xml" and the namespace ${XML_NAMESPACE} only go together.`);
    }
    if (prefix && !uri) {
      this.#scanner.fail(`The namespace of the prefix "${abridge(prefix)}" cannot be empty.`);
    }
    attribute.namespaceUri = XMLNS_NAMESPACE;
    this.#shadowed.push({ prefix, uri: prefix ? this.#uris.get(prefix) : this.#defaultUri });
    this.#assign(prefix, uri);
  }

  #assign(prefix: string, uri: string | undefined): void {
    if (!prefix) this.#defaultUri = uri ?? '';
    else if (uri === undefined) this.#uris.delete(prefix);
    else this.#uris.set(prefix, uri);
  }
}

/** The first attribute that has the name and namespace of an earlier one. */
function findRepeated(attributes: XmlAttribute[]): XmlAttribute | undefined {
  if (attributes.length <= FEW) {
    return attributes.find(({ name, namespaceUri }, index) => {
      for (let earlier = 0; earlier < index; earlier++) {
        const other = attributes[earlier];
        if (other?.name === name && other.namespaceUri === namespaceUri) return true;
      }
      return false;
    });
  }
  const namesByUri = new Map<string, Set<string>>();
  return attributes.find(({ name, namespaceUri }) => {
    const names = namesByUri.get(namespaceUri) ?? new Set();
    if (names.has(name)) return true;
    namesByUri.set(namespaceUri, names.add(name));
    return false;
  });
}
