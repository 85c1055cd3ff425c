import { findNameEnd, startsName } from '../characters.js';
import { abridge } from '../error.js';
import type { Scanner } from './scanner.js';

export interface QualifiedName {
  name: string;
  prefix: string;
  qualifiedName: string;
}

interface KnownName extends QualifiedName {
  /** The name that came after it the last time. */
  follower: KnownName | undefined;
}

const MAX_KNOWN_NAMES = 256;

/**
 * Reads the names in start tags. Records repeat their names in the same order, and checking a guess
 * is several times as fast as scanning, cutting and splitting a name.
 */
export class NameReader {
  readonly #scanner: Scanner;
  readonly #known = new Map<string, KnownName>();
  #last: KnownName | undefined;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  read(what: string): QualifiedName {
    const guess = this.#last?.follower;
    if (guess && skipName(this.#scanner, guess.qualifiedName)) return (this.#last = guess);

    const written = this.#scanner.readName(what);
    let known = this.#known.get(written);
    if (!known) {
      if (this.#known.size === MAX_KNOWN_NAMES) this.#known.clear();
      const { name, prefix } = splitName(this.#scanner, written);
      known = { name, prefix, qualifiedName: written, follower: undefined };
      this.#known.set(written, known);
    }
    if (this.#last) this.#last.follower = known;
    return (this.#last = known);
  }
}

/** Passes `name` if it comes next, and is not just the start of a longer one. */
export function skipName(scanner: Scanner, name: string): boolean {
  const { text, at } = scanner;
  const end = at + name.length;
  // V8 compiles `startsWith` to a loop that is slower than this.
  const isThere =
    end < text.length && text.slice(at, end) === name && findNameEnd(text, end) === end;
  if (isThere) scanner.at = end;
  return isThere;
}

/** Reads the name of an element or attribute. */
export function readQualifiedName(scanner: Scanner, what: string): QualifiedName {
  return splitName(scanner, scanner.readName(what));
}

function splitName(scanner: Scanner, qualifiedName: string): QualifiedName {
  const colon = qualifiedName.indexOf(':');
  if (colon < 0) return { name: qualifiedName, prefix: '', qualifiedName };
  const name = qualifiedName.slice(colon + 1);
  if (colon === 0 || !startsName(name, 0) || name.includes(':')) {
    scanner.fail(
      `"${abridge(qualifiedName)}" is not a valid name: a colon may only join a namespace prefix to a name.`,
    );
  }
  return { name, prefix: qualifiedName.slice(0, colon), qualifiedName };
}

/** Reads the name of an entity, notation or processing instruction. */
export function readPlainName(scanner: Scanner, what: string): string {
  const name = scanner.readName(what);
  if (name.includes(':')) scanner.fail(`A colon is not allowed in ${what}: "${abridge(name)}".`);
  return name;
}
