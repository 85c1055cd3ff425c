import { decodeBase64, NOT_BASE64 } from './base64.js';
import { isBlank } from './characters.js';
import {
  ErrorCode,
  SourceType,
  Token,
  type XmlErrorCode,
  type XmlTokenType,
  type XmlType,
} from './constants.js';
import { abridge, XmlError } from './error.js';
import { openSource, type TextSource } from './decoding/source.js';
import { resolveLimits, type XmlLimits } from './limits.js';
import type { Dtd } from './syntax/dtd.js';
import type { Element } from './syntax/elements.js';
import { Tokenizer } from './syntax/tokenizer.js';
import type { XmlAttribute, XmlNotation, XmlSource } from './types.js';

const TOKEN_NAMES = Object.keys(Token);

type Failure = Pick<XmlError, 'code' | 'message' | 'lineNumber' | 'columnNumber'>;

/**
 * A pull parser for XML 1.0 with namespaces. It does not validate, and never loads an external
 * entity or DTD. A property that does not apply to the current token is empty or false.
 */
export class XmlReader {
  /** Nothing has been read yet. */
  static readonly NoToken = Token.NoToken;
  /** An error has stopped the reading: see `error` and `errorString`. */
  static readonly Invalid = Token.Invalid;
  /** The first token, with or without an XML declaration. */
  static readonly StartDocument = Token.StartDocument;
  /** The last token of a well-formed document. */
  static readonly EndDocument = Token.EndDocument;
  /** A start tag. `<a/>` gives this and then `EndElement`. */
  static readonly StartElement = Token.StartElement;
  /** An end tag. */
  static readonly EndElement = Token.EndElement;
  /** Text with its references resolved, or one CDATA section. */
  static readonly Characters = Token.Characters;
  /** A comment, in `text`. */
  static readonly Comment = Token.Comment;
  /** The document type declaration, after the comments and processing instructions inside it. */
  static readonly DTD = Token.DTD;
  /** A reference to an entity whose text is not in the document. */
  static readonly EntityReference = Token.EntityReference;
  /** A processing instruction. */
  static readonly ProcessingInstruction = Token.ProcessingInstruction;

  /** No error has occurred. */
  static readonly NoError = ErrorCode.NoError;
  /** `readElementText` or `readElementBytes` met a child element. */
  static readonly UnexpectedElementError = ErrorCode.UnexpectedElementError;
  /** From `raiseError`, text that is not Base64, or reading after `close`. */
  static readonly CustomError = ErrorCode.CustomError;
  /** The document breaks a rule of XML, or a limit. */
  static readonly NotWellFormedError = ErrorCode.NotWellFormedError;
  /** The input ends before the document does. */
  static readonly PrematureEndOfDocumentError = ErrorCode.PrematureEndOfDocumentError;

  /** The string is the name of a file. Node only. */
  static readonly XmlFile = SourceType.XmlFile;
  /** The string is the XML itself. */
  static readonly XmlString = SourceType.XmlString;

  readonly #source: TextSource;
  readonly #tokenizer: Tokenizer;
  #token: XmlTokenType = Token.NoToken;
  #isClosed = false;
  #failure: Failure | undefined;

  /**
   * Throws if a file cannot be opened. Bad XML never throws.
   * @param type What a string stands for. The default is `XmlReader.XmlFile`.
   */
  constructor(source: XmlSource, type?: XmlType, limits?: XmlLimits);
  constructor(source: XmlSource, limits: XmlLimits);
  constructor(source: XmlSource, second: XmlType | XmlLimits = {}, third: XmlLimits = {}) {
    const hasType = typeof second !== 'object';
    const limits = resolveLimits(hasType ? third : { ...second, ...third });
    this.#source = openSource(source, hasType ? second : SourceType.XmlFile);
    this.#tokenizer = new Tokenizer(this.#source, limits);
  }

  /** Reads the next token. After an error it stays `Invalid`, and at the end `EndDocument`. */
  readNext(): XmlTokenType {
    if (this.#isClosed) {
      if (this.#token !== Token.EndDocument) this.raiseError('The reader has been closed.');
      return this.#token;
    }
    try {
      this.#token = this.#tokenizer.next();
      if (this.#token === Token.EndDocument) this.close();
    } catch (error) {
      if (error instanceof XmlError) {
        this.#stop(error);
      } else {
        this.raiseError(`The input could not be read: ${String(error)}`);
        throw error;
      }
    }
    return this.#token;
  }

  /**
   * At a `StartElement`, reads to its `EndElement` and returns the text between; elsewhere `''`.
   * An unresolved entity stays as `&name;`. A child element raises `UnexpectedElementError`.
   */
  readElementText(): string {
    if (this.#token !== Token.StartElement) return '';
    const parent = this.qualifiedName;
    let text = '';
    for (;;) {
      const token = this.readNext();
      if (token === Token.EndElement || token === Token.Invalid) return text;
      if (token === Token.Characters) text += this.text;
      if (token === Token.EntityReference) text += `&${this.name};`;
      if (token === Token.StartElement) {
        const problem = `Expected only text in <${abridge(parent)}>, but found <${abridge(this.qualifiedName)}>.`;
        this.#stop(this.#errorHere(problem, ErrorCode.UnexpectedElementError));
      }
    }
  }

  /** `readElementText`, decoded from Base64. Other text raises `CustomError` and gives no bytes. */
  readElementBytes(): Uint8Array<ArrayBuffer> {
    const bytes = decodeBase64(this.readElementText());
    if (!bytes) this.#stop(this.#errorHere(NOT_BASE64, ErrorCode.CustomError));
    return bytes ?? new Uint8Array();
  }

  /** Stops the reading with a `CustomError` and this `errorString`. An earlier error stays. */
  raiseError(message = ''): void {
    const { lineNumber, columnNumber } = this;
    message ||= this.#errorHere('Invalid document.', ErrorCode.CustomError).message;
    this.#stop({ code: ErrorCode.CustomError, message, lineNumber, columnNumber });
  }

  /** Frees the file. The end of the document and an error do so too. */
  close(): void {
    this.#isClosed = true;
    this.#source.close();
  }

  /** The kind of the current token. */
  get tokenType(): XmlTokenType {
    return this.#token;
  }

  /** The name of that kind, such as `'StartElement'`. */
  get tokenString(): string {
    return TOKEN_NAMES[this.#token] ?? '';
  }

  /** Whether reading is over: at `EndDocument`, after an error, or after `close`. */
  get atEnd(): boolean {
    return this.#isClosed;
  }

  /** Whether an error has stopped the reading. */
  get hasError(): boolean {
    return this.#failure !== undefined;
  }

  /** The code of the error, or `NoError`. */
  get error(): XmlErrorCode {
    return this.#failure?.code ?? ErrorCode.NoError;
  }

  /** What is wrong and where, or the message given to `raiseError`. */
  get errorString(): string {
    return this.#failure?.message ?? '';
  }

  /** The line just after the token, or of the error, from 1. */
  get lineNumber(): number {
    return this.#failure?.lineNumber ?? this.#tokenizer.position.line;
  }

  /** The column just after the token, or of the error, from 0, in UTF-16 code units. */
  get columnNumber(): number {
    return this.#failure?.columnNumber ?? this.#tokenizer.position.column;
  }

  /** The name of an element without its prefix, or of an `EntityReference`. */
  get name(): string {
    return this.#token === Token.EntityReference
      ? this.#tokenizer.name
      : (this.#element()?.name ?? '');
  }

  /** The namespace prefix of an element. */
  get prefix(): string {
    return this.#element()?.prefix ?? '';
  }

  /** The name of an element as written, with its prefix. */
  get qualifiedName(): string {
    return this.#element()?.qualifiedName ?? '';
  }

  /** The namespace of an element. */
  get namespaceUri(): string {
    return this.#element()?.namespaceUri ?? '';
  }

  /** The attributes of a `StartElement`, with defaults last. `xmlns` declarations are not among them. */
  get attributes(): readonly XmlAttribute[] {
    return this.#token === Token.StartElement ? (this.#tokenizer.element?.attributes ?? []) : [];
  }

  /** The values of `attributes`, by qualified name. */
  get attributeValues(): Record<string, string> {
    return Object.fromEntries(this.attributes.map((each) => [each.qualifiedName, each.value]));
  }

  /** The text of `Characters`, a `Comment` or the `DTD`. That of an `EntityReference` is unknown: `''`. */
  get text(): string {
    const token = this.#token;
    const hasText = token === Token.Characters || token === Token.Comment || token === Token.DTD;
    return hasText ? this.#tokenizer.text : '';
  }

  /** The text of `Characters`, decoded from Base64. Throws an `XmlError` for other text. */
  get bytes(): Uint8Array<ArrayBuffer> {
    const bytes = decodeBase64(this.#token === Token.Characters ? this.text : '');
    if (!bytes) throw this.#errorHere(NOT_BASE64, ErrorCode.CustomError);
    return bytes;
  }

  /** Whether the `Characters` are a CDATA section. */
  get isCDATA(): boolean {
    return this.#token === Token.Characters && this.#tokenizer.isCDATA;
  }

  /** Whether the `Characters` hold nothing but spaces, tabs and line ends. */
  get isWhitespace(): boolean {
    return this.#token === Token.Characters && isBlank(this.#tokenizer.text);
  }

  /** At `StartDocument`, the version in the XML declaration. */
  get documentVersion(): string {
    return this.#token === Token.StartDocument ? this.#tokenizer.declaration.version : '';
  }

  /** At `StartDocument`, the encoding as the XML declaration spells it. */
  get documentEncoding(): string {
    return this.#token === Token.StartDocument ? this.#tokenizer.declaration.encoding : '';
  }

  /** The name that the `DTD` gives the root element. */
  get dtdName(): string {
    return this.#dtd()?.name ?? '';
  }

  /** The public identifier of the `DTD`. */
  get dtdPublicId(): string {
    return this.#dtd()?.externalId?.publicId ?? '';
  }

  /** The system identifier of the `DTD`. It is never loaded. */
  get dtdSystemId(): string {
    return this.#dtd()?.externalId?.systemId ?? '';
  }

  /** The notations that the `DTD` declares. */
  get notationDeclarations(): readonly XmlNotation[] {
    return this.#dtd()?.notations ?? [];
  }

  /** The target of a `ProcessingInstruction`. */
  get processingInstructionTarget(): string {
    return this.#token === Token.ProcessingInstruction ? this.#tokenizer.name : '';
  }

  /** What follows the target of a `ProcessingInstruction`. */
  get processingInstructionData(): string {
    return this.#token === Token.ProcessingInstruction ? this.#tokenizer.text : '';
  }

  #element(): Element | undefined {
    const isTag = this.#token === Token.StartElement || this.#token === Token.EndElement;
    return isTag ? this.#tokenizer.element : undefined;
  }

  #dtd(): Dtd | undefined {
    return this.#token === Token.DTD ? this.#tokenizer.dtd : undefined;
  }

  #errorHere(problem: string, code: XmlErrorCode): XmlError {
    return new XmlError(problem, code, this.#tokenizer.position);
  }

  #stop(failure: Failure): void {
    this.#failure ??= failure;
    this.#token = Token.Invalid;
    this.close();
  }
}
