import { findShortfalls, type Cell } from './cells.js';
import { isInvisible, toCharacters, toText, trim, type Character } from '../characters.js';
import { flow } from './flow.js';
import { readLayout } from './layout.js';
import { lossesOf, type Drop } from './loss.js';
import { hasPlaceFor, type Program } from '../compile/program.js';
import { regroup } from './regroup.js';
import { dropSign } from './signs.js';
import { Writer } from './writer.js';

/** A text as one program understands it. */
export interface Reading {
  readonly program: Program;
  /** The formatted text. */
  readonly cells: readonly Cell[];
  readonly drops: readonly Drop[];
  /** How many mandatory characters are lacking. */
  readonly missing: number;
}

/** A pattern, or the list of patterns to choose from. */
export type Programs = readonly [Program, ...Program[]];

/** The one reading algorithm. Every method of a pattern mask starts here. */
export function read(program: Program, text: string): Reading {
  const all = toCharacters(text);
  const asWritten = readLayout(program, all, true);
  if (asWritten) return toReading(program, asWritten, []);

  const visible = all.filter(({ char }) => !isInvisible(char) || hasPlaceFor(program, char));
  const [characters, signDrops] = dropSign(program, visible);
  const trimmed = trim(characters);
  const cleaned = readLayout(program, characters, true) ?? readLayout(program, trimmed, true);
  const regrouped = cleaned ? ([cleaned, []] as const) : regroup(program, trimmed);
  if (regrouped) return toReading(program, regrouped[0], [...signDrops, ...regrouped[1]]);

  const readings = [true, false].map((fillersFirst) =>
    readLeftToRight(program, characters, signDrops, fillersFirst),
  );
  return best(readings, ({ drops, missing }) => [
    lossesOf(drops).length,
    Math.sign(missing),
    drops.length,
    missing,
  ]);
}

/** Reads by the pattern that loses the least, the earlier of equals. */
export function readAny(programs: Programs, text: string): Reading {
  if (programs.length === 1) return read(programs[0], text);

  const readings = programs.map((program) => read(program, text));
  const chosen = best(readings, rankDrops);
  const isValidTwin = ({ cells, drops, missing }: Reading): boolean =>
    !missing && drops.length <= chosen.drops.length && toText(cells) === toText(chosen.cells);
  return (chosen.missing ? readings.find(isValidTwin) : undefined) ?? chosen;
}

export const rankDrops = ({ drops }: Pick<Reading, 'drops'>): number[] => [
  lossesOf(drops).length,
  drops.length,
];

/** The first of the candidates with the lowest rank; ranks compare like words in a dictionary. */
export function best<T>(candidates: readonly T[], rank: (candidate: T) => number[]): T {
  return candidates.reduce((leader, candidate) => {
    const toBeat = rank(leader);
    const differences = rank(candidate).map((value, at) => value - (toBeat[at] ?? 0));
    return (differences.find(Boolean) ?? 0) < 0 ? candidate : leader;
  });
}

function readLeftToRight(
  program: Program,
  characters: readonly Character[],
  signDrops: readonly Drop[],
  fillersFirst: boolean,
): Reading {
  const writer = new Writer(program);
  const drops = [...signDrops, ...flow(writer, characters, fillersFirst)];
  // The result has to mean the same when it is read back, and then it is laid out.
  return toReading(program, readLayout(program, writer.cells, true) ?? writer.cells, drops);
}

function toReading(program: Program, cells: readonly Cell[], drops: readonly Drop[]): Reading {
  const { tokens, closers } = program;
  const missing = findShortfalls(program, cells).reduce((sum, lack) => sum + lack, 0);
  if (missing || !cells.length || closers === tokens.length) {
    return { program, cells, drops, missing };
  }
  const writer = new Writer(program, cells);
  // Closing fillers stand after every position of the source, so a caret stays before them.
  writer.fillUpTo(tokens.length, Infinity);
  return { program, cells: writer.cells, drops, missing };
}
