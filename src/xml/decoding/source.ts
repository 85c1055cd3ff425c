import { SourceType, type XmlType } from '../constants.js';
import type { XmlSource } from '../types.js';
import { ByteSource } from './byte-source.js';
import { openFile } from './file.js';

/** Little text must be alive at each garbage collection, or V8 keeps enlarging its young heap. */
const CHUNK_SIZE = 2048;

export interface TextSource {
  /** The next piece of text, or `undefined` at the end. Throws an `InputFault` at bad bytes. */
  read(): string | undefined;
  close(): void;
  /** The encoding in use, in lower case. Text that came as a string has none. */
  readonly encoding?: string | undefined;
}

export function openSource(source: XmlSource, type: XmlType): TextSource {
  if (!Object.values(SourceType).includes(type)) {
    throw new TypeError(`The type must be XmlReader.XmlFile or XmlReader.XmlString, not ${type}.`);
  }
  if (typeof source !== 'string') return new ByteSource(toChunks(source));
  if (type === SourceType.XmlString) return openString(source);
  if (/^\s*</.test(source)) {
    throw new TypeError(
      'This string is XML, but was given as a file name. Pass XmlReader.XmlString with it.',
    );
  }
  return new ByteSource(openFile(source, CHUNK_SIZE));
}

function openString(text: string): TextSource {
  let at = text.startsWith('\uFEFF') ? 1 : 0;
  return {
    read: () => (at < text.length ? text.slice(at, (at += CHUNK_SIZE)) : undefined),
    close: () => (at = text.length),
  };
}

// Not `instanceof`, which fails for values from another frame or a test environment.
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function toChunks(source: unknown): Iterator<Uint8Array, undefined> {
  if (kindOf(source) === 'ArrayBuffer') return cutUp([new Uint8Array(source as ArrayBuffer)]);
  if (ArrayBuffer.isView(source)) return cutUp([source]);
  if (Symbol.iterator in Object(source)) return cutUp(source as Iterable<unknown>);
  throw new TypeError(
    `Cannot read XML from a value of type ${kindOf(source)}. Pass a string or bytes; ` +
      'for a File, Blob or Response, pass await source.arrayBuffer().',
  );
}

function* cutUp(chunks: Iterable<unknown>): Generator<Uint8Array, undefined> {
  for (const chunk of chunks) {
    if (!ArrayBuffer.isView(chunk)) {
      throw new TypeError(`A chunk of XML must be a Uint8Array, not of type ${kindOf(chunk)}.`);
    }
    const bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE);
  }
}
