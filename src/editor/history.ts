import { describe } from './present.js';
import type { Direction, EditorState, Entry } from './types.js';

const DEPTH = 200;

const show = (state: EditorState, entry: Entry): EditorState =>
  entry.text === state.entry.text
    ? { ...state, entry }
    : { ...state, entry, details: describe(state.mask, entry.text), isEdited: true };

/** Goes from `before` to `after`, which is a step of undo if it changes the text or takes a key back. */
export function record(state: EditorState, before: Entry, after: Entry): EditorState {
  const next = show(state, after);
  const takesKeyBack = after.typing && after.typing.keys === before.typing?.previous?.keys;
  return after.text === before.text && !takesKeyBack
    ? next
    : { ...next, undo: [...state.undo.slice(1 - DEPTH), before], redo: [] };
}

export function travel(state: EditorState, current: Entry, direction: Direction): EditorState {
  const entry = state[direction].at(-1);
  const back = direction === 'undo' ? 'redo' : 'undo';
  return entry
    ? {
        ...show(state, { ...entry, refused: undefined }),
        [direction]: state[direction].slice(0, -1),
        [back]: [...state[back], current],
      }
    : { ...state, entry: current };
}
