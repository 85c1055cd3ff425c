import type { EditState } from '../mask/types.js';

const DEPTH = 200;

export type Direction = 'undo' | 'redo';

/** Browsers drop their own undo stack once script has set the value, so the input keeps one. */
export class History {
  #stacks: Record<Direction, EditState[]> = { undo: [], redo: [] };

  record(before: EditState): void {
    const { undo, redo } = this.#stacks;
    if (undo.push(before) > DEPTH) undo.shift();
    redo.length = 0;
  }

  clear(): void {
    this.#stacks = { undo: [], redo: [] };
  }

  /** The state to show next. An edit that the parent refused left no trace, and is passed over. */
  step(direction: Direction, current: EditState): EditState | undefined {
    const stack = this.#stacks[direction];
    while (stack.at(-1)?.text === current.text) stack.pop();
    if (stack.length) this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(current);
    return stack.pop();
  }
}

export function historyShortcut(event: KeyboardEvent): Direction | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a Cyrillic or Greek layout the shortcut goes by the key's place.
  const letter = (event.key < '\x80' ? event.key : event.code.slice(3)).toLowerCase();
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' && event.ctrlKey ? 'redo' : undefined;
}
