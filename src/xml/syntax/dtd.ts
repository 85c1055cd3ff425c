import { END } from '../characters.js';
import type { XmlNotation } from '../types.js';
import { type AttributeList, collapseSpaces, createAttribute, readValue } from './attributes.js';
import { skipContentModel } from './content-model.js';
import type { Entities, Entity } from './entities.js';
import { type ExternalId, readEntityValue, readExternalId } from './literals.js';
import { readPlainName, readQualifiedName } from './names.js';
import type { Scanner } from './scanner.js';

const TOKENIZED_TYPE = /^(ID|IDREFS?|ENTITY|ENTITIES|NMTOKENS?)$/;

/** A document type declaration: reads it, and keeps what the rest of the document needs. */
export class Dtd {
  readonly name: string;
  readonly externalId: ExternalId | undefined;
  readonly notations: XmlNotation[] = [];
  /** By the element's name as written. */
  readonly attributeLists = new Map<string, AttributeList>();

  readonly #scanner: Scanner;
  readonly #entities: Entities;
  readonly #takeText: () => string;
  readonly #hasSubset: boolean;
  /**
   * A parameter entity that is not read might declare any name first. So the entities and
   * attributes declared after it do not count (section 5.1 of XML 1.0).
   */
  #isInDoubt = false;

  /** At `<!DOCTYPE`, reads up to the first declaration. */
  constructor(scanner: Scanner, entities: Entities) {
    this.#scanner = scanner;
    this.#entities = entities;
    this.#takeText = scanner.record();
    scanner.skip('<!DOCTYPE');
    scanner.expectSpace('<!DOCTYPE');
    this.name = readQualifiedName(scanner, 'the name of the root element').qualifiedName;
    scanner.skipSpace();
    this.externalId = readExternalId(scanner);
    scanner.skipSpace();
    this.#hasSubset = scanner.skip('[');
    entities.mayLackDeclarations = this.externalId !== undefined;
    entities.startDtd();
  }

  /**
   * Reads to the end and returns the whole text. Returns nothing when it stops before a comment or
   * processing instruction, which is a token of its own; call it again after that.
   */
  readOn(): string | undefined {
    const scanner = this.#scanner;
    while (this.#hasSubset) {
      scanner.skipSpace();
      scanner.refill();
      if (scanner.entityDepth && scanner.peek() === END) scanner.leave();
      else if (!scanner.entityDepth && scanner.skip(']')) break;
      else if (scanner.sees('<!--') || scanner.sees('<?')) return undefined;
      else if (scanner.skip('%')) this.#readParameterReference();
      else this.#readDeclaration();
    }
    scanner.skipSpace();
    scanner.expect('>', 'to end the DOCTYPE');
    this.#entities.endDtd();
    return this.#takeText();
  }

  #readParameterReference(): void {
    const name = readPlainName(this.#scanner, 'the name of a parameter entity');
    this.#scanner.expect(';', 'to end the reference');
    const isRead = this.#entities.enterParameter(name);
    if (!isRead && !this.#entities.isStandalone) this.#isInDoubt = true;
  }

  #readDeclaration(): void {
    const scanner = this.#scanner;
    if (this.#skipKeyword('<!ELEMENT')) this.#readElement();
    else if (this.#skipKeyword('<!ATTLIST')) this.#readAttributeList();
    else if (this.#skipKeyword('<!ENTITY')) this.#readEntity();
    else if (this.#skipKeyword('<!NOTATION')) this.#readNotation();
    else scanner.failExpecting('<!ELEMENT, <!ATTLIST, <!ENTITY, <!NOTATION or the end of the DTD');
    scanner.skipSpace();
    scanner.expect('>', 'to end the declaration');
  }

  #skipKeyword(keyword: string): boolean {
    const isThere = this.#scanner.skip(keyword);
    if (isThere) this.#scanner.expectSpace(`"${keyword}"`);
    return isThere;
  }

  #readElement(): void {
    readQualifiedName(this.#scanner, 'an element name');
    this.#scanner.expectSpace('the element name');
    skipContentModel(this.#scanner);
  }

  #readAttributeList(): void {
    const scanner = this.#scanner;
    const element = readQualifiedName(scanner, 'an element name').qualifiedName;
    const list: AttributeList = this.attributeLists.get(element) ?? {
      isTokenized: new Map(),
      defaults: [],
    };
    this.attributeLists.set(element, list);

    while (scanner.skipSpace() && !scanner.sees('>')) {
      const attribute = createAttribute(readQualifiedName(scanner, 'an attribute name'));
      scanner.expectSpace('the attribute name');
      const isTokenized = this.#readAttributeType();
      scanner.expectSpace('the attribute type');

      const hasDefault = !scanner.skip('#REQUIRED') && !scanner.skip('#IMPLIED');
      const expansionBefore = this.#entities.expansion;
      if (hasDefault) {
        this.#skipKeyword('#FIXED');
        readValue(scanner, this.#entities, attribute);
      }

      if (this.#isInDoubt || list.isTokenized.has(attribute.qualifiedName)) continue;
      list.isTokenized.set(attribute.qualifiedName, isTokenized);
      if (!hasDefault) continue;
      if (isTokenized) attribute.value = collapseSpaces(attribute.value);
      attribute.isDefault = true;
      const cost = attribute.qualifiedName.length + this.#entities.expansion - expansionBefore;
      list.defaults.push({ attribute, cost });
    }
  }

  /** Returns whether the type is other than `CDATA`. */
  #readAttributeType(): boolean {
    const scanner = this.#scanner;
    if (scanner.skip('CDATA')) return false;
    if (this.#skipKeyword('NOTATION')) {
      this.#readChoices(() => readPlainName(scanner, 'a notation name'));
    } else if (scanner.sees('(')) {
      this.#readChoices(() => scanner.readNameToken('a value'));
    } else if (!TOKENIZED_TYPE.test(scanner.readName('an attribute type'))) {
      scanner.fail('Expected an attribute type, such as CDATA, ID or NMTOKEN.');
    }
    return true;
  }

  #readChoices(readChoice: () => string): void {
    const scanner = this.#scanner;
    scanner.expect('(', 'to start the list');
    do {
      scanner.skipSpace();
      readChoice();
      scanner.skipSpace();
    } while (scanner.skip('|'));
    scanner.expect(')', 'to end the list');
  }

  #readEntity(): void {
    const scanner = this.#scanner;
    const isParameter = this.#skipKeyword('%');
    const name = readPlainName(scanner, 'an entity name');
    scanner.expectSpace('the entity name');

    let entity: Entity = { kind: 'external' };
    if (!readExternalId(scanner)) {
      entity = { kind: 'internal', text: readEntityValue(scanner) };
    } else if (scanner.skipSpace() && !isParameter && this.#skipKeyword('NDATA')) {
      readPlainName(scanner, 'a notation name');
      entity = { kind: 'unparsed' };
    }
    if (!this.#isInDoubt) this.#entities.declare(`${isParameter ? '%' : '&'}${name};`, entity);
  }

  #readNotation(): void {
    const scanner = this.#scanner;
    const name = readPlainName(scanner, 'a notation name');
    scanner.expectSpace('the notation name');
    const id = readExternalId(scanner, true) ?? scanner.failExpecting('SYSTEM or PUBLIC');
    this.notations.push({ name, ...id });
  }
}
