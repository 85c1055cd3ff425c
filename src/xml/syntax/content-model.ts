import { readQualifiedName } from './names.js';
import type { Scanner } from './scanner.js';

/** Checks the syntax of what an `ELEMENT` declaration allows. A reader that does not validate keeps none of it. */
export function skipContentModel(scanner: Scanner): void {
  if (scanner.skip('EMPTY') || scanner.skip('ANY')) return;
  if (!scanner.skip('(')) scanner.failExpecting('EMPTY, ANY or "("');
  scanner.skipSpace();
  if (scanner.skip('#PCDATA')) skipMixed(scanner);
  else skipChildren(scanner);
}

function skipMixed(scanner: Scanner): void {
  let hasNames = false;
  for (scanner.skipSpace(); scanner.skip('|'); scanner.skipSpace()) {
    scanner.skipSpace();
    readQualifiedName(scanner, 'an element name');
    hasNames = true;
  }
  scanner.expect(')', 'to end the content model');
  if (!scanner.skip('*') && hasNames) scanner.failExpecting('"*" after a mixed content model');
}

/** A loop and not recursion, so that no nesting can overflow the stack. */
function skipChildren(scanner: Scanner): void {
  const skipRepetition = (): boolean => scanner.skip('?') || scanner.skip('*') || scanner.skip('+');
  /** For each open group its separator, or `''` until it has one. */
  const groups = [''];
  for (;;) {
    for (scanner.skipSpace(); scanner.skip('('); scanner.skipSpace()) groups.push('');
    readQualifiedName(scanner, 'an element name or "("');
    skipRepetition();

    for (scanner.skipSpace(); scanner.skip(')'); scanner.skipSpace()) {
      skipRepetition();
      groups.pop();
      if (!groups.length) return;
    }

    const used = groups.pop();
    const allowed = used ? [used] : [',', '|'];
    const separator = allowed.find((each) => scanner.skip(each));
    if (!separator) scanner.failExpecting(`"${allowed.join('", "')}" or ")" in the content model`);
    groups.push(separator);
  }
}
