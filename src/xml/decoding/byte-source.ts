import { ErrorCode } from '../constants.js';
import { InputFault } from '../error.js';
import { createDecoder } from './decoders.js';
import { detectEncoding } from './encoding.js';

/** The encoding is chosen from this many bytes, which is room for any sensible declaration. */
const HEAD_LENGTH = 4096;

/** Turns chunks of bytes into text. The text before bad bytes is given out before their fault. */
export class ByteSource {
  encoding: string | undefined;
  readonly #chunks: Iterator<Uint8Array, undefined>;
  readonly #texts = this.#decode();

  constructor(chunks: Iterator<Uint8Array, undefined>) {
    this.#chunks = chunks;
  }

  read(): string | undefined {
    return this.#texts.next().value;
  }

  close(): void {
    this.#chunks.return?.();
  }

  *#decode(): Generator<string, undefined> {
    const first = this.#readFirstChunks();
    const head = new Uint8Array(first.flatMap((chunk) => [...chunk.subarray(0, HEAD_LENGTH)]));
    const { name, description, markLength } = detectEncoding(head.subarray(0, HEAD_LENGTH));
    const decoder = createDecoder(name);
    this.encoding = name;

    let toSkip = markLength;
    for (let chunk; (chunk = first.shift() ?? this.#chunks.next().value);) {
      const { text, isValid } = decoder.decode(chunk.subarray(toSkip));
      toSkip = Math.max(0, toSkip - chunk.length);
      yield text;
      if (!isValid) {
        throw new InputFault(
          `These bytes are not valid in the file's encoding (${description}). Save the file as ` +
            'UTF-8, or declare its true encoding, such as encoding="windows-1252".',
        );
      }
    }
    if (!decoder.finish()) {
      throw new InputFault(
        `The document ends in the middle of a character of its encoding (${description}).`,
        ErrorCode.PrematureEndOfDocumentError,
      );
    }
  }

  #readFirstChunks(): Uint8Array[] {
    const chunks = [];
    for (let length = 0; length < HEAD_LENGTH;) {
      const chunk = this.#chunks.next().value;
      if (!chunk) break;
      // The producer may use its buffer again.
      chunks.push(chunk.slice());
      length += chunk.length;
    }
    return chunks;
  }
}
