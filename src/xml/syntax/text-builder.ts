import type { Scanner } from './scanner.js';

const SHORT = 1024;
const BATCH = 1024;

/**
 * Joins text and references. `+=` is fastest, but costs 32 bytes of heap for each piece, so a long
 * text is joined in batches.
 */
export class TextBuilder {
  readonly #scanner: Scanner;
  #length = 0;
  #joined = '';
  #pieces: string[] | undefined;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  add(piece: string): void {
    this.#length += piece.length;
    this.#scanner.checkLength(this.#length);
    if (this.#length < SHORT) {
      this.#joined += piece;
    } else if ((this.#pieces ??= []).push(piece) === BATCH) {
      this.#joined = this.toString();
      this.#pieces = undefined;
    }
  }

  toString(): string {
    return this.#pieces ? this.#joined + this.#pieces.join('') : this.#joined;
  }
}
