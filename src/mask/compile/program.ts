import { isLetterOrDigit, SEPARATORS, toPlain } from '../characters.js';
import type { SlotToken, Token } from '../types.js';
import { takes } from './slots.js';
import type { State } from './states.js';

/** The fewest digits of a phone number. */
export const PHONE_DIGITS = 7;

/** A pattern's tokens, with the facts that reading and editing ask of them. */
export interface Program {
  readonly tokens: readonly Token[];
  readonly slots: readonly SlotToken[];
  /** What the slots accept, each class once. */
  readonly classes: readonly RegExp[];
  /** The characters of the fillers. */
  readonly fillers: ReadonlySet<string>;
  /** Matches each run of the separators that no slot would rather have. */
  readonly separators: RegExp;
  /** A full value with a zero in every slot: `(000) 000-0000`. */
  readonly shape: string;
  readonly minData: number;
  readonly maxLength: number;
  /** How many letters and digits fit at most, those of fillers too. */
  readonly capacity: number;
  /** How many digits fit before any extension. */
  readonly digitRoom: number;
  readonly hasFreeLength: boolean;
  readonly hasNumbers: boolean;
  readonly padsEnd: boolean;
  /** The first slot; the tokens before it are the leading fillers. */
  readonly firstSlot: number;
  /** Just past the last slot; the tokens from here on are the closing fillers. */
  readonly closers: number;
  /** For each token, how many positions stand before it. */
  readonly starts: readonly number[];
  /** For each token, its group: the slots between two fillers. A filler counts to the next one. */
  readonly groups: readonly number[];
  readonly lastGroup: number;
  /** Where an optional part that can be left out whole (`.dd`) starts, the token after it. */
  readonly skips: readonly (number | undefined)[];
  /** The table that the reader runs: a state for each position, made when a text first gets there. */
  readonly states: (State | undefined)[];
}

/** A pattern, or the list of patterns to choose from. */
export type Programs = readonly [Program, ...Program[]];

export const isFiller = (token: Token | undefined): boolean => token?.kind === 'filler';

export const isSlot = (token: Token | undefined): token is SlotToken => !!token && !isFiller(token);

/** Whether it is a filler that looks like data, as in `ID` or `+44`. */
export const isWordFiller = (token: Token | undefined): boolean =>
  token?.kind === 'filler' && isLetterOrDigit(token.char);

export const isDigitSlot = ({ char }: Token): boolean => char === 'D' || char === 'N';

export const isFree = (token: Token | undefined): boolean => isSlot(token) && token.min < token.max;

/** The classes that take the character, as it is or in its plain spelling. */
export function classesOf({ classes }: Program, char: string): RegExp[] {
  const plain = toPlain(char);
  return classes.filter((accepts) => accepts.test(char) || accepts.test(plain));
}

/** Whether a slot or a filler could hold the character. */
export const hasPlaceFor = (program: Program, char: string): boolean =>
  program.fillers.has(char) || program.classes.some((accepts) => accepts.test(char));

export function createProgram(tokens: readonly Token[], padsEnd: boolean): Program {
  const slots = tokens.filter(isSlot);
  const firstSlot = tokens.findIndex(isSlot);
  const closers = tokens.findLastIndex(isSlot) + 1;
  let maxLength = 0;
  let group = 0;
  const groups = tokens.map((token, at) =>
    isFiller(token) && isSlot(tokens[at - 1]) ? ++group : group,
  );
  let digitRoom = 0;
  for (const token of tokens) {
    if (digitRoom >= PHONE_DIGITS && isWordFiller(token)) break;
    if (takes(token, '0')) digitRoom += token.max;
  }
  const fillers = new Set(tokens.filter(isFiller).map(({ char }) => char));
  const separators = Array.from(SEPARATORS).filter(
    (char) => fillers.has(char) || !slots.some((slot) => takes(slot, char)),
  );
  return {
    tokens,
    slots,
    classes: [...new Set(slots.map(({ accepts }) => accepts))],
    fillers,
    separators: new RegExp(`[${separators.join('').replace('-', '\\-')}]+`, 'g'),
    shape: tokens.map((token) => (isSlot(token) ? '0'.repeat(token.max) : token.char)).join(''),
    starts: tokens.map(({ max }) => (maxLength += max) - max),
    minData: slots.reduce((sum, { min }) => sum + min, 0),
    maxLength,
    capacity: maxLength - tokens.filter((token) => isFiller(token) && !isWordFiller(token)).length,
    digitRoom,
    hasFreeLength: slots.some(isFree),
    hasNumbers: slots.some(({ kind }) => kind === 'number'),
    padsEnd,
    firstSlot,
    closers,
    groups,
    lastGroup: groups[closers - 1] ?? 0,
    skips: findSkips(tokens, firstSlot, closers),
    states: new Array<State | undefined>(maxLength + 1),
  };
}

function findSkips(tokens: readonly Token[], firstSlot: number, closers: number): Program['skips'] {
  const skips: (number | undefined)[] = tokens.map(() => undefined);
  const closes = (token: Token | undefined): boolean => /[)\]}]/.test(token?.char ?? '');
  const seek = (from: number, test: (token: Token | undefined) => boolean): number => {
    while (from < tokens.length && !test(tokens[from])) from++;
    return from;
  };

  for (let start = closers - 1; start > firstSlot; start--) {
    const opener = tokens[start];
    const before = tokens[start - 1];
    if (!isFiller(opener) || closes(opener) || !(isSlot(before) || closes(before))) continue;

    const slot = seek(start, isSlot);
    const inBrackets = tokens.slice(start, slot).some(({ char }) => '([{'.includes(char));
    let end: number | undefined = inBrackets ? seek(slot, closes) + 1 : seek(slot, isFiller);
    if (end > tokens.length || tokens.slice(start, end).some(({ min }) => min)) continue;

    // In `DD-dd-DD`, `12-34` would not tell which group was left out.
    const looksAlike = (next: number): boolean =>
      (isSlot(tokens[next]) || tokens[next]?.char === opener?.char) &&
      overlap(tokens[slot], tokens[seek(next, isSlot)]);
    while (end !== undefined && looksAlike(end)) end = skips[end];
    skips[start] = end;
  }
  return skips;
}

const overlap = (a: Token | undefined, b: Token | undefined): boolean =>
  !!a && !!b && (a.char === b.char || ['0', 'a', '-'].some((c) => takes(a, c) && takes(b, c)));
