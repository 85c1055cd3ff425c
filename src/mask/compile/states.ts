import { toPlain } from '../characters.js';
import type { Token } from '../types.js';
import { classesOf, isDigitSlot, isFiller, isSlot, isWordFiller, type Program } from './program.js';

/*
 * The table that the reader runs. A state is a position in the mask, and a step is what one
 * character does there. Each step is worked out once, when a text first asks for it.
 */

/** What a token takes: the RegExp of a slot, or a filler's character in plain lower case. */
export type Class = RegExp | string;

export interface State {
  /** The token that was written last, and how many characters it holds. */
  readonly token: number;
  readonly held: number;
  /** How many mandatory characters are still to come. */
  readonly missing: number;
  /** How many characters the slots still have room for. */
  readonly room: number;
  /** Whether the missing ones are all digits. */
  readonly wantsDigits: boolean;
  /** Whether a word of fillers has been begun, by its `+` too, and not finished. */
  readonly isInWord: boolean;
  /** Whether a value that ends here needs no zeros, and has no filler left open. */
  readonly isTight: boolean;
  /** The step of each ASCII code. */
  readonly steps: (Step | undefined)[];
  /** The step that writes nothing. */
  readonly stay: Step;
  /** The steps of the other characters that were met last. */
  others?: Map<string, Step>;
  /** For each class, the first token that can be reached without passing a mandatory slot. */
  ahead?: Map<Class, number>;
  /** For each class, the last token that can be reached without writing a filler. */
  near?: Map<Class, number>;
  /** The step of a separator that ends this group, or `stay` after the last group. */
  ending?: Step;
  /** The step that writes all the fillers that are left. */
  closing?: Step;
}

/** Why a character that finds no place may still be no loss, or what its loss is. */
export type Misfit = 'unseen' | 'punctuation' | 'invalid-character' | 'too-long';

export interface Step {
  to: State;
  /** What it writes: the fillers that it passes, and then the character. Empty for a misfit. */
  text: string;
  /** The character, if it goes into a slot. */
  data: string;
  /** The last filler before a slot that it writes, or 0. */
  separator: number;
  /** Whether `text` is just the character that was read. */
  isVerbatim: boolean;
  /** Whether it is that, but for the case or spelling of data. */
  isAsRead: boolean;
  /** Whether it leaves behind a number group that is short, or a slot that is empty. */
  isLoose: boolean;
  /** Whether some character of it could also stand in another token. */
  isRivalled: boolean;
  /** Whether the reader has to look at the text around the character. */
  asks: boolean;
  /** The step into the first slot that takes the character. It may be this one. */
  asData: Step | undefined;
  misfit: Misfit | undefined;
}

// Every step has every member, so that the reader's loop meets objects of one shape.
export const createStep = (to: State, text = '', data = ''): Step => ({
  to,
  text,
  data,
  separator: 0,
  isVerbatim: false,
  isAsRead: text === data,
  isLoose: false,
  isRivalled: false,
  asks: false,
  asData: undefined,
  misfit: undefined,
});

export const stateAt = (program: Program, token: number, held: number): State =>
  (program.states[(program.starts[token] ?? 0) + held] ??= createState(program, token, held));

export const stateAfter = (program: Program, steps: readonly Step[]): State =>
  steps[steps.length - 1]?.to ?? stateAt(program, 0, 0);

function createState({ tokens, firstSlot, closers }: Program, token: number, held: number): State {
  const [current, next] = [tokens[token], tokens[token + 1]];
  let [missing, room, wantsDigits, wantsZeros] = [0, 0, true, false];
  for (let at = token, each = current; each; each = tokens[++at]) {
    const has = at === token ? held : 0;
    missing += Math.max(0, each.min - has);
    room += isSlot(each) ? each.max - has : 0;
    wantsDigits &&= has >= each.min || isDigitSlot(each);
    wantsZeros ||= each.kind === 'number' && has < each.max;
  }
  const stay = createStep(undefined as never);
  return (stay.to = {
    token,
    held,
    missing,
    room,
    wantsDigits,
    isInWord:
      held > 0 &&
      isWordFiller(next) &&
      (isWordFiller(current) || (current?.char === '+' && token < firstSlot)),
    isTight: held > 0 && (isSlot(current) || (closers > 0 && token >= closers)) && !wantsZeros,
    steps: new Array<Step | undefined>(128),
    stay,
  });
}

export const heldIn = (state: State, at: number): number => (at === state.token ? state.held : 0);

export const fold = (char: string): string => toPlain(char).toLowerCase();

const classOf = (token: Token): Class => (isSlot(token) ? token.accepts : fold(token.char));

export function lookAhead({ tokens }: Program, state: State): Map<Class, number> {
  const ahead = new Map<Class, number>();
  for (let at = state.token, token = tokens[at]; token; token = tokens[++at]) {
    // A word of fillers (`ID`, `44`) is entered at its start only.
    const isOpen = heldIn(state, at - 1) || !isWordFiller(token) || !isWordFiller(tokens[at - 1]);
    const key = classOf(token);
    if (isOpen && heldIn(state, at) < token.max && !ahead.has(key)) ahead.set(key, at);
    if (heldIn(state, at) < token.min) break;
  }
  return ahead;
}

function lookNear({ tokens, skips }: Program, state: State): Map<Class, number> {
  const near = new Map<Class, number>();
  for (let at = state.token, token = tokens[at]; token; token = tokens[at]) {
    const hasRoom = heldIn(state, at) < token.max;
    if (hasRoom) near.set(classOf(token), at);
    at = hasRoom && isFiller(token) ? (skips[at] ?? Infinity) : at + 1;
  }
  return near;
}

/** Whether a token other than `taker` could hold the character with no filler written first. */
export function hasRival(program: Program, state: State, char: string, taker?: number): boolean {
  const near = (state.near ??= lookNear(program, state));
  return [fold(char), ...classesOf(program, char)].some(
    (key) => (near.get(key) ?? taker) !== taker,
  );
}
