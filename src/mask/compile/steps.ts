import { isInvisible, isLetterOrDigit, isSeparator, isSpace, toPlain } from '../characters.js';
import type { Token } from '../types.js';
import { classesOf, isDigitSlot, isFiller, isSlot, isWordFiller, type Program } from './program.js';
import { fit } from './slots.js';

/*
 * The table that the reader runs. A state is a position in the mask, and a step is what one
 * character does there. Each step is worked out once, when a text first asks for it.
 */

const MOST_OTHERS = 256;

/** What a token takes: the RegExp of a slot, or a filler's character in plain lower case. */
type Class = RegExp | string;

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
const createStep = (to: State, text = '', data = ''): Step => ({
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

const heldIn = (state: State, at: number): number => (at === state.token ? state.held : 0);

const allAre = (tokens: readonly Token[], like: Token | undefined): boolean =>
  tokens.every(({ char }) => char === like?.char);

/** Visits the fillers between a state and token `end`, but those of optional parts passed whole. */
function passFillers(
  { tokens, skips, closers }: Program,
  from: State,
  end: number,
  visit: (char: string, at: number) => void,
): void {
  for (let at = from.token + (from.held ? 1 : 0); at < end;) {
    const token = tokens[at];
    // In `D.d.`, a closing dot alone would be read back as the first one.
    const closes = end === tokens.length && closers < end && isSlot(tokens[at + 1]);
    const skip =
      (closes && allAre(tokens.slice(closers), token) ? undefined : skips[at]) ?? Infinity;
    if (skip > end && token?.kind === 'filler') visit(token.char, at);
    at = skip > end ? at + 1 : skip;
  }
}

export function writeFillers(program: Program, from: State, end: number): string {
  let text = '';
  passFillers(program, from, end, (char) => (text += char));
  return text;
}

/** The step that writes the fillers up to token `end`, and then `written` into that token. */
export function stepInto(program: Program, from: State, end: number, written: string): Step {
  const { tokens, closers } = program;
  const step = createStep(from, '', isSlot(tokens[end]) ? written : '');
  const write = (char: string, at: number): void => {
    step.isRivalled ||= hasRival(program, step.to, char, at);
    step.to = stateAt(program, at, heldIn(from, at) + 1);
    step.text += char;
    if (at < closers && isFiller(tokens[at])) step.separator = at;
  };
  passFillers(program, from, end, write);
  if (written) write(written, end);
  step.isAsRead = step.text === step.data;
  step.isLoose = tokens
    .slice(from.token, step.to.token)
    .some(({ kind, max }, at) => (at ? 0 : from.held) < { filler: 0, slot: 1, number: max }[kind]);
  return step;
}

export const closingOf = (program: Program, state: State): Step =>
  (state.closing ??= stepInto(program, state, program.tokens.length, ''));

/** The step that passes what is left of a group, and writes the fillers before the next. */
export function endingOf(program: Program, state: State): Step {
  const { tokens, firstSlot } = program;
  if (state.ending) return state.ending;
  const from = Math.max(state.token, firstSlot) + 1;
  const next = tokens.findIndex(
    (token, at) => at > from && isSlot(token) && isFiller(tokens[at - 1]),
  );
  return (state.ending = next < 0 ? state.stay : stepInto(program, state, next, ''));
}

const fold = (char: string): string => toPlain(char).toLowerCase();

const classOf = (token: Token): Class => (isSlot(token) ? token.accepts : fold(token.char));

function lookAhead({ tokens }: Program, state: State): Map<Class, number> {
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
function hasRival(program: Program, state: State, char: string, taker?: number): boolean {
  const near = (state.near ??= lookNear(program, state));
  return [fold(char), ...classesOf(program, char)].some(
    (key) => (near.get(key) ?? taker) !== taker,
  );
}

/** The step that puts `char` into token `at`, with what the reader needs to know of it. */
function place(program: Program, from: State, at: number, char: string): Step | undefined {
  const token = program.tokens[at];
  if (!token) return undefined;
  const step = stepInto(program, from, at, fit(token, char) || token.char);
  // A separator at the very start may also stand for an empty first group.
  step.isRivalled ||= hasRival(program, from, char, at) || (!from.held && isSeparator(char));
  step.isVerbatim = step.text === char;
  step.isAsRead ||= step.text === toPlain(char);
  step.asks = step.isRivalled;
  return step;
}

function judgeMisfit(program: Program, ahead: Map<Class, number>, char: string): Misfit {
  const plain = toPlain(char);
  if (isInvisible(char)) return 'unseen';
  if (!isSpace(char) && classesOf(program, char).length) {
    return program.classes.some((key) => ahead.has(key)) ? 'invalid-character' : 'too-long';
  }
  const isFillerMark = !isLetterOrDigit(plain) && program.fillers.has(plain);
  return isSeparator(plain) || /[()[\]+]/.test(plain) || isFillerMark
    ? 'punctuation'
    : 'invalid-character';
}

function findStep(program: Program, state: State, char: string): Step {
  const ahead = (state.ahead ??= lookAhead(program, state));
  const slots = classesOf(program, char).map((key) => ahead.get(key) ?? Infinity);
  const slot = place(program, state, Math.min(...slots), char);
  const filler = place(program, state, ahead.get(fold(char)) ?? -1, char);

  let step = filler ?? slot;
  if (state.isInWord) step = filler?.to.token === state.token + 1 ? filler : undefined;
  else if (slot && filler && slot.to.token < filler.to.token && isLetterOrDigit(char)) step = slot;
  step ??= Object.assign(createStep(state), {
    isRivalled: hasRival(program, state, char),
    misfit: judgeMisfit(program, ahead, char),
  });
  step.asData = slot;
  step.asks ||= !step.text || (!!slot && step !== slot);
  return step;
}

/** What the character does in this state. */
export function stepOf(program: Program, state: State, char: string): Step {
  if (char < '\x80') return (state.steps[char.charCodeAt(0)] ??= findStep(program, state, char));
  if (!state.others || state.others.size > MOST_OTHERS) state.others = new Map();
  const step = state.others.get(char) ?? findStep(program, state, char);
  state.others.set(char, step);
  return step;
}

/** The step into the first slot that takes the character. */
export const dataStep = (program: Program, state: State, char: string): Step | undefined =>
  stepOf(program, state, char).asData;
