import type { Direction } from '../editor/types.js';

export function historyShortcut(event: KeyboardEvent): Direction | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a Cyrillic or Greek layout the shortcut goes by the key's place.
  const letter = (event.key < '\x80' ? event.key : event.code.slice(3)).toLowerCase();
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' && event.ctrlKey ? 'redo' : undefined;
}
