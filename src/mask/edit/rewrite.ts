import { dataOf, type Cell } from '../read/cells.js';
import { isLetterOrDigit, toCharacters, toText, type Character } from '../characters.js';
import { flow } from '../read/flow.js';
import { readLayout } from '../read/layout.js';
import type { Drop } from '../read/loss.js';
import { isFiller, someSlotTakes, type Program } from '../compile/program.js';
import { best, rankDrops } from '../read/read.js';
import { fit } from '../compile/slots.js';
import type { Splice } from './splice.js';
import { appendTail, hasFirmSeparator, overtype, type Freedom } from './tail.js';
import type { EditMode } from '../types.js';
import { Writer } from '../read/writer.js';

/** One way an edit can turn out. `drops` are characters of the inserted text. */
export interface Outcome {
  readonly text: string;
  readonly caret: number;
  readonly drops: readonly Drop[];
  /** Nothing of the inserted text was taken. */
  readonly isRefused?: boolean;
}

export function remove(program: Program, splice: Splice, mode: EditMode): Outcome {
  const { head, removed, tail } = splice;
  if (!dataOf(program, tail).length) {
    const text = toText(withoutIdleFillers(program, head, dataOf(program, removed)[0]));
    return { text, caret: text.length, drops: [] };
  }
  return (
    (mode === 'keep' ? undefined : asTyped(program, splice, [])) ?? {
      text: toText(placeTail(program, splice, head, tail, mode) ?? [...head, ...removed, ...tail]),
      caret: toText(head).length,
      drops: [],
    }
  );
}

export function insert(
  program: Program,
  splice: Splice,
  characters: readonly Character[],
  mode: EditMode,
): Outcome {
  const { head, tail } = splice;
  const next = program.tokens[tail[0]?.token ?? -1];
  const [first] = characters;
  const stepsOver = !!first && next?.kind === 'filler' && !!fit(next, first);
  const hasTail = dataOf(program, tail).length > 0;

  const typed =
    stepsOver || (hasTail && mode !== 'shift') ? undefined : asTyped(program, splice, characters);
  if (typed) return typed;

  const isFirstKey = !hasTail && !dataOf(program, head).length;
  const preferences = characters.length > 1 ? [true, false] : [stepsOver || isFirstKey];
  return best(
    preferences.map((fillersFirst) => {
      const writer = new Writer(program, head);
      const continuesFillers = !!first && writer.findFiller(first) === writer.at + 1;
      return continuesFillers
        ? writeAfter(writer, splice, characters, mode, fillersFirst || writer.isInFillerWord())
        : writeAfterRewinding(program, splice, characters, mode, fillersFirst);
    }),
    rankDrops,
  );
}

/** The edit as a plain input would make it, if that is laid out like the mask with no gap. */
function asTyped(
  program: Program,
  { head, tail }: Splice,
  characters: readonly Character[],
): Outcome | undefined {
  const start = toText(head) + toText(characters);
  // Closing fillers come back by themselves once the value is valid.
  const rest = dataOf(program, tail).length ? tail : [];
  const text = start + toText(rest.filter(({ token }) => token < program.closers));
  const cells = readLayout(program, toCharacters(text), false);
  const kept = dataOf(program, [...head, ...tail]).length;
  return cells && dataOf(program, cells).length >= kept
    ? { text, caret: start.length, drops: [] }
    : undefined;
}

/** Data cannot follow closing fillers or half a word of fillers, so it goes in before them. */
function writeAfterRewinding(
  program: Program,
  splice: Splice,
  characters: readonly Character[],
  mode: EditMode,
  fillersFirst: boolean,
): Outcome {
  const head = splice.head.filter(({ token }) => token < program.closers);
  const begun: Cell[] = [];
  while (new Writer(program, head).isInFillerWord()) begun.unshift(...head.splice(-1));
  const writer = new Writer(program, head);
  if (!begun.length || splice.tail.length) {
    return writeAfter(writer, splice, characters, mode, fillersFirst);
  }

  // With the filler `+91`, the keys 9 and 8 turn out to be the start of the number.
  const data = begun.filter(({ char }) => isLetterOrDigit(char) && someSlotTakes(program, char));
  flow(writer, data, false);
  const outcome = writeAfter(writer, splice, characters, mode, false);
  // Giving up the filler counts against this pattern, so that a list prefers one that continues it.
  return { ...outcome, drops: [...outcome.drops, ...begun] };
}

/** Writes as many of the characters as leave room for the tail. */
function writeAfter(
  writer: Writer,
  splice: Splice,
  characters: readonly Character[],
  mode: EditMode,
  fillersFirst: boolean,
): Outcome {
  const { program } = writer;
  const head = new Set(writer.cells);
  const drops = flow(writer, characters, fillersFirst);
  let { cells } = writer;
  const sources = new Set(cells.flatMap((cell) => (head.has(cell) ? [] : cell.source)));

  for (const character of [...characters].reverse()) {
    if (!sources.has(character.source)) continue;

    const added = cells.filter((cell) => !head.has(cell));
    const tail = mode === 'overwrite' ? overtype(program, added, splice.tail) : splice.tail;
    const all = placeTail(program, splice, cells, tail, mode === 'overwrite' ? 'keep' : mode);
    if (all) return { text: toText(all), caret: toText(cells).length, drops };

    // The fillers and zeros that the character brought go with it.
    cells = cells.filter((cell) => head.has(cell) || cell.source < character.source);
    if (someSlotTakes(program, character.plain) || someSlotTakes(program, character.char)) {
      drops.push({ ...character, loss: 'too-long' });
    }
  }
  return { text: '', caret: 0, drops, isRefused: true };
}

/** Later characters shift where they all still fit; else they stay in their groups. */
function placeTail(
  program: Program,
  splice: Splice,
  start: readonly Cell[],
  tail: readonly Cell[],
  mode: EditMode,
): Cell[] | undefined {
  let freedom: Freedom = mode === 'keep' ? 'stay' : 'shift';
  if (freedom === 'shift' && hasFirmSeparator(program, splice)) {
    // A new separator must not push half a group into the next one.
    const splitsGroup =
      start.length > splice.head.length && isFiller(program.tokens[start.at(-1)?.token ?? -1]);
    freedom = splitsGroup ? 'stay' : 'push';
  }
  return appendTail(program, start, tail, freedom) ?? appendTail(program, start, tail, 'stay');
}

/** Drops the fillers at the end, unless retyping `deleted` needs them to reach its old place. */
function withoutIdleFillers(
  program: Program,
  head: readonly Cell[],
  deleted: Cell | undefined,
): readonly Cell[] {
  const last = dataOf(program, head).at(-1);
  if (!last) return [];
  const bare = head.slice(0, head.indexOf(last) + 1);
  return !deleted || new Writer(program, bare).findSlot(deleted) === deleted.token ? bare : head;
}
