import { charAt, isLetterOrDigit, isSeparator, toOutline } from '../characters.js';
import type { Program } from '../compile/program.js';
import { stateAfter, stateAt, type State, type Step } from '../compile/states.js';
import { endingOf, stepOf } from '../compile/steps.js';
import type { Drop, Reading } from './reading.js';

/** What a character becomes that both a filler and a slot could take. */
export type Leaning = 'filler' | 'data';

const SPACE = 32;
const LAST_ASCII = 127;

/** A reading from left to right, with notes of where it could have gone another way. */
export interface Walk extends Reading {
  readonly steps: Step[];
  readonly drops: Drop[];
  missing: number;
  isVerbatim: boolean;
  /** Whether the text has had every filler that was passed, and nothing else. */
  isLaidOut: boolean;
  /** While it was so, some character could stand in another token than the one that it got. */
  mayBeLaidOut: boolean;
  /** Something that was written could stand in another token. */
  metRival: boolean;
  /** Some character could be a filler or data. */
  metChoice: boolean;
  /** Some separator could not end its group. */
  metStray: boolean;
  /** After `+49` against the filler `+1`, no digit means what its slot would say. */
  isContradicted: boolean;
  readonly leaning: Leaning;
  /** Where the text starts and ends, without the white space around it. */
  readonly from: number;
  readonly to: number;
}

/**
 * Runs a text through the program's table, one step for each character. An edit gives the `head`
 * of steps to go on from. `outline` is for the call that starts anew with a text that is not ASCII.
 */
export function walkText(
  program: Program,
  source: string,
  leaning: Leaning = 'filler',
  head?: readonly Step[],
  outline?: string,
): Walk {
  const { length } = source;
  const plain = outline ?? source;
  // In an edit, a lone space is a key and no padding around a text.
  const isPadded =
    !(head && length < 2) &&
    (plain.charCodeAt(0) <= SPACE || plain.charCodeAt(length - 1) <= SPACE);
  const offset = head?.length ?? 0;
  const steps = head?.slice() ?? new Array<Step>(length);
  const from = isPadded ? length - plain.trimStart().length : 0;
  const to = isPadded ? plain.trimEnd().length : length;
  const walk: Walk = {
    program,
    source,
    outline: plain,
    isAscii: outline === undefined,
    steps,
    places: steps,
    drops: [],
    missing: 0,
    isVerbatim: true,
    isLaidOut: true,
    mayBeLaidOut: false,
    metRival: false,
    metChoice: false,
    metStray: false,
    isContradicted: false,
    leaning,
    from,
    to,
  };

  let state = head ? stateAfter(program, head) : stateAt(program, 0, 0);
  for (let at = 0; at < length; at++) {
    const code = source.charCodeAt(at);
    if (code > LAST_ASCII && outline === undefined) {
      const composed = source.normalize();
      return walkText(program, composed, leaning, head, toOutline(composed));
    }
    let step = code > LAST_ASCII ? undefined : state.steps[code];
    step ??= stepOf(program, state, charAt(source, at));
    if (step.asks || at < from || at >= to || walk.isContradicted) {
      step = decide(walk, state, step, at);
    }
    if (!step.isVerbatim) {
      walk.isVerbatim = false;
      walk.isLaidOut &&= step.isAsRead;
    }
    steps[offset + at] = step;
    state = step.to;
    if (code > LAST_ASCII && charAt(source, at).length > 1) steps[offset + ++at] = state.stay;
  }
  walk.missing = state.missing;
  return walk;
}

/** The step for a character whose meaning depends on the text around it. */
function decide(walk: Walk, state: State, step: Step, at: number): Step {
  const { misfit, asData } = step;
  const isPadding = at < walk.from || at >= walk.to;
  walk.mayBeLaidOut ||= walk.isLaidOut && (step.isRivalled || (isPadding && !misfit));

  let chosen = step;
  if (misfit ?? walk.isContradicted) {
    return isPadding || misfit === 'unseen' ? state.stay : leaveOut(walk, state, step, at);
  } else if (isPadding) {
    chosen = asData ?? state.stay;
  } else if (asData && asData !== step && !state.isInWord) {
    walk.metChoice = true;
    if (walk.leaning === 'data') chosen = asData;
  }
  walk.metRival ||= chosen.isRivalled;
  return chosen;
}

function leaveOut(walk: Walk, state: State, { misfit }: Step, index: number): Step {
  let reason: Drop['reason'] =
    misfit === 'invalid-character' || misfit === 'too-long' ? misfit : undefined;
  let ending: Step | undefined;
  if (state.isInWord) {
    const isData = isLetterOrDigit(walk.outline.charAt(index));
    walk.isContradicted ||= isData;
    if (walk.isContradicted && (isData || reason)) reason = 'invalid-character';
  } else if (isSeparator(walk.outline, index)) {
    ending = endGroup(walk, state, index);
  }
  walk.isLaidOut = false;
  walk.drops.push({ index, reason: ending ? 'respelled' : reason });
  return ending ?? state.stay;
}

/** Lets a separator stand for the mask's next one. */
function endGroup(walk: Walk, state: State, at: number): Step | undefined {
  const { program, outline } = walk;
  const followsSeparator = at > walk.from && isSeparator(outline, at - 1);
  // In `1, 2` the comma ends the group, and the space does not end another.
  const isExtra =
    outline.charCodeAt(at) <= SPACE && (followsSeparator || isSeparator(outline, at + 1));
  if (!isExtra) {
    const token = program.tokens[state.token];
    const ending = endingOf(program, state);
    if (token?.kind === 'number' && program.tokens[state.token + 1]?.kind === 'number') {
      if (state.held >= Math.max(token.min, 1)) return padNumber(walk, state, token.max);
    } else if (
      ending.text &&
      ending.to.missing === state.missing &&
      !usesFillers(walk, state, ending)
    ) {
      walk.metRival ||= ending.isRivalled;
      return ending;
    }
  }
  walk.metStray ||= program.lastGroup > 0 && !followsSeparator;
  return undefined;
}

/** Whether the text has one of the fillers that `ending` writes: then only that ends the group. */
function usesFillers({ program, outline, from, to }: Walk, state: State, ending: Step): boolean {
  for (let at = ending.to.token; at > state.token; at--) {
    const token = program.tokens[at];
    if (token?.kind !== 'filler') break;
    const code = token.char.charCodeAt(0);
    for (let index = from; index < to; index++) if (outline.charCodeAt(index) === code) return true;
  }
  return false;
}

/** No filler would show where a number group ended before the next; only its zeros can. */
function padNumber(walk: Walk, { token, held }: State, width: number): Step {
  const { program, steps } = walk;
  const isDigit = (step: Step | undefined): boolean => step?.to.token === token && step.data !== '';
  const at = program.padsEnd ? steps.findLastIndex(isDigit) : steps.findIndex(isDigit);
  const digit = steps[at];
  if (digit && held < width) {
    const data = digit.data[program.padsEnd ? 'padEnd' : 'padStart'](width - held + 1, '0');
    steps[at] = { ...digit, text: digit.text.slice(0, -1) + data, data };
  }
  walk.metRival = true;
  return stateAt(program, token, width).stay;
}
