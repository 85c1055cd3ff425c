import { isSlot, type Program, type Programs } from '../compile/program.js';
import { stateAfter, stateAt, type State } from '../compile/states.js';
import { closingOf, writeFillers } from '../compile/steps.js';
import { MAX_POSITIONS } from '../limits.js';
import { readAny } from './read.js';
import { closeOf, join, textOf, type Reading } from './reading.js';

/** The index in the formatted text that answers to `position` in the text that was read. */
export const mapPosition = ({ steps, source }: Reading, position: number): number =>
  join(steps.slice(0, steps.length - source.length + position)).length;

/**
 * Whether the formatted text has to be read again. Formatting can open a better reading: a dropped
 * character lets two others compose, or an earlier pattern now fits, or what is left is another's raw value.
 */
function mayChange(programs: Programs, reading: Reading, formatted: string): boolean {
  const { program, source, steps, places, isAscii } = reading;
  if (formatted === source) return false;
  if (!isAscii || places !== steps || closeOf(reading).text) return true;
  return (
    programs.length > 1 &&
    ((reading.missing > 0 && !/\W/.test(formatted)) ||
      programs.find(({ maxLength }) => maxLength >= formatted.length) !== program)
  );
}

/** Formats `text`, until it is stable, and moves `caret` along. */
export function settle(
  programs: Programs,
  text: string,
  caret: number,
): [text: string, caret: number] {
  const reading = readAny(programs, text);
  const formatted = textOf(reading);
  if (formatted === text) return [text, Math.min(caret, text.length)];
  return settle(programs, formatted, mapPosition(reading, text.slice(0, caret).normalize().length));
}

export function format(programs: Programs, text: string): string {
  const reading = readAny(programs, text);
  const formatted = textOf(reading);
  return mayChange(programs, reading, formatted) && formatted !== text
    ? format(programs, formatted)
    : formatted;
}

/** What each token holds. A filler that was written only on the way to a slot holds nothing. */
export function contentsOf({ program: { tokens }, places }: Reading): string[] {
  const contents = tokens.map(() => '');
  for (const { text, data, to } of places) {
    if (data) contents[to.token] = (contents[to.token] ?? '') + data;
    else if (text) contents[to.token] = tokens[to.token]?.char ?? '';
  }
  return contents;
}

const ZEROS = /* @__PURE__ */ '0'.repeat(MAX_POSITIONS);

/** Adds zeros to the number groups before token `end`. */
const padNumbers = ({ tokens, padsEnd }: Program, contents: string[], end: number): string[] =>
  contents.map((held, at) => {
    const token = tokens[at];
    if (token?.kind !== 'number' || at >= end || held.length === token.max) return held;
    const zeros = ZEROS.slice(0, token.max - held.length);
    return padsEnd ? held + zeros : zeros + held;
  });

const dataOf = ({ tokens }: Program, contents: string[]): string[] =>
  contents.map((held, at) => (isSlot(tokens[at]) ? held : ''));

/** The contents of the tokens, with the fillers between them. */
function write(program: Program, contents: string[], closes: boolean, from?: State): string {
  let state = from ?? stateAt(program, 0, 0);
  let text = '';
  contents.forEach((held, at) => {
    if (!held) return;
    text += writeFillers(program, state, at) + held;
    state = stateAt(program, at, 1);
  });
  return closes && text ? text + closingOf(program, state).text : text;
}

/** Whether no number group is short and no optional part is empty. */
function isTight({ program, places }: Reading): boolean {
  const end = stateAfter(program, places);
  return (
    end.isTight && !closingOf(program, end).separator && !places.some(({ isLoose }) => isLoose)
  );
}

/** The text and the raw value, if every slot is full. Such a text can be read in one way only. */
function writeFull({ tokens }: Program, contents: readonly string[]): Finished | undefined {
  let text = '';
  let raw = '';
  for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
    const held = isSlot(token) ? (contents[at] ?? '') : '';
    if (isSlot(token) && held.length < token.max) return undefined;
    text += held || token.char;
    raw += held;
  }
  return raw ? [text, raw] : undefined;
}

/** The finished text, and how that reads: as this raw value, or as this reading. */
type Finished = [text: string, readBack: string | Reading];

/** Pads number groups and leaves out idle fillers. */
export function finish(programs: Programs, reading: Reading): Finished {
  const { program } = reading;
  if (isTight(reading)) {
    const text = textOf(reading);
    return mayChange(programs, reading, text)
      ? finish(programs, readAny(programs, text))
      : [text, reading];
  }

  const contents = contentsOf(reading);
  const gap = reading.missing
    ? program.tokens.findIndex(
        ({ kind, min }, at) => kind === 'slot' && Array.from(contents[at] ?? '').length < min,
      )
    : -1;
  const padded = padNumbers(program, contents, gap < 0 ? Infinity : gap);

  const whole = programs.length === 1 && reading.isAscii ? writeFull(program, padded) : undefined;
  if (whole) return whole;

  // Fillers go only if the rest still reads the same: in `xx-xx`, `a--` is not `a-`.
  const lean = write(program, gap < 0 ? dataOf(program, padded) : padded, gap < 0);
  const reread = lean === reading.source ? reading : readAny(programs, lean);
  const isSame =
    reread.program === program &&
    textOf(reread) === lean &&
    (reread.places === reread.steps ||
      dataOf(program, contentsOf(reread)).join('\n') === dataOf(program, padded).join('\n'));
  if (isSame) return [lean, reread];

  const text = textOf(reading);
  const full = write(program, padded, gap < 0);
  const next = readAny(programs, full);
  return full === text && next.program === program && textOf(next) === text
    ? [text, next]
    : finish(programs, next);
}

export function unmask(reading: Reading): string {
  const { program, places } = reading;
  const close = closeOf(reading);
  if (program.hasNumbers && (close.separator || places.some(({ isLoose }) => isLoose))) {
    const end = close.separator || places.reduce((last, { separator }) => separator || last, 0);
    return dataOf(program, padNumbers(program, contentsOf(reading), end)).join('');
  }
  return join(places, 'data');
}

/** Stands for the mandatory slots and the number groups that are still open after `state`. */
export function guide(program: Program, state: State): string {
  const open = program.tokens.map(({ kind, min, max }, at) => {
    const wanted = (kind === 'number' ? max : min) - (at === state.token ? state.held : 0);
    return '_'.repeat(at < state.token ? 0 : Math.max(0, wanted));
  });
  return write(program, open, true, state);
}

/** The mandatory slots, and the fillers that `fixup` always writes. */
export function measureMinLength(program: Program): number {
  const { length } = Array.from(guide(program, stateAt(program, 0, 0)));
  return program.slots.reduce(
    (left, { kind, min, max }) => left - (kind === 'number' ? max - min : 0),
    length,
  );
}
