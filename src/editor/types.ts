import type { Draft } from '../mask/edit/draft.js';
import type { EditAction, EditMode, EditState, Mask, MaskIssue, Refusal } from '../mask/types.js';

export interface MaskDetails {
  /**
   * The text without fillers; for a ready mask, the form to store, such as `-1234.56`. Text that is
   * kept because it does not fit is its own raw value.
   */
  readonly raw: string;
  readonly valid: boolean;
  /** Why the value is not valid. */
  readonly issue: MaskIssue | undefined;
  /** Set while a valid value may not be the one that was typed. Its `text` is what was left out. */
  readonly doubt?: Refusal | undefined;
}

export type ChangeReason =
  'input' | 'delete' | 'paste' | 'drop' | 'replace' | 'undo' | 'redo' | 'fixup';

export interface EditorOptions {
  /**
   * What becomes of a pasted, dropped or autofilled text that does not fit: it is kept as it came
   * and is invalid, or it is cut to what fits, which may be another value.
   * @default 'keep'
   */
  paste?: 'keep' | 'cut' | undefined;
  /**
   * What happens to later characters: they shift, keep to their groups, or are typed over.
   * @default 'shift', or 'keep' in dates, times and IPv4
   */
  mode?: EditMode | undefined;
  /**
   * Which values are finished (padded, closed) on blur and on Enter.
   * @default 'valid'
   */
  fixup?: 'valid' | 'always' | 'never' | undefined;
  /**
   * With `'blur'`, people type freely and the text is formatted when they leave.
   * @default 'input'
   */
  formatOn?: 'input' | 'blur' | undefined;
}

/**
 * One moment of a field, to which undo can return: the text and selection on show, and what the
 * person is in the middle of. With neither `typing` nor `mending`, the field is at rest.
 */
export interface Entry extends EditState {
  /** The keys since the caret was placed. */
  readonly typing?: Draft | undefined;
  /** A text that did not fit, as plain edits have left it. It shows in the mask's form while it fits. */
  readonly mending?: EditState | undefined;
  /** Why the text, if it is valid, may not be the value meant. */
  readonly doubt?: Refusal | undefined;
  /** What the edit that led here left out. */
  readonly refused?: Refusal | undefined;
  /** What gives this entry in an empty field. A new mask reads it. */
  readonly source?: { readonly text: string; readonly isTyped?: boolean } | undefined;
}

export interface EditorState {
  readonly mask: Mask;
  readonly entry: Entry;
  /** The verdict on the text of `entry`. */
  readonly details: MaskDetails;
  /** Whether the text is the person's, and not one that the app gave. */
  readonly isEdited: boolean;
  /** Browsers drop their own history once script has set the value. */
  readonly undo: readonly Entry[];
  readonly redo: readonly Entry[];
}

export interface Edit {
  readonly type: 'edit';
  readonly action: EditAction;
  readonly reason: ChangeReason;
  /** The selection before the edit. Without one, the edit goes on from the last. */
  readonly at?: EditState | undefined;
  /** What the edit replaces, if that is not the selection: a keyboard may take a word back up. */
  readonly range?: EditState | undefined;
  /** What the browser made of it. That stands where typing is free. */
  readonly typed?: EditState | undefined;
  /** Part of the field's own text was dragged to another place in it. */
  readonly isMove?: boolean | undefined;
}

export type Direction = 'undo' | 'redo';

export type EditorEvent =
  | Edit
  /** The person has put the caret somewhere, maybe where it was. */
  | { readonly type: 'place'; readonly at?: EditState }
  /** The person is done: they pressed Enter, or have left the field. */
  | { readonly type: 'enter' | 'leave' | Direction; readonly at: EditState }
  | { readonly type: 'step'; readonly direction: 1 | -1 }
  /** The person has decided that a value in doubt is right. */
  | { readonly type: 'keep' };
