import { atEnd, carryCaret, findFault } from '../mask/edit/paste.js';
import { isSameState, toState } from '../mask/edit/splice.js';
import type { Mask } from '../mask/types.js';
import { createEditor, reduce } from './editor.js';
import { describe, present, respells, type Value } from './present.js';
import type { EditorOptions, EditorState, Entry } from './types.js';

/** A raw value that is a number goes as one, or a German mask would take 1.125 for its own text. */
export const asStored = (raw: string): Value => (String(Number(raw)) === raw ? Number(raw) : raw);

/** The field under another mask. What was a value keeps its meaning; all else is read anew. */
export function changeMask(state: EditorState, mask: Mask, options: EditorOptions): EditorState {
  const { mask: old, entry, isEdited } = state;
  const outcomeOf = (each: Mask, { text, doubt }: Entry): string => {
    const { raw } = describe(each, entry.text);
    return [text, doubt?.message, present(each, entry.text).text, raw].join('\n');
  };
  const anew = mask.edit === old.edit ? undefined : readAnew(state, mask, options);
  // A mask that is built anew on each render, or differs only further on, disturbs nothing.
  if (!anew || outcomeOf(mask, anew) === outcomeOf(old, readAnew(state, old, options))) {
    return { ...state, mask, details: describe(mask, entry.text) };
  }
  const next = carryCaret(entry, anew);
  const goesOn = !!entry.typing?.keys && isSameState(next, anew);
  const { doubt, source } = next;
  return { ...createEditor(mask, goesOn ? anew : { ...toState(next), doubt, source }), isEdited };
}

/** A value has a meaning also if it is out of bounds, has too many decimals, or fails a check of the app's. */
function hasMeaning(mask: Mask, text: string): boolean {
  const { key = '' } = findFault(mask, text) ?? {};
  return /^$|Small|Large|Early|Late|[dD]ecimals/.test(key);
}

function readAnew(
  { mask: old, entry, details: { raw } }: EditorState,
  mask: Mask,
  { mode, paste }: EditorOptions,
): Entry {
  const { text, doubt, source } = entry;
  // The raw value of a pattern may lack a mark that matters: 1.5 is not 15.
  const staysText = !respells(old) && !findFault(mask, text) && mask.unmask(text) === raw;
  const shown = present(mask, staysText ? text : asStored(raw));
  if (!source) return { ...shown, doubt };
  // Once a value is respelled, the keys for it would mislead the next mask.
  const carried = {
    ...shown,
    doubt,
    source: present(mask, text).text === text ? source : { text: shown.text },
  };
  // A national phone number is another one in another country.
  const gainsCountryCode = carried.text.startsWith('+') && !source.text.startsWith('+');
  const isValue = respells(old) && respells(mask) && hasMeaning(old, text) && !gainsCountryCode;
  if (isValue && !(doubt && carried.source === source)) return carried;

  let state = createEditor(mask, atEnd(''));
  const reason = source.isTyped ? 'input' : 'paste';
  for (const part of source.isTyped ? source.text : [source.text]) {
    state = reduce(
      state,
      { type: 'edit', action: { type: 'insert', text: part }, reason },
      { mode, paste },
    );
  }
  const anew = { ...state.entry, refused: undefined, ...(!source.isTyped && { doubt }) };
  // A value in doubt gives way only to a reading that has a place for all its keys.
  return isValue && (anew.doubt ?? !state.details.valid) ? carried : anew;
}
