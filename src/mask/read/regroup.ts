import { createCell, type Cell } from './cells.js';
import { isSeparator, type Character } from '../characters.js';
import { readLayout } from './layout.js';
import type { Drop } from './loss.js';
import { isSlot, someSlotTakes, type Program } from '../compile/program.js';

/** Reads text whose separators, of whatever kind, split it into exactly the mask's groups. */
export function regroup(
  program: Program,
  characters: readonly Character[],
): [cells: Cell[], drops: Drop[]] | undefined {
  const { tokens, closers } = program;
  const respelled: Character[] = [];
  const drops: Drop[] = [];
  let at = 0;
  let fillers = '';

  function openGroup(source: number): void {
    fillers = '';
    for (let token = tokens[at]; token?.kind === 'filler'; token = tokens[++at]) {
      fillers += token.char;
      respelled.push(createCell(token.char, at, source));
    }
    while (isSlot(tokens[at])) at++;
  }

  openGroup(characters[0]?.source ?? 0);
  if (at >= closers) return undefined;

  let wasSeparator = false;
  for (const character of characters) {
    const { plain } = character;
    const separates =
      isSeparator(plain) &&
      (!someSlotTakes(program, plain) || program.classes.some(({ char }) => char === plain));
    if (separates && !wasSeparator) {
      if (at >= closers) return undefined;
      openGroup(character.source);
    }
    if (!separates) respelled.push(character);
    else if (fillers.includes(plain)) fillers = fillers.slice(fillers.indexOf(plain) + 1);
    else drops.push(character);
    wasSeparator = separates;
  }

  const cells = at >= closers ? readLayout(program, respelled, true) : undefined;
  return cells && [cells, drops];
}
