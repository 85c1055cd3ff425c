import { isSpace } from '../characters.js';
import { abridge } from '../error.js';
import { readPlainName } from './names.js';
import type { Scanner } from './scanner.js';

export interface Declaration {
  version: string;
  encoding: string;
  isStandalone: boolean;
}

export interface Instruction {
  target: string;
  data: string;
}

export const NO_DECLARATION: Declaration = { version: '', encoding: '', isStandalone: false };

/** At the start of the document, reads the XML declaration if there is one. */
export function readDeclaration(scanner: Scanner): Declaration {
  if (!scanner.sees('<?xml') || !isSpace(scanner.peek('<?xml'.length))) return NO_DECLARATION;
  scanner.skip('<?xml');

  let hasSpace = scanner.skipSpace();
  const readSetting = (name: string, form: RegExp, example: string): string => {
    if (!hasSpace || !scanner.skip(name)) return '';
    scanner.skipSpace();
    scanner.expect('=', `after ${name}`);
    scanner.skipSpace();
    const value = scanner.readLiteral(`the value of ${name}`);
    if (!form.test(value)) {
      scanner.fail(`The XML declaration has ${name}="${abridge(value)}". Expected ${example}.`);
    }
    hasSpace = scanner.skipSpace();
    return value;
  };

  const version = readSetting('version', /^1\.\d+$/, '"1.0"');
  if (!version) scanner.failExpecting('version="1.0" first in the XML declaration');
  const encoding = readSetting('encoding', /^[A-Za-z][\w.-]*$/, 'a name such as "UTF-8"');
  const standalone = readSetting('standalone', /^(yes|no)$/, '"yes" or "no"');
  scanner.expect('?>', 'to end the XML declaration');
  return { version, encoding, isStandalone: standalone === 'yes' };
}

/** Reads on after `<!--`. */
export function readComment(scanner: Scanner): string {
  const text = scanner.readUntil('--', 'a comment');
  scanner.expect('>', 'after "--", which a comment may hold only at its end');
  return text;
}

/** Reads on after `<?`. */
export function readInstruction(scanner: Scanner): Instruction {
  const start = scanner.at - '<?'.length;
  const target = readPlainName(scanner, 'the target of a processing instruction');
  if (target.toLowerCase() === 'xml') {
    scanner.at = start;
    scanner.fail(
      scanner.offset === 0
        ? 'The XML declaration must start with <?xml version="1.0", in lower case.'
        : 'The XML declaration must be at the very start of the document. ' +
            'Remove any blank line, white space or other content before it.',
    );
  }
  if (scanner.skip('?>')) return { target, data: '' };
  scanner.expectSpace('the target of a processing instruction');
  return { target, data: scanner.readUntil('?>', 'a processing instruction') };
}
