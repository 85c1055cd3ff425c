import { XmlReader, type XmlLimits, type XmlSource } from 'maskwright/xml';
import { toCanonical } from './canonical.js';

export const open = (source: XmlSource, limits?: XmlLimits) =>
  new XmlReader(source, XmlReader.XmlString, limits);

/** The reader at the `count`th token of a kind. */
export function readTo(source: XmlSource, kind: string, count = 1) {
  const reader = open(source);
  while (count > 0) {
    if (reader.atEnd) throw new Error(`No ${kind} came. ${reader.errorString}`);
    reader.readNext();
    if (reader.tokenString === kind) count--;
  }
  return reader;
}

export function readAll(source: XmlSource, limits?: XmlLimits) {
  const reader = open(source, limits);
  while (!reader.atEnd) reader.readNext();
  return reader;
}

/** What `describe` says about each token. */
export function mapTokens<T>(source: XmlSource, describe: (reader: XmlReader) => T) {
  const reader = open(source);
  const tokens = [];
  while (!reader.atEnd) {
    reader.readNext();
    tokens.push(describe(reader));
  }
  return tokens;
}

/** Each token as its kind and its name or text. */
export const tokensOf = (source: XmlSource) =>
  mapTokens(source, ({ tokenString, name, text, processingInstructionTarget }) =>
    `${tokenString} ${name}${text}${processingInstructionTarget}`.trimEnd(),
  );

/** The document in canonical form, or its error. */
export function canonical(source: XmlSource) {
  const reader = open(source);
  const output: string = toCanonical(reader);
  return reader.errorString || output;
}

export const utf8 = (text: string) => new TextEncoder().encode(text);
export const latin1 = (text: string) => Buffer.from(text, 'latin1');
export const utf16le = (text: string) => Buffer.from(text, 'utf16le');
export const utf16be = (text: string) => utf16le(text).swap16();

export const declare = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>`;

/** Cuts bytes into chunks, going round the sizes, and reuses one buffer as a file does. */
export function* inChunks(bytes: Uint8Array, sizes: number[]) {
  const buffer = new Uint8Array(Math.max(...sizes));
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const chunk = bytes.subarray(at, (at += sizes[turn % sizes.length] ?? 1));
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}
