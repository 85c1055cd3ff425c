import type { Mask } from '../../mask/types.js';
import { toPlainText } from '../plain-text.js';

/** Two values in one field, of which the first is a date. */
export interface Pair {
  readonly first: Mask;
  readonly second: Mask;
  /** What the mask writes between them. Neither has it in its own text. */
  readonly joiner: string;
  /** Matches what people write between them, at the start of a plain text. */
  readonly link: RegExp;
}

/** The text of each value. The second is missing until it is begun. */
export type Sides = readonly [first: string, second?: string | undefined];

export const joinSides = ({ joiner }: Pair, [first, second]: Sides): string =>
  second === undefined ? first : first + joiner + second;

/** The sides of a text as the mask writes it. */
export function splitAtJoiner({ joiner }: Pair, text: string): Sides {
  const at = text.indexOf(joiner);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + joiner.length)];
}

/** Eight digits, or three groups with what some locales write after them. */
const DATE = /^(?:\d{8}|\d+[^\d:]{1,3}\d+[^\d:]{1,3}\d+)(?:\.(?!\.)|[日일]| ?[гр]\.)?/;

/** The sides of a text as a person wrote it, with the link between them. */
export function findSides(pair: Pair, text: string): [sides: Sides, link: string] {
  if (text.includes(pair.joiner)) return [splitAtJoiner(pair, text), pair.joiner];
  const plain = toPlainText(text);
  const [date = plain] = DATE.exec(plain) ?? [];
  const rest = plain.slice(date.length);
  const [link = ''] = pair.link.exec(rest) ?? [];
  return [rest ? [date, rest.slice(link.length)] : [text], link];
}
