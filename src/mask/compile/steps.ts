import { isInvisible, isLetterOrDigit, isSeparator, isSpace, toPlain } from '../characters.js';
import type { Token } from '../types.js';
import { classesOf, isFiller, isSlot, type Program } from './program.js';
import { fit } from './slots.js';
import {
  createStep,
  fold,
  hasRival,
  heldIn,
  lookAhead,
  stateAt,
  type Class,
  type Misfit,
  type State,
  type Step,
} from './states.js';

/** How many steps of characters outside ASCII a state remembers. */
const MOST_OTHERS = 256;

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
