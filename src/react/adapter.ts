import { enter, type Entry } from '../editor/enter.js';
import { admit, atEnd, carryCaret, countData } from '../mask/edit/paste.js';
import { editPlainly, NO_MASK } from '../mask/no-mask.js';
import type { EditState, Mask, MaskIssue, Refusal } from '../mask/types.js';
import { Binding, type Editor } from '../dom/controller.js';
import { findInput, readState } from '../dom/element.js';
import { Mirror } from '../dom/mirror.js';
import type { Translate } from './locale.js';
import { History, type Direction } from '../editor/history.js';
import { createModel, reconcile, stopWaiting, type Given, type Model } from './parent.js';
import { Patience } from './patience.js';
import {
  describe,
  finish,
  isKept,
  present,
  toValue,
  type Shown,
  type Value,
} from '../editor/present.js';
import { replacement, type Edit } from '../dom/read-edit.js';
import type { ChangeDetails, ChangeReason, MaskDetails, UseMaskOptions } from './types.js';
import { toVerdict } from '../dom/validity.js';
import { warnOfElement, warnOfProps } from './warn.js';

/** What a render worked out. */
export interface Rendering {
  /** The model that it started from, and what the props made of that. */
  readonly base: Model;
  readonly model: Model;
  readonly given: Given;
  readonly text: string;
  readonly options: UseMaskOptions;
  readonly translate: Translate | undefined;
}

/** The state of one masked input between renders. It knows the DOM, and nothing of React. */
export class Field implements Editor {
  model: Model;
  rendered = '';
  readonly refresh: () => void;
  #options: UseMaskOptions = {};
  #translate: Translate | undefined;
  #binding: Binding | undefined;
  #isAttached = false;
  /** A render has left the element without our ref. Suspense takes the ref too, but only to hide it. */
  #isReleased = false;
  #isEdited = false;
  readonly #mirror = new Mirror();
  readonly #patience = new Patience();
  readonly #history = new History();
  /** The edit that is on its way to `report`. */
  #unreported: { reason: ChangeReason; before: Shown } | undefined;
  /** A new text of the render under way. React writes it before the commit reaches `accept`. */
  #coming: string | undefined;
  #refused: Refusal | undefined;
  /** The text last put in the element. While that stands, the caret is the person's to move. */
  #synced: string;
  /** What was typed into server-rendered HTML before hydration. */
  #typedEarly: EditState | undefined;
  #described: [Mask, string, MaskDetails] | undefined;

  constructor(given: Given, refresh: () => void) {
    this.model = createModel(given);
    this.#synced = this.text;
    this.refresh = refresh;
  }

  get text(): string {
    return this.model.shown.text;
  }

  get isControlled(): boolean {
    return this.model.value !== undefined;
  }

  get isReporting(): boolean {
    return !!this.#unreported;
  }

  get input(): HTMLInputElement | undefined {
    return this.#binding?.input;
  }

  /** The text to render. It is the element's while that is ahead, so that nothing is written. */
  textFor({ shown }: Model): string {
    this.#coming = shown.text === this.text ? undefined : shown.text;
    // React Aria would not report a text that it has been given already.
    if (this.isReporting && shown.text === this.text) return this.rendered;
    return this.#binding?.unfinished ?? this.#binding?.smuggled ?? shown.text;
  }

  detailsFor(
    { mask, shown: { text, doubt } }: Model,
    options: UseMaskOptions,
    translate: Translate | undefined,
  ): MaskDetails {
    const details = this.#describe(mask, text);
    const { issue } = details;
    if (issue) return translate ? { ...details, issue: translate(issue) } : details;
    return doubt && options.doubt !== false
      ? { ...details, doubt: translate?.(doubt) ?? doubt }
      : details;
  }

  get #details(): MaskDetails {
    return this.detailsFor(this.model, this.#options, this.#translate);
  }

  readonly attach = (handle: unknown): void => {
    const input = findInput(handle);
    this.#isAttached = !!input;
    if (input) this.#isReleased = false;
    if (!input || input === this.#binding?.input) return;

    this.#binding = new Binding(input, this);
    const served = input.defaultValue.replace(/[\r\n]/g, '');
    if (input.value !== served && input.selectionStart !== null) {
      this.#typedEarly = readState(input);
    }
  };

  readonly attachRaw = (input: HTMLInputElement | null): void => {
    // It is kept while Suspense hides it.
    if (input) this.#mirror.rawInput = input;
  };

  /** Takes over a render at its commit, which comes for a hidden field too. */
  accept({ base, model, given, text, options, translate }: Rendering): void {
    const { shown, open } = this.model;
    // A key that changed no text may have come while a concurrent render was under way.
    const next = this.model === base ? model : reconcile(this.model, given);
    warnOfProps(this.model, next, options);
    // As in a plain input, a value from the app ends the history; an answer to an edit does not.
    if (next.shown.text !== shown.text && !open.length) {
      this.#history.clear();
      this.#isEdited = false;
    }
    this.model = next;
    this.#coming = undefined;
    this.rendered = text;
    this.#options = options;
    this.#translate = translate;
    if (!this.#isAttached) this.#reflect();
  }

  /** Brings the element in line with the model, after each render that is on show. */
  sync(): void {
    const binding = this.#binding;
    this.#isReleased = !this.#isAttached;
    if (!binding || this.#isReleased) return;

    const { shown, mustReport } = this.model;
    if (this.#typedEarly) this.#takeUp(binding, this.#typedEarly);
    else if (mustReport && binding.unfinished === undefined) this.#replay(binding);
    else if (this.rendered !== shown.text && this.rendered === binding.smuggled) {
      setTimeout(binding.catchUp.bind(binding));
    } else if (shown.text !== this.#synced || binding.input.value !== shown.text) {
      binding.show(shown);
    }
    this.#synced = this.text;

    this.#reflect();
    const { doubt } = this.#details;
    if (this.#mirror.follow(binding.input, doubt, this.#endDoubt)) {
      this.#options.onDoubtChange?.(doubt);
    }
    this.#patience.waitOn(this.model, this.#stopWaiting);
  }

  /** Called from React's change event. Returns what to tell the app, if there is news. */
  report(text: string): ChangeDetails | undefined {
    if (!this.#binding) warnOfElement(undefined, false);
    // A design system's clear button calls `onChange` without an event from the element.
    if (!this.#unreported && text !== (this.#binding?.unfinished ?? this.text)) {
      this.edit(replacement(this.model.shown, text, 'replace'), this.model.shown, atEnd(text));
      this.#binding?.show(this.model.shown);
    }
    if (!this.#unreported) return undefined;

    const { model } = this;
    const { reason, before } = this.#unreported;
    const details = this.#details;
    this.#unreported = undefined;
    if (model.value !== undefined) {
      this.model = {
        ...model,
        before,
        open: [...model.open, { text: this.text, raw: details.raw, valid: details.valid }],
      };
    }
    this.refresh();
    return { ...details, reason };
  }

  owns(binding: Binding): boolean {
    return !this.#isReleased && binding === this.#binding;
  }

  isFree(): boolean {
    return this.model.mask === NO_MASK || this.#options.formatOn === 'blur';
  }

  edit(edit: Edit, before: EditState, typed: EditState): EditState {
    const { mask, shown, withheld, mustReport } = this.model;
    const { state, reason } = edit;
    if (this.#binding && mask !== NO_MASK) warnOfElement(this.#binding.input, !!this.#unreported);
    // Running text takes a space for a line break.
    const action = (mask.prose ? undefined : edit.withBreaks) ?? edit.action;
    const { mode, paste } = this.#options;
    const isFree = this.isFree();
    // The fillers that a move leaves out of place are the mask's own, and may go.
    const isHarmless = !!edit.isMove && countData(mask.format(typed.text)) >= countData(typed.text);
    const cuts = paste === 'cut' || isHarmless;
    const apply = (from: Shown): Entry => {
      if (isFree) return editPlainly(from, action);
      const { issue } = this.#describe(mask, from.text);
      return enter(
        mask,
        from,
        { ...action, mode },
        { isKept: isKept(mask, from.text, issue), cuts, isTyped: reason === 'input' },
      );
    };
    // A late answer during a composition has brought up keys that the element does not show yet.
    const from = mustReport ? shown : { ...shown, ...state };
    const { refused, ...result }: Entry = isFree ? typed : apply(from);

    const isUntouched = refused && result.text === before.text && result.end === state.end;
    const after = isUntouched ? { ...result, start: before.start, end: before.end } : result;
    this.#commit(before, after, reason);
    if (withheld) {
      const isInPlace = before.start === shown.start && before.end === shown.end;
      this.model = { ...this.model, withheld: isInPlace ? apply(withheld) : after };
    }
    this.#refused = isHarmless && !isUntouched ? undefined : refused;
    // No change event tells of a key that was left out.
    if (after.text === before.text && after.doubt !== shown.doubt) this.refresh();
    return after;
  }

  reject(): void {
    const refused = this.#refused;
    this.#refused = undefined;
    if (refused) this.#options.onReject?.(this.#translate?.(refused) ?? refused);
  }

  travel(direction: Direction, current: EditState): EditState {
    const left = { ...this.model.shown, ...current };
    return this.#commit(current, this.#history.step(direction, left) ?? left, direction);
  }

  step(direction: 1 | -1, current: EditState): EditState | undefined {
    const { mask, shown, withheld } = this.model;
    const stepped = mask.step?.((withheld ?? shown).text, direction);
    if (stepped === undefined) return undefined;
    const { text, start, end } = admit(mask, stepped);
    if (withheld) this.model = { ...this.model, withheld: { text, start, end } };
    return this.#commit(current, { text, start, end }, 'input');
  }

  finish(current: EditState): EditState {
    const { mask, shown, withheld } = this.model;
    // A debouncing parent would hear of the finished old text in place of the new one.
    if (withheld) return current;
    const { fixup, formatOn } = this.#options;
    const admitted = formatOn === 'blur' && current.text ? admit(mask, current.text) : undefined;
    if (admitted?.text !== current.text) this.#refused = admitted?.refused;
    const text = finish(mask, (admitted ?? current).text, fixup);
    // Also without a change, since the keys of a next visit have nothing to do with this run.
    const after = { ...(text === current.text ? current : atEnd(text)), doubt: shown.doubt };
    return this.#commit(current, after, 'fixup');
  }

  adopt(value: Value): string {
    if (value === this.#coming) return value;
    if (value === this.text && !this.model.shown.doubt) return this.text;
    const shown = present(this.model.mask, value);
    if (this.model.value === undefined) {
      this.#replace(shown);
    }
    return shown.text;
  }

  reset(): string | undefined {
    const { mask, value } = this.model;
    const initial = toValue(this.#options.defaultValue);
    const shown = present(mask, value ?? initial);
    // A parent that stores nothing for an invalid text has no way to tell that it is to go.
    if (value !== undefined && (value || shown.text === this.text)) return undefined;
    this.#replace(shown);
    if (value === undefined) this.model = { ...this.model, followed: initial };
    return shown.text;
  }

  /** Shows a text that the person did not enter. */
  #replace(shown: Shown): void {
    this.model = { ...this.model, shown, open: [], followed: undefined };
    this.#isEdited = false;
    this.#unreported = undefined;
    this.#history.clear();
    this.#reflect();
    this.refresh();
  }

  /** An app may look at the element at any moment, so this does not wait for a render. */
  #reflect(): void {
    const input = this.#isReleased ? undefined : this.#binding?.input;
    if (!input) return;
    const word = (issue: MaskIssue): string => {
      const told = this.#translate?.(issue) ?? issue;
      return this.#options.describeIssue?.(told) ?? told.message;
    };
    const checksLength = this.#isEdited && !this.isFree();
    this.#mirror.show(input, toVerdict(input, this.model, this.#details, word, checksLength));
  }

  readonly #endDoubt = (): void => {
    this.model = {
      ...this.model,
      shown: { ...this.model.shown, doubt: undefined, run: undefined },
    };
    // At once, since the submit that the person is making will not wait for a render.
    this.sync();
    this.refresh();
  };

  /** The engine reads each text once, however often it is asked about. */
  #describe(mask: Mask, text: string): MaskDetails {
    if (mask !== this.#described?.[0] || text !== this.#described[1]) {
      this.#described = [mask, text, describe(mask, text)];
    }
    return this.#described[2];
  }

  #takeUp(binding: Binding, typed: EditState): void {
    const { shown } = this.model;
    this.#typedEarly = undefined;
    binding.show(shown);
    const result = this.edit(replacement(shown, typed.text, 'input'), shown, typed);
    binding.announce(shown.text, carryCaret(typed, result));
    this.reject();
  }

  /** Tells a late parent where all the keys typed so far have led. */
  #replay(binding: Binding): void {
    const { shown, open, value = '' } = this.model;
    const lastHeard = atEnd(open.at(-1)?.text ?? present(this.model.mask, value).text);
    binding.show(lastHeard);
    binding.announce(lastHeard.text, this.#commit(lastHeard, shown, 'input'));
  }

  readonly #stopWaiting = (): void => {
    this.model = stopWaiting(this.model);
    if (this.model.open.length && this.#isAttached) this.refresh();
  };

  #commit(before: EditState, after: Shown, reason: ChangeReason): EditState {
    if (after.text !== before.text) {
      const left = { ...this.model.shown, text: before.text, start: before.start, end: before.end };
      if (reason !== 'undo' && reason !== 'redo') this.#history.record(left);
      this.#unreported = { reason, before: left };
      this.#isEdited = true;
      this.model = { ...this.model, followed: undefined };
    }
    this.#synced = after.text;
    this.model = { ...this.model, shown: after, mustReport: false };
    this.#reflect();
    return after;
  }
}
