import { startsName } from '../characters.js';
import { abridge } from '../error.js';
import type { Scanner } from './scanner.js';

/** The index of the colon between prefix and local name, or -1. Fails on any other use of colons. */
export function findColon(scanner: Scanner, name: string): number {
  const colon = name.indexOf(':');
  if (
    colon === 0 ||
    (colon > 0 && (!startsName(name, colon + 1) || name.includes(':', colon + 1)))
  ) {
    scanner.fail(
      `"${abridge(name)}" is not a valid name: a colon may only join a namespace prefix to a name.`,
    );
  }
  return colon;
}

/** Reads the name of an element or attribute. */
export function readQualifiedName(scanner: Scanner, what: string): string {
  const name = scanner.readName(what);
  findColon(scanner, name);
  return name;
}

/** Reads the name of an entity, notation or processing instruction. */
export function readPlainName(scanner: Scanner, what: string): string {
  const name = scanner.readName(what);
  if (name.includes(':')) scanner.fail(`A colon is not allowed in ${what}: "${abridge(name)}".`);
  return name;
}
