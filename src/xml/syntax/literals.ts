import { AMPERSAND, describeCharacter, END, LESS_THAN, PERCENT } from '../characters.js';
import { collapseSpaces } from './attributes.js';
import { readCharacterReference, readEntityReference } from './references.js';
import type { Scanner } from './scanner.js';
import { TextBuilder } from './text-builder.js';

export interface ExternalId {
  publicId: string;
  systemId: string;
}

const NOT_IN_PUBLIC_ID = /[^\n\r a-zA-Z0-9'()+,./:=?;!*#@$_%-]/;

/** Reads `SYSTEM "…"` or `PUBLIC "…" "…"` if one comes next. A notation needs no second literal. */
export function readExternalId(scanner: Scanner, isNotation = false): ExternalId | undefined {
  if (scanner.skip('SYSTEM')) {
    scanner.expectSpace('SYSTEM');
    return { publicId: '', systemId: scanner.readLiteral('a system identifier') };
  }
  if (!scanner.skip('PUBLIC')) return undefined;

  scanner.expectSpace('PUBLIC');
  const literal = scanner.readLiteral('a public identifier');
  const illegal = literal.search(NOT_IN_PUBLIC_ID);
  if (illegal >= 0) {
    scanner.fail(`A public identifier cannot hold ${describeCharacter(literal, illegal)}.`);
  }
  const publicId = collapseSpaces(literal.replace(/[\n\r]/g, ' '));

  const hasSpace = scanner.skipSpace();
  if (isNotation && !scanner.seesQuote()) return { publicId, systemId: '' };
  if (!hasSpace) scanner.failExpecting('white space and a system identifier');
  return { publicId, systemId: scanner.readLiteral('a system identifier') };
}

/** Reads the quoted value of an entity. Entity references in it wait until the entity is used. */
export function readEntityValue(scanner: Scanner): string {
  const quote = scanner.readQuote('an entity value');
  const value = new TextBuilder(scanner);
  for (let code; (code = scanner.peek()) !== quote;) {
    if (code === END) scanner.failAtEnd('inside an entity value');
    if (code === PERCENT) {
      scanner.fail('An entity value in the internal subset cannot hold "%". Write it as &#37;.');
    }
    if (code === AMPERSAND) {
      value.add(readCharacterReference(scanner) ?? `&${readEntityReference(scanner)};`);
    } else {
      if (code === LESS_THAN) scanner.refill();
      value.add(scanner.text.charAt(scanner.at++));
    }
  }
  scanner.at++;
  return value.toString();
}
