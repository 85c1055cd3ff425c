import { atEnd, carryCaret, findFault } from '../mask/edit/paste.js';
import type { Mask } from '../mask/types.js';
import { createEditor, reduce } from './editor.js';
import { describe, present, respells, type Value } from './present.js';
import type { EditorOptions, EditorState, Entry } from './types.js';

/** A raw value that is a number goes as one, or a German mask would take 1.125 for its own text. */
export const asStored = (raw: string): Value => (String(Number(raw)) === raw ? Number(raw) : raw);

/** The field under another mask. What was a value keeps its meaning; all else is read anew. */
export function changeMask(state: EditorState, mask: Mask, options: EditorOptions): EditorState {
  const { mask: old, entry, isEdited } = state;
  const outcomeOf = (each: Mask): string => {
    const { text, doubt } = readAnew(state, each, options);
    return [text, doubt?.message, present(each, entry.text).text].join('\n');
  };
  // A mask that is built anew on each render, or differs only further on, disturbs nothing.
  return mask.edit === old.edit || outcomeOf(mask) === outcomeOf(old)
    ? { ...state, mask, details: describe(mask, entry.text) }
    : { ...createEditor(mask, carryCaret(entry, readAnew(state, mask, options))), isEdited };
}

function readAnew(
  { mask: old, entry, details: { raw } }: EditorState,
  mask: Mask,
  { mode, paste }: EditorOptions,
): Entry {
  const { text, doubt, source } = entry;
  // The raw value of a pattern may lack a mark that matters: 1.5 is not 15.
  const staysText = !respells(old) && !findFault(mask, text) && mask.unmask(text) === raw;
  const carried = present(mask, staysText ? text : asStored(raw));
  // A national phone number is another one in another country.
  const gainsCountryCode = carried.text.startsWith('+') && !source?.[0]?.startsWith('+');
  const isValue = respells(old) && respells(mask) && !doubt && !findFault(old, text);
  if (!source || (isValue && !gainsCountryCode)) return { ...carried, doubt, source };

  let state = createEditor(mask, atEnd(''));
  const isTyped = typeof source === 'string';
  for (const part of source) {
    const action = { type: 'insert', text: part } as const;
    state = reduce(
      state,
      { type: 'edit', action, reason: isTyped ? 'input' : 'paste' },
      { mode, paste },
    );
  }
  const anew = { ...state.entry, refused: undefined };
  return isTyped ? anew : { ...anew, doubt };
}
