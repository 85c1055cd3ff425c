import { isInvisible, isSpace, toPlain } from '../characters.js';
import { hasPlaceFor, isFiller } from '../compile/program.js';
import { stateAt, type Step } from '../compile/states.js';
import { layOut } from './layout.js';
import { withPlaces, type Drop, type Reading } from './reading.js';

/** A character, and the string index in the text that it came from. */
type Cell = readonly [char: string, index: number];

function cellsOf({ program, source }: Reading): Cell[] {
  let index = 0;
  return Array.from(source, (char): Cell => [char, (index += char.length) - char.length]).filter(
    ([char]) => !isInvisible(char) || hasPlaceFor(program, char),
  );
}

function trim(cells: readonly Cell[]): Cell[] {
  const isSeen = ([char]: Cell): boolean => !isSpace(char);
  return cells.slice(cells.findIndex(isSeen), cells.findLastIndex(isSeen) + 1);
}

function readCells(reading: Reading, cells: readonly Cell[], drops: Drop[]): Reading | undefined {
  const { program, source } = reading;
  const places = layOut(
    program,
    cells.map(([char]) => char),
    true,
  );
  if (!places) return undefined;
  const steps = Array<Step>(source.length).fill(stateAt(program, 0, 0).stay);
  places.forEach((step, at) => {
    const index = cells[at]?.[1] ?? 0;
    steps[index] = { ...step, text: (steps[index]?.text ?? '') + step.text };
  });
  return withPlaces({ ...reading, steps, drops }, places);
}

/** Text that is laid out like the mask stays, short groups too. */
export function readAsWritten(reading: Reading): Reading | undefined {
  const cells = cellsOf(reading);
  const trimmed = trim(cells);
  return (
    readCells(reading, cells, []) ??
    (trimmed.length < cells.length ? readCells(reading, trimmed, []) : undefined)
  );
}

/** So does text that separators of any kind split into exactly the mask's groups. */
export function regroup(reading: Reading): Reading | undefined {
  const { tokens, groups, lastGroup, separators } = reading.program;
  if (reading.outline.trim().match(separators)?.length !== lastGroup) return undefined;

  const cells = trim(cellsOf(reading));
  const respelled: Cell[] = [];
  const drops: Drop[] = [];
  let group = 0;
  /** The fillers before this group that the text has not had yet. */
  let open = '';

  function openGroup(index: number): void {
    open = tokens
      .map((token, at) => (isFiller(token) && groups[at] === group ? token.char : ''))
      .join('');
    for (const char of open) respelled.push([char, index]);
    group++;
  }

  openGroup(cells[0]?.[1] ?? 0);
  let wasSeparator = false;
  for (const [char, index] of cells) {
    const plain = toPlain(char);
    const separates = !plain.search(separators);
    if (separates && !wasSeparator) openGroup(index);
    if (!separates) respelled.push([char, index]);
    else if (open.includes(plain)) open = open.slice(open.indexOf(plain) + 1);
    else drops.push({ index, reason: 'respelled' });
    wasSeparator = separates;
  }
  return group === lastGroup + 1 ? readCells(reading, respelled, drops) : undefined;
}
