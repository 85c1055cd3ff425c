import { countCells, createCell, dataOf, findShortfalls, mapPosition, type Cell } from './cells.js';
import { toText } from '../characters.js';
import { isFiller, type Program } from '../compile/program.js';
import { readAny, type Programs, type Reading } from './read.js';
import { Writer } from './writer.js';

/**
 * Formats `text` and moves `caret` along. Formatting can open a better reading (a dropped character
 * lets two others compose, or an earlier pattern now fits), so it goes on until the text is stable.
 */
export function settle(programs: Programs, text: string, caret = 0): [text: string, caret: number] {
  const { cells } = readAny(programs, text);
  const formatted = toText(cells);
  if (formatted === text) return [text, Math.min(caret, text.length)];
  return settle(programs, formatted, mapPosition(cells, text.slice(0, caret).normalize().length));
}

export function fixup(programs: Programs, reading: Reading): string {
  const { program, cells } = reading;
  const shortfalls = findShortfalls(program, cells);
  const gap = program.tokens.findIndex(({ kind }, at) => kind === 'slot' && shortfalls[at]);
  const padded = padNumbers(program, cells, gap < 0 ? Infinity : gap);
  const data = dataOf(program, padded);

  const write = (kept: readonly Cell[]): string => {
    const writer = new Writer(program, kept);
    if (gap < 0 && kept.length) writer.fillUpTo(program.tokens.length, 0);
    return toText(writer.cells);
  };

  // Fillers go only if the rest still reads the same: in `xx-xx`, `a--` is not `a-`.
  const lean = write(gap < 0 ? data : padded);
  const text = toText(cells);
  const reread = readAny(programs, lean);
  const isSame =
    reread.program === program &&
    toText(reread.cells) === lean &&
    placesOf(dataOf(program, reread.cells)) === placesOf(data);
  if (isSame) return lean;

  const full = write(padded);
  const next = readAny(programs, full);
  return full === text && next.program === program && toText(next.cells) === text
    ? text
    : fixup(programs, next);
}

export function unmask({ program, cells }: Reading): string {
  const { tokens, closers } = program;
  const separator = cells.findLast(({ token }) => token < closers && isFiller(tokens[token]));
  return toText(dataOf(program, padNumbers(program, cells, separator?.token ?? 0)));
}

/** Stands for the mandatory slots and the number groups that are still open. */
export function guide({ program, cells }: Reading): string {
  const writer = new Writer(program, cells);
  const { at } = writer;
  const held = writer.held(at);
  program.tokens.forEach(({ kind, min, max }, token) => {
    const open = token < at ? 0 : (kind === 'number' ? max : min) - (token === at ? held : 0);
    for (let i = 0; i < open; i++) writer.write(createCell('_', token, 0));
  });
  if (writer.cells.length > cells.length) writer.fillUpTo(program.tokens.length, 0);
  return toText(writer.cells.slice(cells.length));
}

/** The mandatory slots, and the fillers that `fixup` always writes. */
export function measureMinLength(program: Program): number {
  const shortest = guide({ program, cells: [], drops: [], missing: 0 });
  const padding = program.slots.map(({ kind, min, max }) => (kind === 'number' ? max - min : 0));
  return padding.reduce((length, zeros) => length - zeros, Array.from(shortest).length);
}

const placesOf = (cells: readonly Cell[]): string => cells.map(({ token }) => token).join();

/** Adds zeros to the number groups before token `end`. */
function padNumbers(program: Program, cells: readonly Cell[], end: number): Cell[] {
  const counts = countCells(program, cells);
  const zeros: Cell[] = [];
  program.tokens.forEach(({ kind, max }, at) => {
    if (kind !== 'number' || at >= end) return;
    for (let held = counts[at] ?? 0; held < max; held++) zeros.push(createCell('0', at, 0));
  });
  // The sort is stable, so it leaves the zeros on their side of each group.
  const all = program.padsEnd ? [...cells, ...zeros] : [...zeros, ...cells];
  return zeros.length ? all.sort((a, b) => a.token - b.token) : all;
}
