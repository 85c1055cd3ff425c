import { startDraft } from '../mask/edit/draft.js';
import { admit, atEnd, countData } from '../mask/edit/paste.js';
import { isSameState, toState } from '../mask/edit/splice.js';
import { editPlainly, NO_MASK } from '../mask/no-mask.js';
import type { EditState, Mask } from '../mask/types.js';
import { applyEdit } from './enter.js';
import { record, travel } from './history.js';
import { describe, finish, isKept, respells } from './present.js';
import type { Edit, EditorEvent, EditorOptions, EditorState, Entry } from './types.js';

/** An editor that shows a text of the app's. */
export const createEditor = (mask: Mask, entry: Entry): EditorState => ({
  mask,
  entry,
  details: describe(mask, entry.text),
  isEdited: false,
  undo: [],
  redo: [],
});

/** Whether typing is left to the browser. */
export const isFree = ({ mask }: EditorState, { formatOn }: EditorOptions): boolean =>
  mask === NO_MASK || formatOn === 'blur';

export function reduce(
  state: EditorState,
  event: EditorEvent,
  options: EditorOptions,
): EditorState {
  const { mask, entry } = state;
  const at = 'at' in event ? event.at : undefined;
  const current = at && !isSameState(at, entry) ? place(entry, at) : entry;
  switch (event.type) {
    case 'edit':
      return record(state, current, edit(state, current, event, options));
    case 'place':
      return { ...state, entry: place(entry, current) };
    case 'enter':
    case 'leave':
      return record(state, current, close(state, current, event.type, options));
    case 'step': {
      const text = mask.step?.(entry.text, event.direction);
      return text === undefined ? state : record(state, entry, toState(admit(mask, text)));
    }
    case 'keep':
      return { ...state, entry: toState(entry) };
    default:
      return travel(state, current, event.type);
  }
}

/** The next draft starts from the text on show. */
function place({ typing, doubt, refused, source, memo }: Entry, at: EditState): Entry {
  const shown = toState({ ...at, memo });
  return { ...shown, doubt, refused, source, typing: typing && startDraft(shown, doubt) };
}

function edit(state: EditorState, entry: Entry, event: Edit, options: EditorOptions): Entry {
  const { mask, details } = state;
  const { range, typed, reason } = event;
  let { action } = event;
  // Running text takes a space for a pasted tab or line break.
  if (mask.prose && action.type === 'insert') {
    action = { ...action, text: action.text.replaceAll('\t', ' ') };
  }
  if (isFree(state, options)) {
    const plain = typed ?? editPlainly(entry, action);
    return { ...plain, source: { text: plain.text } };
  }

  // The fillers that a move leaves out of place are the mask's own, and may go.
  const isMove =
    event.isMove && typed && countData(mask.format(typed.text)) >= countData(typed.text);
  const from = range && !isSameState(range, entry) ? place(entry, range) : entry;
  const result = applyEdit(
    mask,
    from,
    { ...action, mode: options.mode },
    {
      isKept: isKept(mask, entry.text, details.issue),
      cuts: options.paste === 'cut' || !!isMove,
      isPasted: reason !== 'input',
    },
  );
  if (result.refused && isSameState(result, from)) {
    return from === entry ? result : place(result, entry);
  }
  const source = result.source ?? (respells(mask) ? { text: result.text } : undefined);
  return { ...result, source, ...(isMove && { refused: undefined }) };
}

/** Finishes the text. The doubt stays, and so do its keys while Backspace may yet take them back. */
function close(
  { mask, isEdited, details }: EditorState,
  entry: Entry,
  how: 'enter' | 'leave',
  { fixup, formatOn }: EditorOptions,
): Entry {
  const { doubt, source } = entry;
  const isDue = formatOn === 'blur' || (isEdited && isKept(mask, entry.text, details.issue));
  const admitted = isDue && entry.text ? admit(mask, entry.text) : entry;
  const text = finish(mask, admitted.text, fixup);
  const refused = admitted.text === entry.text ? entry.refused : admitted.refused;
  if (text !== entry.text) return { ...atEnd(text), doubt, refused, source };
  return doubt && how === 'enter' ? entry : { ...toState(entry), doubt, refused, source };
}
