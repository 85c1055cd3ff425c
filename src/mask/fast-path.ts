import { isLetterOrDigit } from './characters.js';
import { isFiller, someSlotTakes, type Program } from './program.js';
import { findCountryCodeEnd } from './signs.js';
import { fit } from './slots.js';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const PLUS = 43;

/** A slot of the template: where it stands, and the code it writes for each ASCII code, or 0. */
interface Place {
  readonly index: number;
  readonly codes: Uint8Array;
}

/**
 * A shortcut for `format` and `fixup` where the reading is never in doubt: every slot is mandatory
 * and takes letters or digits only, every filler is punctuation, and the text is ASCII that fills
 * the mask or is bare data. For all else it gives `undefined`, and the general reading decides.
 */
export function createFastPath(program: Program): (text: string) => string | undefined {
  const isData = Uint8Array.from(ASCII, (char) => Number(someSlotTakes(program, char)));
  const isPlain =
    ASCII.every((char, code) => !isData[code] || isLetterOrDigit(char)) &&
    program.tokens.every((token) =>
      isFiller(token)
        ? token.char < '\x80' && !isLetterOrDigit(token.char)
        : token.kind === 'slot' && token.min === token.max,
    );
  if (!isPlain || !program.slots.length) return () => undefined;

  const template: number[] = [];
  const places: Place[] = [];
  for (const token of program.tokens) {
    if (isFiller(token)) {
      template.push(token.char.charCodeAt(0));
      continue;
    }
    const codes = Uint8Array.from(ASCII, (char) => fit(token, { char, plain: char }).charCodeAt(0));
    for (let i = 0; i < token.max; i++) places.push({ index: template.push(0) - 1, codes });
  }

  return (text) => {
    let filled = 0;
    let last = -1;
    let start = -1;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) return undefined;
      if (!isData[code]) {
        if (code === PLUS && start < 0) start = findCountryCodeEnd(program, text);
        continue;
      }
      const place = places[filled];
      if (!place || at < start) continue;
      const written = place.codes[code];
      if (!written) return undefined;
      template[(last = place.index)] = written;
      filled++;
    }
    if (filled === places.length) return String.fromCharCode(...template);
    return filled === text.length ? String.fromCharCode(...template.slice(0, last + 1)) : undefined;
  };
}
