import { asStored, changeMask } from '../editor/change-mask.js';
import { createEditor } from '../editor/editor.js';
import { present, type Value } from '../editor/present.js';
import type { EditorState } from '../editor/types.js';
import { carryCaret } from '../mask/edit/paste.js';
import type { Mask } from '../mask/types.js';
import type { Language } from './locale.js';
import type { UseMaskOptions } from './types.js';

/** How many decimal digits a JavaScript number always keeps. */
const EXACT_DIGITS = 15;

/** An edit that was reported to the parent, which may answer with either form. */
interface Report {
  readonly text: string;
  readonly raw: string;
  readonly valid: boolean;
}

/** What the input shows, and how that stands to the parent's `value`. */
export interface Model {
  readonly editor: EditorState;
  /** `undefined` in an uncontrolled input. */
  readonly value: Value | undefined;
  /** Oldest first. */
  readonly unanswered: readonly Report[];
  /** Where to go back to if the parent refuses the edit just made. */
  readonly beforeEdit?: EditorState | undefined;
  /** The editor with the edits that were taken back for want of an answer. A late one brings it up. */
  readonly withAllEdits?: EditorState | undefined;
  /** The parent has answered late once, so edits show without waiting for it. */
  readonly isLate?: boolean | undefined;
  /** The `defaultValue` on show, while a new one would take its place. */
  readonly shownDefault?: Value | undefined;
  /** The parent has yet to hear of the text: a late answer has brought it up, or a new mask has changed its value. */
  readonly owesReport?: 'input' | 'replace' | undefined;
}

/** What the props say. */
export interface Given {
  readonly mask: Mask;
  /** NaN stands for `null` too. */
  readonly value: Value | undefined;
  readonly initial: Value;
  readonly options: UseMaskOptions;
  readonly language: Language;
}

export const createModel = ({ mask, value, initial }: Given): Model => ({
  editor: createEditor(mask, present(mask, value ?? initial)),
  value,
  unanswered: [],
  // As in a plain input, which React leaves untouched only if it starts empty.
  shownDefault: value === undefined && initial === '' ? initial : undefined,
});

/** The editor for a value of the app's, with the caret as near as may be to where it is. */
const showValue = ({ entry }: EditorState, mask: Mask, value: Value): EditorState =>
  createEditor(mask, carryCaret(entry, present(mask, value)));

/** The model under new props. Pure, so that it can run during render. */
export function reconcile(model: Model, given: Given): Model {
  const { mask, value, initial } = given;
  const next = value === undefined ? uncontrol(model) : weighAnswer(model, mask, value);
  if (next.shownDefault !== undefined && !Object.is(next.shownDefault, initial)) {
    return { ...next, editor: showValue(next.editor, mask, initial), shownDefault: initial };
  }
  if (mask === next.editor.mask) return next;
  const changed = applyNewMask(next, given);
  // A mask that follows the value comes with the answer to an edit, which can still be undone.
  const { undo, redo } = next.editor;
  return model.beforeEdit ? { ...changed, editor: { ...changed.editor, undo, redo } } : changed;
}

/**
 * A late parent's silence first counts as a refusal, which the next render takes back. The second
 * time, the reports are forgotten.
 */
export function stopWaiting(model: Model): Model {
  const { editor, value, unanswered, isLate } = model;
  const last = unanswered.at(-1);
  const isRefused =
    isLate &&
    last &&
    value !== undefined &&
    !isEcho(editor.mask, value, last) &&
    !isStandIn(value, last);
  return isRefused
    ? { ...model, unanswered: [...unanswered], isLate: false, beforeEdit: undefined }
    : { ...model, unanswered: [], withAllEdits: undefined };
}

const isEcho = (mask: Mask, value: Value, { text, raw }: Report): boolean =>
  value === text || value === raw || isNumberOf(raw, value) || present(mask, value).text === text;

/** A parent that stores `Number(raw)` cannot hold the `1.0` on the way to 1.05, nor a lone `-`. */
const isNumberOf = (raw: string, value: Value): boolean =>
  // Adding zero turns -0 into 0. A longer number may have been rounded, and that has to show.
  typeof value === 'number' &&
  Object.is(Number(raw || NaN) + 0, value + 0) &&
  raw.replace(/\D/g, '').length <= EXACT_DIGITS;

/** A parent may store `null` for an invalid text, or 0 for one that is no number yet. */
const isStandIn = (value: Value, { text, raw, valid }: Report): boolean =>
  text !== '' && !valid && (Number.isNaN(value) || (value === 0 && !Number(raw)));

const settle = ({ isLate }: Model, value: Value | undefined, editor: EditorState): Model => ({
  editor,
  value,
  unanswered: [],
  isLate,
});

/** The reports stay for a while, since a parent that starts at `undefined` may yet answer them. */
function uncontrol(model: Model): Model {
  if (model.value !== undefined) return settle(model, undefined, model.editor);
  return model.beforeEdit ? { ...model, beforeEdit: undefined } : model;
}

function weighAnswer(model: Model, mask: Mask, value: Value): Model {
  const { editor, unanswered, beforeEdit, withAllEdits, isLate } = model;
  const last = unanswered.at(-1);
  // A `null` that comes unasked is the app's way to clear the field.
  const isAsked = !!(beforeEdit ?? withAllEdits) || !!isLate;
  const echoes = (report: Report): boolean =>
    isEcho(editor.mask, value, report) || (isAsked && isStandIn(value, report));

  if (Object.is(value, model.value)) {
    if (!last || isLate || (withAllEdits && !beforeEdit)) return model;
    // A typed filler leaves a raw value as it was. A parent that stores text may yet answer it.
    if (!withAllEdits && echoes(last)) return { ...model, beforeEdit: undefined };
    // A refusal and a late answer look the same for now: take the edit back, but remember it.
    return {
      ...model,
      editor: beforeEdit ?? showValue(editor, editor.mask, value),
      beforeEdit: undefined,
      withAllEdits: withAllEdits ?? editor,
    };
  }

  if (beforeEdit && last && !isLate && echoes(last)) return settle(model, value, editor);

  const answered = unanswered.findIndex(echoes);
  if (answered < 0) {
    const given = showValue(editor, mask, value);
    const isOnShow =
      given.entry.text === editor.entry.text || (value && value === editor.details.raw);
    if (isOnShow && mask === editor.mask) return settle(model, value, editor);
    // As in a plain input, a value from the app ends the history; an answer to an edit does not.
    const { undo, isEdited } = editor;
    return settle(model, value, last ? { ...given, undo, isEdited } : given);
  }
  const isBehind = withAllEdits && withAllEdits.entry.text !== last?.text;
  return {
    ...settle(model, value, withAllEdits ?? editor),
    unanswered: unanswered.slice(answered + 1),
    isLate: true,
    owesReport: isBehind ? 'input' : model.owesReport,
  };
}

function applyNewMask(model: Model, { mask, options }: Given): Model {
  const { editor: old, value, unanswered } = model;
  const editor = changeMask(old, mask, options);
  const { entry, details } = editor;
  if (entry === old.entry && details.raw === old.details.raw) return { ...model, editor };

  if (value !== undefined && !old.isEdited && !unanswered.length) {
    const stored = value === old.details.raw ? asStored(value) : value;
    return { ...model, editor: showValue(old, mask, stored) };
  }
  // A parent may hold the text, which has changed where the raw value has not.
  const isStale =
    details.raw !== old.details.raw ||
    (value === old.entry.text && value !== entry.text && value !== details.raw);
  return { ...model, editor, owesReport: old.isEdited && isStale ? 'replace' : model.owesReport };
}
