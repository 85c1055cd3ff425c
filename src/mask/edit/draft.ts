import type { EditAction, EditResult, EditState, Refusal } from '../types.js';
import { describeReading, weighKeys, type TypingMask } from './meaning.js';
import { countData, type Insertion } from './paste.js';
import { isSameState, toState } from './splice.js';

export interface KeyResult extends EditResult {
  /** Set by a mask that finds a likely slip in the keys, even if they can be read as a value. */
  readonly isSuspect?: boolean | undefined;
}

/**
 * What a plain input would hold: `keys` in place of the selection of `from`. All other members follow
 * from those two and the mask. They are kept so that no key has to be pressed anew.
 */
export interface Draft {
  /** The text on show when the person placed the caret, with the doubt that it had. */
  readonly from: EditState & { readonly doubt?: Refusal | undefined };
  readonly keys: string;
  /** The draft as the mask shows it. */
  readonly shown: KeyResult;
  /** Why the text on show, if it is valid, may not be what the keys mean. */
  readonly doubt?: Refusal | undefined;
  /** The keys that changed nothing on the screen. */
  readonly leftOut: string;
  /** The end of `leftOut`, since the last key that changed something. */
  readonly lastLeftOut: string;
  /** Whether the mask refused one of them. It passes over a spare separator in silence. */
  readonly hasRefusal?: boolean | undefined;
  /** The draft without its last key. */
  readonly previous?: Draft | undefined;
}

/** An action with what a field knows and a direct caller of `edit` does not pass. */
export type FieldAction = EditAction & {
  /** The draft that this key goes on with. */
  readonly draft?: Draft | undefined;
  /** Set for a paste of one character, which would else count as a key. */
  readonly isPasted?: boolean | undefined;
};

export const startDraft = (state: EditState, doubt?: Refusal): Draft => ({
  from: { ...toState(state), doubt },
  keys: '',
  shown: toState(state),
  doubt,
  leftOut: '',
  lastLeftOut: '',
});

export function typeKey(mask: TypingMask, previous: Draft, action: Insertion): Draft {
  const { from, keys, leftOut, lastLeftOut, hasRefusal } = previous;
  const key: FieldAction = { ...action, draft: previous };
  const shown: KeyResult = mask.edit(toState(previous.shown), key);
  const isLeftOut = !!shown.refused || isSameState(shown, previous.shown);
  const draft = weighKeys(mask, action, {
    from,
    keys: keys + action.text,
    shown,
    leftOut: isLeftOut ? leftOut + action.text : leftOut,
    lastLeftOut: isLeftOut ? lastLeftOut + action.text : '',
    hasRefusal: !!shown.refused || hasRefusal,
    previous,
  });
  if (draft.doubt) return draft;
  if (draft.shown.isSuspect) {
    return { ...draft, doubt: describeReading(draft.keys, draft.shown.text) };
  }
  // Keys that put nothing in do not settle an earlier doubt.
  const isIdle =
    from.doubt &&
    draft.shown.text === from.text &&
    countData(draft.keys) === countData(draft.leftOut);
  return isIdle ? { ...draft, doubt: from.doubt } : draft;
}

/** The draft of these keys, typed one after another. */
export const typeKeys = (
  mask: TypingMask,
  from: EditState,
  keys: string,
  { mode }: EditAction,
): Draft =>
  Array.from(keys).reduce(
    (draft, text) => typeKey(mask, draft, { type: 'insert', text, mode }),
    startDraft(from),
  );

/** Backspace, whatever the last key did. As in a plain input, what the keys replaced stays gone. */
export function takeKeyBack(mask: TypingMask, draft: Draft, action: EditAction): Draft {
  const { from, shown, previous = draft } = draft;
  const isSelectionDue = from.start < from.end && (!previous.keys || shown.start < shown.end);
  return isSelectionDue
    ? typeKeys(mask, mask.edit(toState(from), action), previous.keys, action)
    : previous;
}

/** Delete: the keys take the place of one more character, so one that had no room gets in. */
export function deleteNext(mask: TypingMask, { from, keys }: Draft, action: EditAction): Draft {
  const [next = ''] = from.text.slice(from.end);
  return typeKeys(mask, { ...from, end: from.end + next.length }, keys, action);
}
