import { enter, type Entry } from '../../mask/edit/enter.js';
import { admit, atEnd, carryCaret, countData } from '../../mask/edit/paste.js';
import { editPlainly, NO_MASK } from '../../mask/no-mask.js';
import type { EditState, Mask, Refusal } from '../../mask/types.js';
import { Binding, type Editor } from '../dom/binding.js';
import { watchDoubt } from '../dom/doubt.js';
import { findInput, readState } from '../dom/element.js';
import type { Translate } from '../locale.js';
import { History, type Direction } from './history.js';
import { createModel, stopWaiting, type Model } from './model.js';
import { describe, finish, isKept, present, toValue, type Shown, type Value } from './present.js';
import { replacement, type Edit } from '../dom/read-edit.js';
import type { ChangeDetails, ChangeReason, MaskDetails, UseMaskOptions } from '../types.js';

/** How long a parent that is known to answer late may take before its silence is a refusal. */
const PATIENCE_MS = 1000;
/** How long edits that were taken back wait for a late answer. */
const MEMORY_MS = 5000;

/** The state of one masked input between renders. It knows the DOM, and nothing of React. */
export class Field implements Editor {
  model: Model;
  rendered = '';
  readonly refresh: () => void;
  #options: UseMaskOptions = {};
  #translate: Translate | undefined;
  #binding: Binding | undefined;
  #isAttached = false;
  readonly #history = new History();
  /** The edit that is on its way to `report`. */
  #unreported: { reason: ChangeReason; before: Shown } | undefined;
  #refused: Refusal | undefined;
  /** The text last put in the element. While that stands, the caret is the person's to move. */
  #synced: string;
  /** The reports that `#timer` waits on. */
  #awaited: Model['open'] | undefined;
  /** What was typed into server-rendered HTML before hydration. */
  #typedEarly: EditState | undefined;
  #described: [Mask, string, MaskDetails] | undefined;
  /** The doubt that the app has last heard of. */
  #doubt: Refusal | undefined;
  #stopWatching: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(mask: Mask, value: Value | undefined, initial: Value, refresh: () => void) {
    this.model = createModel(mask, value, initial);
    this.#synced = this.text;
    this.refresh = refresh;
  }

  get text(): string {
    return this.model.shown.text;
  }

  /** The text to render. In the middle of an edit it is the browser's, so that nothing is written. */
  textFor({ shown }: Model): string {
    return this.#binding?.unfinished ?? shown.text;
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
    if (!input || input === this.#binding?.input) return;

    this.#binding = new Binding(input, this);
    // A doubt has to be watched on the new element.
    this.#doubt &&= { ...this.#doubt };
    const served = input.defaultValue.replace(/[\r\n]/g, '');
    if (input.value !== served && input.selectionStart !== null) {
      this.#typedEarly = readState(input);
    }
  };

  /** Takes over what a render worked out. */
  accept(
    model: Model,
    rendered: string,
    options: UseMaskOptions,
    translate: Translate | undefined,
  ): void {
    // As in a plain input, a value from the app ends the history; an answer to an edit does not.
    const { shown, open } = this.model;
    if (model.shown.text !== shown.text && !open.length) this.#history.clear();
    this.model = model;
    this.rendered = rendered;
    this.#options = options;
    this.#translate = translate;
  }

  /** Brings the element in line with the model, after each render. */
  sync(): void {
    const binding = this.#binding;
    if (!binding || !this.#isAttached) return;

    const { shown, mustReport } = this.model;
    if (this.#typedEarly) this.#takeUp(binding, this.#typedEarly);
    else if (mustReport && binding.unfinished === undefined) this.#replay(binding);
    else if (shown.text !== this.#synced || binding.input.value !== shown.text) binding.show(shown);
    this.#synced = this.text;

    const { issue, doubt } = this.#details;
    const objection = this.text ? (issue ?? doubt) : undefined;
    binding.setValidity(
      objection ? (this.#options.describeIssue?.(objection) ?? objection.message) : '',
    );
    this.#followDoubt(binding, doubt);
    this.#awaitAnswer();
  }

  /** Called from React's change event. Returns what to tell the app, if there is news. */
  report(text: string): ChangeDetails | undefined {
    // A design system's clear button calls `onChange` without an event from the element.
    if (!this.#unreported && text !== this.textFor(this.model)) {
      this.edit(replacement(this.model.shown, text, 'replace'), this.model.shown, atEnd(text));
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
        open: [...model.open, { text: this.text, raw: details.raw }],
      };
    }
    this.refresh();
    return { ...details, reason };
  }

  owns(binding: Binding): boolean {
    return this.#isAttached && binding === this.#binding;
  }

  isFree(): boolean {
    return this.model.mask === NO_MASK || this.#options.formatOn === 'blur';
  }

  edit(edit: Edit, before: EditState, typed: EditState): EditState {
    const { mask, shown, withheld, mustReport } = this.model;
    const { state, reason } = edit;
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
    if (value === this.text && !this.model.shown.doubt) return this.text;
    const shown = present(this.model.mask, value);
    if (this.model.value === undefined) {
      this.model = { ...this.model, shown };
      this.#history.clear();
      this.refresh();
    }
    return shown.text;
  }

  reset(): string | undefined {
    const { defaultValue } = this.#options;
    return this.model.value === undefined ? this.adopt(toValue(defaultValue)) : undefined;
  }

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
    const lastHeard = atEnd(open.at(-1)?.text ?? String(value));
    binding.show(lastHeard);
    binding.announce(lastHeard.text, this.#commit(lastHeard, shown, 'input'));
  }

  #followDoubt({ input }: Binding, doubt: Refusal | undefined): void {
    if (doubt === this.#doubt) return;
    this.#doubt = doubt;
    this.#stopWatching?.();
    this.#stopWatching =
      doubt &&
      watchDoubt(input, () => {
        this.model = {
          ...this.model,
          shown: { ...this.model.shown, doubt: undefined, run: undefined },
        };
        // At once, since the submit that the person is making will not wait for a render.
        this.sync();
        this.refresh();
      });
    this.#options.onDoubtChange?.(doubt);
  }

  #awaitAnswer(): void {
    const { open, isLate } = this.model;
    if (open === this.#awaited) return;
    this.#awaited = open;
    clearTimeout(this.#timer);
    if (!open.length) return;

    const giveUp = (): void => {
      this.model = stopWaiting(this.model);
      if (this.model.open.length && this.#isAttached) this.refresh();
    };
    this.#timer = setTimeout(giveUp, isLate ? PATIENCE_MS : MEMORY_MS);
  }

  #commit(before: EditState, after: Shown, reason: ChangeReason): EditState {
    if (after.text !== before.text) {
      const left = { ...this.model.shown, text: before.text, start: before.start, end: before.end };
      if (reason !== 'undo' && reason !== 'redo') this.#history.record(left);
      this.#unreported = { reason, before: left };
    }
    this.#synced = after.text;
    this.model = { ...this.model, shown: after, mustReport: false };
    return after;
  }
}
