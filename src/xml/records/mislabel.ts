import { toHex } from '../characters.js';
import { ErrorCode } from '../constants.js';
import { XmlError } from '../error.js';
import { createDecoder } from '../decoding/decoders.js';
import type { TextSource } from '../decoding/source.js';

const ONE_BYTE_ENCODING = /^(iso-8859-|windows-125)/;

/** Over bytes as characters: a UTF-8 sequence. */
const SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;
/** The first bytes of common scripts. Honest text forms some other sequences, as `É®` does. */
const TELLING_BYTE = /[\xC2-\xC5\xCE-\xD1\xD7-\xD9\xE0-\xF0]/;

/**
 * Any bytes are legal in an encoding of one byte a character, so a wrong declaration garbles text
 * without breaking a rule of XML. This keeps such text as it is read, to judge it as a whole.
 */
export function watchEncoding(source: TextSource): TextSource & { check(): void } {
  const pieces: string[] = [];
  return {
    read() {
      const piece = source.read();
      if (piece && ONE_BYTE_ENCODING.test(source.encoding ?? '')) pieces.push(piece);
      return piece;
    },
    close() {
      source.close();
    },
    check() {
      if (pieces.length) checkText(pieces.join(''), source.encoding ?? '');
    },
  };
}

function checkText(text: string, encoding: string): void {
  const refuse = (index: number, evidence: string, truth: string): never => {
    const lines = text.slice(0, index).split(/\r\n?|\n/);
    throw new XmlError(
      `The file declares the encoding ${encoding.toUpperCase()}, but ${evidence}. ` +
        `Declare encoding="${truth}" if that is what it was saved in.`,
      ErrorCode.CustomError,
      { line: lines.length, column: lines.at(-1)?.length ?? 0 },
    );
  };

  const bytes = encode(text, encoding);
  const telling = bytes.search(TELLING_BYTE);
  if (telling >= 0 && !/[\x80-\xFF]/.test(bytes.replace(SEQUENCE, ''))) {
    refuse(telling, 'its bytes are UTF-8, and would be garbled', 'UTF-8');
  }
  const control = text.search(/[\x80-\x9F]/);
  if (control >= 0) {
    const byte = toHex(text.charCodeAt(control), 2);
    refuse(control, `the byte 0x${byte} is only a control character there`, 'windows-1252');
  }
}

/** The bytes that `text` came from, one character each. */
function encode(text: string, encoding: string): string {
  const bytes = new Map<string, string>();
  for (let byte = 0x80; byte <= 0xff; byte++) {
    bytes.set(createDecoder(encoding).decode(Uint8Array.of(byte)).text, String.fromCharCode(byte));
  }
  return text.replace(/[\x80-\uFFFF]/g, (char) => bytes.get(char) ?? char);
}
