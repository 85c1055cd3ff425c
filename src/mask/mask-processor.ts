import { compileMask } from './compile/compile.js';
import { createProgram } from './compile/program.js';
import { read } from './read/read.js';
import { textOf } from './read/reading.js';
import { mapPosition } from './read/render.js';
import type { PatternMask } from './types.js';

/** The `MaskProcessor` of BPS, as a thin layer over `compileMask`. */
export class MaskProcessor {
  #source = '';
  #compiled: PatternMask = compileMask('');

  constructor(mask = '') {
    this.setMask(mask);
  }

  get mask(): string {
    return this.#source;
  }

  set mask(mask: string) {
    this.setMask(mask);
  }

  get minLength(): number {
    return this.#compiled.minLength;
  }

  get maxLength(): number {
    return this.#compiled.maxLength;
  }

  /** A bad mask throws, and the old one stays in force. */
  setMask(mask: string): void {
    this.#compiled = compileMask(mask);
    this.#source = mask;
  }

  fixup(input: string): string {
    return this.#compiled.fixup(input);
  }

  isValid(input: string): boolean {
    return this.#compiled.isValid(input);
  }

  /** Removes invalid input, inserts fillers and moves `pos` along. `acceptable` judges the result. */
  validate(input: string, pos: number): { text: string; pos: number; acceptable: boolean } {
    const { format, isValid, tokens } = this.#compiled;
    const text = format(input);
    let before = input.slice(0, Math.max(0, pos));
    if (text !== input) {
      const reading = read(createProgram(tokens, false), input);
      before = textOf(reading)
        .slice(0, mapPosition(reading, before.normalize().length))
        .normalize();
    }
    return { text, pos: Math.min(before.length, text.length), acceptable: isValid(text) };
  }
}
