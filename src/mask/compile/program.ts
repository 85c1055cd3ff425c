import { fit, takes } from './slots.js';
import type { Token } from '../types.js';

/** A token program with the facts that reading and editing ask of it. */
export interface Program {
  readonly tokens: readonly Token[];
  readonly slots: readonly Token[];
  /** One token for each distinct slot class and filler. */
  readonly classes: readonly Token[];
  readonly maxLength: number;
  /** For each token, how many characters fit from it to the end. */
  readonly room: readonly number[];
  readonly padsEnd: boolean;
  /** The first slot; the tokens before it are the leading fillers. */
  readonly firstSlot: number;
  /** Just past the last slot; the tokens from here on are the closing fillers. */
  readonly closers: number;
  /** For each token, its group: the slots between two fillers. A filler counts to the next one. */
  readonly groups: readonly number[];
  /** Where an optional part that can be left out whole (`.dd`) starts, the token after it. */
  readonly skips: readonly (number | undefined)[];
}

export const isFiller = (token: Token | undefined): boolean => token?.kind === 'filler';

export const isSlot = (token: Token | undefined): boolean => !!token && !isFiller(token);

export const someSlotTakes = ({ classes }: Program, char: string): boolean =>
  classes.some((token) => takes(token, char));

/** Whether a slot or a filler could hold the character. */
export const hasPlaceFor = ({ classes }: Program, char: string): boolean =>
  classes.some((token) => fit(token, { char, plain: char }));

export function createProgram(tokens: readonly Token[], padsEnd: boolean): Program {
  const firstSlot = tokens.findIndex(isSlot);
  const closers = tokens.findLastIndex(isSlot) + 1;
  const maxLength = tokens.reduce((sum, { max }) => sum + max, 0);
  let left = maxLength;
  let group = 0;
  return {
    tokens,
    slots: tokens.filter(isSlot),
    classes: [...new Map(tokens.map((token) => [token.kind + token.char, token])).values()],
    maxLength,
    room: tokens.map(({ max }) => (left -= max) + max),
    padsEnd,
    firstSlot,
    closers,
    groups: tokens.map((token, at) =>
      isFiller(token) && isSlot(tokens[at - 1]) ? ++group : group,
    ),
    skips: findSkips(tokens, firstSlot, closers),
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
