import type { Scanner } from './scanner.js';

const BATCH = 1024;

/** Joins text and references. With `+=` alone, each short piece would cost 32 bytes of heap. */
export class TextBuilder {
  length = 0;
  readonly #scanner: Scanner;
  #joined = '';
  #pieces: string[] = [];

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  add(piece: string): void {
    this.length += piece.length;
    this.#scanner.checkLength(this.length);
    if (this.#pieces.push(piece) === BATCH) {
      this.#joined = this.toString();
      this.#pieces = [];
    }
  }

  toString(): string {
    return this.#joined + this.#pieces.join('');
  }
}
