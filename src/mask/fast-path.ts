import { isLetterOrDigit } from './characters.js';
import { describeShortfall } from './issues.js';
import { isFiller, someSlotTakes, type Program } from './compile/program.js';
import { findCountryCodeEnd } from './read/signs.js';
import { fit } from './compile/slots.js';
import type { EditAction, EditState, ParseResult } from './types.js';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const PLUS = 43;

/** A slot of the template: where it stands, and the code it writes for each ASCII code, or 0. */
interface Place {
  readonly index: number;
  readonly codes: Uint8Array;
  readonly letter: string;
}

/**
 * Shortcuts for ASCII text in a mask whose reading is never in doubt: every slot is mandatory and
 * takes letters or digits only, and every filler is punctuation. Each method gives what the general
 * reading would, or `undefined` to leave the case to it.
 */
export class FastPath {
  readonly #program: Program;
  /** For each ASCII code, whether some slot takes it. */
  readonly #isData: Uint8Array;
  /** The codes of a full text. `format` writes the slots over, call after call. */
  readonly #template: number[] = [];
  readonly #places: Place[] = [];

  static for(program: Program): FastPath | undefined {
    const isData = Uint8Array.from(ASCII, (char) => Number(someSlotTakes(program, char)));
    const isPlain =
      ASCII.every((char, code) => !isData[code] || isLetterOrDigit(char)) &&
      program.tokens.every((token) =>
        isFiller(token)
          ? token.char < '\x80' && !isLetterOrDigit(token.char)
          : token.kind === 'slot' && token.min === token.max,
      );
    return isPlain && program.slots.length ? new FastPath(program, isData) : undefined;
  }

  private constructor(program: Program, isData: Uint8Array) {
    this.#program = program;
    this.#isData = isData;
    for (const token of program.tokens) {
      if (isFiller(token)) {
        this.#template.push(token.char.charCodeAt(0));
        continue;
      }
      const codes = Uint8Array.from(ASCII, (char) =>
        fit(token, { char, plain: char }).charCodeAt(0),
      );
      for (let i = 0; i < token.max; i++) {
        this.#places.push({ index: this.#template.push(0) - 1, codes, letter: token.char });
      }
    }
  }

  /** Also serves as `fixup`. It answers for text that fills the mask, and for bare data. */
  format(text: string): string | undefined {
    const places = this.#places;
    const template = this.#template;
    let filled = 0;
    let last = -1;
    let start = -1;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) return undefined;
      if (!this.#isData[code]) {
        if (code === PLUS && start < 0) start = findCountryCodeEnd(this.#program, text);
        continue;
      }
      const place = places[filled];
      if (!place || at < start) continue;
      const written = place.codes[code];
      if (!written) return undefined;
      last = place.index;
      template[last] = written;
      filled++;
    }
    if (filled === places.length) return String.fromCharCode(...template);
    return filled === text.length ? String.fromCharCode(...template.slice(0, last + 1)) : undefined;
  }

  /** It answers for text that is exactly what `format` makes of its data. */
  unmask(text: string): string | undefined {
    let raw = '';
    for (const { index } of this.#places) {
      if (index >= text.length) break;
      raw += text.charAt(index);
    }
    return this.format(raw) === text ? raw : undefined;
  }

  parse(text: string): ParseResult | undefined {
    const raw = this.unmask(text);
    if (raw === undefined) return undefined;
    if (raw.length === this.#places.length) return { ok: true, value: text, raw };

    const open = this.#places.slice(raw.length);
    const onlyDigits = open.every(({ letter }) => letter === 'D');
    return { ok: false, issue: describeShortfall(open.length, onlyDigits, text.length) };
  }

  /** It answers for one key or one deletion at a caret, where all the data can shift. */
  edit({ text, start, end }: EditState, action: EditAction): EditState | undefined {
    const places = this.#places;
    const shifts = start === end && (action.mode ?? 'shift') === 'shift';
    const raw = shifts ? this.unmask(text) : undefined;
    if (raw === undefined) return undefined;

    let at = 0;
    while (at < raw.length && (places[at]?.index ?? 0) < start) at++;
    let key = '';
    if (action.type === 'delete') {
      if (action.direction === 'backward') at--;
      if ((action.length ?? 1) > 1 || !raw[at]) return undefined;
    } else {
      key = action.text;
      const fits = key.length === 1 && places[at]?.codes[key.charCodeAt(0)];
      if (action.type === 'replace' || !fits || raw.length === places.length) return undefined;
    }

    const next = this.format(raw.slice(0, at) + key + raw.slice(key ? at : at + 1));
    if (next === undefined) return undefined;
    const caret = Math.min((places[at]?.index ?? 0) + key.length, next.length);
    return { text: next, start: caret, end: caret };
  }
}
