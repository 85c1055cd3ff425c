import { createCell, type Cell } from './cells.js';
import { isLetterOrDigit, toPlain, type Character } from '../characters.js';
import { isFiller, isSlot, type Program } from '../compile/program.js';
import { fit } from '../compile/slots.js';
import type { Token } from '../types.js';

export const NOWHERE = -1;

/** Builds formatted text from left to right, writing the fillers that it passes. */
export class Writer {
  readonly cells: Cell[] = [];
  readonly program: Program;
  /** The token of the last cell, and how many cells it holds. */
  at = 0;
  #held = 0;
  readonly #answers = new Map<string, number>();

  constructor(program: Program, cells: readonly Cell[] = []) {
    this.program = program;
    for (const cell of cells) this.write(cell);
  }

  held(at: number): number {
    return at === this.at ? this.#held : 0;
  }

  /**
   * The first token with room that passes `test`, short of passing a mandatory slot. The answer is
   * kept under `question` until the next write, so a long run of junk costs one search.
   */
  seek(question: string, test: (token: Token, at: number) => unknown): number {
    const answer = this.#answers.get(question) ?? this.#search(test);
    this.#answers.set(question, answer);
    return answer;
  }

  #search(test: (token: Token, at: number) => unknown): number {
    const { tokens } = this.program;
    for (let at = this.at, token = tokens[at]; token; token = tokens[++at]) {
      if (this.held(at) < token.max && test(token, at)) return at;
      if (this.held(at) < token.min) break;
    }
    return NOWHERE;
  }

  findSlot(character: Character): number {
    const takesIt = (token: Token): unknown => isSlot(token) && fit(token, character);
    return this.program.classes.some(takesIt)
      ? this.seek(`slot ${character.char}`, takesIt)
      : NOWHERE;
  }

  /** Ignores case. A word of fillers (`ID`, `44`) is entered at its start only. */
  findFiller({ plain }: Character): number {
    const wanted = plain.toLowerCase();
    const isIt = (token: Token): boolean =>
      isFiller(token) && toPlain(token.char).toLowerCase() === wanted;
    if (!this.program.classes.some(isIt)) return NOWHERE;
    return this.seek(
      `filler ${wanted}`,
      (token, at) =>
        isIt(token) &&
        (this.held(at - 1) || !this.#isWordFiller(at) || !this.#isWordFiller(at - 1)),
    );
  }

  /** Whether a word of fillers has been begun, by its `+` too, and not finished. */
  isInFillerWord(): boolean {
    const last = this.cells.at(-1);
    return (
      !!last &&
      this.#isWordFiller(this.at + 1) &&
      (this.#isWordFiller(this.at) || (last.char === '+' && this.at < this.program.firstSlot))
    );
  }

  /** Writes `character` into token `at`, which must take it. */
  put(character: Character, at: number): void {
    const token = this.program.tokens[at];
    if (token) this.write(createCell(fit(token, character) || token.char, at, character.source));
  }

  write(cell: Cell): void {
    this.fillUpTo(cell.token, cell.source);
    this.#push(cell);
  }

  /** Writes the fillers before token `end`, but for those of optional parts passed whole. */
  fillUpTo(end: number, source: number): void {
    const { tokens, skips } = this.program;
    for (let at = this.at + (this.#held ? 1 : 0); at < end;) {
      const token = tokens[at];
      const skip = skips[at] ?? Infinity;
      if (skip > end && token?.kind === 'filler') this.#push(createCell(token.char, at, source));
      at = skip > end ? at + 1 : skip;
    }
  }

  /** Fills the number group being written with zeros. */
  padNumber(source: number): void {
    const { tokens, padsEnd } = this.program;
    const index = this.cells.length - (padsEnd ? 0 : this.#held);
    this.#answers.clear();
    for (; this.#held < (tokens[this.at]?.max ?? 0); this.#held++) {
      this.cells.splice(index, 0, createCell('0', this.at, source));
    }
  }

  #push(cell: Cell): void {
    this.#held = this.held(cell.token) + 1;
    this.at = cell.token;
    this.cells.push(cell);
    if (this.#answers.size) this.#answers.clear();
  }

  #isWordFiller(at: number): boolean {
    const token = this.program.tokens[at];
    return token?.kind === 'filler' && isLetterOrDigit(token.char);
  }
}
