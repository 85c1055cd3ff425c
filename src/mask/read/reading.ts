import type { Program } from '../compile/program.js';
import { stateAfter, type Step } from '../compile/states.js';
import { closingOf } from '../compile/steps.js';

/** A character that was not written as it came. */
export interface Drop {
  /** Its string index in the text. */
  readonly index: number;
  /** Punctuation has none until `judge` has seen it. As `spacing`, it stood inside a group. */
  reason:
    | 'punctuation'
    | 'respelled'
    | 'spacing'
    | 'invalid-character'
    | 'too-long'
    | 'sign'
    | 'country-code'
    | 'decimal-mark'
    | 'moved'
    | undefined;
}

/** A text as one program understands it. */
export interface Reading {
  readonly program: Program;
  /** The text, in NFC. */
  readonly source: string;
  /** `source` in its plain spelling. */
  readonly outline: string;
  readonly isAscii: boolean;
  /** The steps that an edit went on from, and then what each code unit of `source` wrote. */
  readonly steps: readonly Step[];
  /** Which token holds what. These are the `steps`, unless tokens competed for what those wrote. */
  readonly places: readonly Step[];
  readonly drops: readonly Drop[];
  /** How many mandatory characters are lacking. */
  readonly missing: number;
  /** Whether the steps are known to have written just `source`. */
  readonly isVerbatim: boolean;
}

/** The reading in which the tokens hold `places`, some of which may be short. */
export function withPlaces(reading: Reading, places: readonly Step[]): Reading {
  const { tokens, minData } = reading.program;
  const filled = places.filter(({ data, to }) => data && to.held <= (tokens[to.token]?.min ?? 0));
  return { ...reading, places, missing: minData - filled.length, isVerbatim: false };
}

/** What the steps wrote. Adding strings up would leave a rope, which is slower to make and to use. */
export function join(steps: readonly Step[], part: 'text' | 'data' = 'text'): string {
  const codes: number[] = [];
  for (const step of steps) {
    const text = part === 'text' ? step.text : step.data;
    for (let at = 0; at < text.length; at++) codes.push(text.charCodeAt(at));
  }
  return String.fromCharCode(...codes);
}

/** The step after the last place. Closing fillers come once the value is complete. */
export function closeOf({ program, places, missing }: Reading): Step {
  const state = stateAfter(program, places);
  const closes = !missing && state.held > 0 && program.closers < program.tokens.length;
  return closes ? closingOf(program, state) : state.stay;
}

/** The formatted text. */
export const textOf = (reading: Reading): string =>
  (reading.isVerbatim ? reading.source : join(reading.places)) + closeOf(reading).text;

/** The first of the candidates with the lowest rank; ranks compare like words in a dictionary. */
export function best<T>(candidates: readonly T[], rank: (candidate: T) => number[]): T {
  return candidates.reduce((leader, candidate) => {
    const toBeat = rank(leader);
    const differences = rank(candidate).map((value, at) => value - (toBeat[at] ?? 0));
    return (differences.find(Boolean) ?? 0) < 0 ? candidate : leader;
  });
}
