import type { ChangeEvent } from 'react';
import { Controller, type Host } from '../dom/controller.js';
import { findInput } from '../dom/element.js';
import { replacement } from '../dom/read-edit.js';
import { createEditor, isFree, reduce } from '../editor/editor.js';
import { present, type Value } from '../editor/present.js';
import type { ChangeReason, EditorEvent, EditorState, MaskDetails } from '../editor/types.js';
import { atEnd } from '../mask/edit/paste.js';
import { isSameState } from '../mask/edit/splice.js';
import { NO_MASK } from '../mask/no-mask.js';
import type { EditState, MaskIssue, Refusal } from '../mask/types.js';
import { AnswerTimer } from './answer-timer.js';
import { toChangeEvent } from './change-event.js';
import { createModel, reconcile, stopWaiting, type Given, type Model } from './parent.js';
import { warnOfElement, warnOfProps } from './warn.js';
import { wordIssue } from './wording.js';

const REASONS: Partial<Record<string, ChangeReason>> = {
  undo: 'undo',
  redo: 'redo',
  step: 'input',
};

/** The verdict as the app gets it: in its language, and with the doubt of a valid value. */
export function toDetails(
  { details, entry: { doubt } }: EditorState,
  { options, language: { translate } }: Given,
): MaskDetails {
  const { issue } = details;
  if (issue) return translate ? { ...details, issue: translate(issue) } : details;
  return doubt && options.doubt !== false
    ? { ...details, doubt: translate?.(doubt) ?? doubt }
    : details;
}

/** Holds one input's editor between renders, and stands between it and the parent. */
export class Adapter implements Host {
  model: Model;
  readonly refresh: () => void;
  #given: Given;
  /** The text of the last render, which is what React puts back after an event. */
  #rendered = '';
  /** A new text of the render under way. React writes it before the commit reaches `accept`. */
  #rendering: string | undefined;
  /** The text last put in the element. While that stands, the caret is the person's to move. */
  #synced: string;
  /** The element that has our ref. Suspense takes the ref away too, but only to hide it. */
  #element: HTMLInputElement | undefined;
  #controller: Controller | undefined;
  #rawInput: HTMLInputElement | undefined;
  /** The edit that is on its way to `report`. */
  #unreported: { reason: ChangeReason; before: EditorState } | undefined;
  #toldDoubt: Refusal | undefined;
  readonly #timer = new AnswerTimer();

  constructor(given: Given, refresh: () => void) {
    this.#given = given;
    this.model = createModel(given);
    this.#synced = this.state.entry.text;
    this.refresh = refresh;
  }

  get state(): EditorState {
    return this.model.editor;
  }

  get isFree(): boolean {
    return isFree(this.state, this.#given.options);
  }

  get input(): HTMLInputElement | undefined {
    return this.#controller?.input;
  }

  /** The text to render. It is the element's while that is ahead, so that nothing is written. */
  textFor({ editor: { entry }, value }: Model): string {
    const controller = this.#controller;
    const isNew = entry.text !== this.state.entry.text;
    this.#rendering = isNew ? entry.text : undefined;
    // React Aria would not report a text that it has been given already.
    if (this.#unreported && !isNew) return this.#rendered;
    const fromScript = value === undefined ? controller?.textFromScript : undefined;
    return controller?.unfinished ?? fromScript ?? entry.text;
  }

  readonly attach = (handle: unknown): void => {
    const input = (this.#element = findInput(handle));
    if (!input || input === this.input) return;
    this.detach();
    this.#controller = new Controller(input, this);
  };

  readonly attachRaw = (input: HTMLInputElement | null): void => {
    // It is kept while Suspense hides it.
    if (input) this.#rawInput = input;
  };

  readonly detach = (): void => {
    this.#timer.stop();
    this.#controller?.destroy();
    this.#controller = undefined;
  };

  readonly keep = (): void => {
    this.send({ type: 'keep' });
    // At once, since the submit that the person is making will not wait for a render.
    this.#tellDoubt();
  };

  /** Takes over a render at its commit, which comes for a hidden field too. `model` was made from `base`. */
  accept(base: Model, model: Model, given: Given, text: string): void {
    // A key that changed no text may have come while a concurrent render was under way.
    const next = this.model === base ? model : reconcile(this.model, given);
    warnOfProps(this.model, next, given.options);
    this.model = next;
    this.#given = given;
    this.#rendered = text;
    this.#rendering = undefined;
    if (!this.#element) this.#reflect();
  }

  /** Brings the element in line with the model, after each render that is on show. */
  sync(): void {
    if (this.#element) this.attach(this.#element);
    else this.detach();
    const controller = this.#controller;
    if (!controller) return;

    if (!controller.enterEarlyText()) this.#showText(controller);
    this.#synced = this.state.entry.text;
    this.#reflect();
    this.#tellDoubt();
    this.#timer.wait(this.model, () => {
      this.model = stopWaiting(this.model);
      if (this.model.unanswered.length) this.refresh();
    });
  }

  /** React's change event. React Aria gives the text in its place. */
  report(cause: ChangeEvent<HTMLInputElement> | string): void {
    const controller = this.#controller;
    const given = typeof cause === 'string' ? cause : cause.target.value;
    if (!controller) warnOfElement(undefined, false);
    // A design system's clear button calls `onChange` without an event from the element.
    if (!this.#unreported && given !== (controller?.unfinished ?? this.state.entry.text)) {
      this.send(replacement(this.state.entry, atEnd(given), 'replace'));
      controller?.show();
    }
    if (!this.#unreported) return;

    const { model } = this;
    const { reason, before } = this.#unreported;
    const { text } = model.editor.entry;
    const details = toDetails(model.editor, this.#given);
    const { onChange, onValueChange } = this.#given.options;
    this.#unreported = undefined;
    this.model = {
      ...model,
      beforeEdit: before,
      unanswered: [...model.unanswered, { ...details, text }],
    };
    this.refresh();
    onChange?.(typeof cause === 'string' ? toChangeEvent(this.input) : cause);
    onValueChange?.(text, { ...details, reason });
  }

  send(event: EditorEvent): void {
    const { editor: old, withAllEdits, owesReport } = this.model;
    const { options } = this.#given;
    const isEdit = event.type === 'edit';
    if (isEdit && this.input && old.mask !== NO_MASK) warnOfElement(this.input, !!this.#unreported);
    // A debouncing parent would hear of the finished old text in place of the new one.
    if (withAllEdits && (event.type === 'enter' || event.type === 'leave')) return;

    const at = 'at' in event ? event.at : undefined;
    const unplaced = isEdit
      ? { ...event, at: undefined, range: undefined, typed: undefined }
      : event;
    // A late answer during a composition has brought up keys that the element does not show yet.
    const editor = reduce(old, owesReport ? unplaced : event, options);
    const hasMoved = at && !isSameState(at, old.entry);
    this.model = {
      ...this.model,
      editor,
      withAllEdits:
        withAllEdits && (isEdit && hasMoved ? editor : reduce(withAllEdits, unplaced, options)),
    };
    if (editor.entry.text !== (at ?? old.entry).text) {
      const reason = isEdit ? event.reason : (REASONS[event.type] ?? 'fixup');
      const before = hasMoved && !owesReport ? reduce(old, { type: 'place', at }, options) : old;
      this.#markUnreported(reason, before);
    } else if (
      editor.entry.doubt !== old.entry.doubt ||
      editor.entry.refused !== old.entry.refused
    ) {
      // No change event tells of a key that was left out, or taken back.
      this.refresh();
    }
    this.#reflect();
  }

  reject(refusal: Refusal): void {
    const { options, language } = this.#given;
    options.onReject?.(language.translate?.(refusal) ?? refusal);
  }

  adopt(value: Value, isMidEdit: boolean): string | undefined {
    // React puts back its last render if it cannot render anew in the middle of an edit.
    if ((isMidEdit || this.#unreported) && value === this.#rendered) return undefined;
    const { mask, entry } = this.state;
    if (value === this.#rendering || (value === entry.text && !entry.doubt)) return value;
    const shown = present(mask, value);
    if (this.model.value === undefined) this.#replace(shown);
    return shown.text;
  }

  reset(): string | undefined {
    const { editor, value } = this.model;
    const { initial } = this.#given;
    const shown = present(editor.mask, value ?? initial);
    // A parent that stores nothing for an invalid text has no way to tell that it is to go.
    if (value !== undefined && (value || shown.text === editor.entry.text)) return undefined;
    this.#replace(shown, value === undefined ? initial : undefined);
    return shown.text;
  }

  /** Shows a text that the person did not enter. As in a plain input, that ends the history. */
  #replace(shown: EditState, shownDefault?: Value): void {
    const editor = createEditor(this.state.mask, shown);
    this.model = { ...this.model, editor, unanswered: [], shownDefault };
    this.#unreported = undefined;
    this.#reflect();
    this.refresh();
  }

  #markUnreported(reason: ChangeReason, before: EditorState): void {
    this.#unreported = { reason, before };
    this.#synced = this.state.entry.text;
    this.model = { ...this.model, shownDefault: undefined, owesReport: undefined };
  }

  /** An app may look at the element at any moment, so this does not wait for a render. */
  #reflect(): void {
    const { state } = this;
    const { options, language } = this.#given;
    this.#controller?.validity.show(state, {
      word: (issue: MaskIssue, isDoubt?: boolean) => wordIssue(issue, isDoubt, options, language),
      holdsDoubt: (options.doubt ?? true) === true,
      checksLength: state.isEdited && !this.isFree,
    });
    const { raw } = state.details;
    if (this.#rawInput && this.#rawInput.value !== raw) this.#rawInput.value = raw;
  }

  #tellDoubt(): void {
    const { doubt } = toDetails(this.state, this.#given);
    if (doubt === this.#toldDoubt) return;
    this.#toldDoubt = doubt;
    this.#given.options.onDoubtChange?.(doubt);
  }

  #showText(controller: Controller): void {
    const { editor, owesReport, value } = this.model;
    const { mask, entry } = editor;
    if (owesReport && controller.unfinished === undefined) {
      this.#markUnreported(owesReport, createEditor(mask, present(mask, value ?? '')));
      this.#reflect();
      controller.announce();
      // React Aria passes on no text that it has been given already.
      this.report(entry.text);
    } else if (value === undefined && this.#rendered === controller.textFromScript) {
      setTimeout(() => this.#controller?.catchUp());
    } else if (entry.text !== this.#synced || controller.input.value !== entry.text) {
      controller.show();
    }
  }
}
