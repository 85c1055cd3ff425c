import { describeCharacter, END, EXCLAMATION, LESS_THAN, QUESTION, SLASH } from '../characters.js';
import { Token, type XmlTokenType } from '../constants.js';
import type { TextSource } from '../decoding/source.js';
import type { Limits } from '../limits.js';
import type { Position } from '../types.js';
import { Dtd } from './dtd.js';
import { type Element, Elements } from './elements.js';
import { Entities } from './entities.js';
import { NO_DECLARATION, readComment, readDeclaration, readInstruction } from './markup.js';
import { readEntityReference } from './references.js';
import { Scanner } from './scanner.js';
import { TextReader } from './text.js';

/**
 * The grammar of a document. `next` throws an `XmlError` at the first fault. Each field is only
 * current after the tokens that its comment names.
 */
export class Tokenizer {
  /** `StartDocument` */
  declaration = NO_DECLARATION;
  /** `DTD` */
  dtd: Dtd | undefined;
  /** `StartElement`, `EndElement` */
  element: Element | undefined;
  /** `Characters`, `Comment`, `DTD`, and the data of a `ProcessingInstruction` */
  text = '';
  /** `EntityReference`, and the target of a `ProcessingInstruction` */
  name = '';
  /** `Characters` */
  isCDATA = false;

  readonly #scanner: Scanner;
  readonly #entities: Entities;
  readonly #elements: Elements;
  readonly #texts: TextReader;
  #hasStarted = false;
  #unfinishedDtd: Dtd | undefined;

  constructor(source: TextSource, limits: Limits) {
    this.#scanner = new Scanner(source, limits);
    this.#entities = new Entities(this.#scanner);
    this.#elements = new Elements(this.#scanner, this.#entities);
    this.#texts = new TextReader(this.#scanner, this.#entities);
  }

  /** Just after the last token. */
  get position(): Position {
    return this.#scanner.position;
  }

  /** How many characters of the document have been read. */
  get offset(): number {
    return this.#scanner.offset;
  }

  next(): XmlTokenType {
    const parent = this.#elements.current;
    if (parent) return this.#readContent(parent);
    if (this.#unfinishedDtd) return this.#readDtd(this.#unfinishedDtd);
    return this.#hasStarted ? this.#readOutsideRoot() : this.#readStart();
  }

  #readStart(): XmlTokenType {
    this.#hasStarted = true;
    // The first window may hold nothing but the first `<`.
    this.#scanner.refill();
    this.#scanner.refill();
    this.declaration = readDeclaration(this.#scanner);
    this.#entities.isStandalone = this.declaration.isStandalone;
    return Token.StartDocument;
  }

  #readOutsideRoot(): XmlTokenType {
    const scanner: Scanner = this.#scanner;
    const isAfterRoot = this.element !== undefined;
    scanner.skipSpace();
    scanner.refill();

    if (scanner.peek() === END) {
      if (!isAfterRoot) scanner.failAtEnd('without a root element');
      scanner.checkInput();
      return Token.EndDocument;
    }
    if (scanner.peek() !== LESS_THAN) {
      const char = describeCharacter(scanner.text, scanner.at);
      scanner.fail(
        isAfterRoot
          ? `Extra content after the root element: found ${char}. Remove it.`
          : `Expected "<", but found ${char}. XML has no text before its root element.`,
      );
    }
    if (scanner.sees('<!DOCTYPE')) {
      if (isAfterRoot || this.dtd) {
        scanner.fail('A DOCTYPE may come once, before the root element.');
      }
      this.dtd = new Dtd(scanner, this.#entities);
      this.#elements.attributeLists = this.dtd.attributeLists;
      return this.#readDtd(this.dtd);
    }

    const second = scanner.peek(1);
    if (second === EXCLAMATION || second === QUESTION) return this.#readRemark('<!DOCTYPE');
    if (second === SLASH) scanner.fail('This end tag has no start tag.');
    if (isAfterRoot) {
      scanner.fail(
        'Extra content: a document has one root element. Put one around all the others.',
      );
    }
    this.element = this.#elements.readStartTag();
    return Token.StartElement;
  }

  #readDtd(dtd: Dtd): XmlTokenType {
    const text = dtd.readOn();
    this.#unfinishedDtd = text === undefined ? dtd : undefined;
    if (text === undefined) return this.#readRemark('a declaration');
    this.text = text;
    return Token.DTD;
  }

  #readContent(parent: Element): XmlTokenType {
    const scanner = this.#scanner;
    if (parent.isEmpty) {
      this.#elements.close(parent);
      return Token.EndElement;
    }

    if (scanner.peek() !== LESS_THAN) {
      this.text = this.#texts.read(parent);
      this.isCDATA = false;
      if (this.text) return Token.Characters;
      if (scanner.peek() !== LESS_THAN) {
        this.name = readEntityReference(scanner);
        return Token.EntityReference;
      }
    }

    scanner.refill();
    const second = scanner.peek(1);
    if (second === SLASH) {
      this.#elements.readEndTag(parent);
      this.element = parent;
      return Token.EndElement;
    }
    if (second !== EXCLAMATION && second !== QUESTION) {
      this.element = this.#elements.readStartTag();
      return Token.StartElement;
    }
    if (!scanner.skip('<![CDATA[')) return this.#readRemark('<![CDATA[');
    this.text = scanner.readUntil(']]>', 'a CDATA section');
    this.isCDATA = true;
    return Token.Characters;
  }

  /** Reads a comment or processing instruction. `other` is what else could start with `<!` here. */
  #readRemark(other: string): XmlTokenType {
    const scanner = this.#scanner;
    if (scanner.skip('<!--')) {
      this.text = readComment(scanner);
      return Token.Comment;
    }
    if (!scanner.skip('<?')) scanner.fail(`Here "<!" can only start a comment (<!--) or ${other}.`);
    ({ target: this.name, data: this.text } = readInstruction(scanner));
    return Token.ProcessingInstruction;
  }
}
