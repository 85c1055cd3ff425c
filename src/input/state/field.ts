import { NO_MASK } from '../../mask/no-mask.js';
import type { EditResult, EditState, Mask, Refusal } from '../../mask/types.js';
import { Binding, type Editor } from '../dom/binding.js';
import { findInput, readState } from '../dom/element.js';
import { History, type Direction } from './history.js';
import { createModel, stopWaiting, type Model } from './model.js';
import {
  atEnd,
  carryCaret,
  describe,
  finish,
  present,
  toValue,
  type Shown,
  type Value,
} from './present.js';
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
  #described: [Mask, Shown, MaskDetails] | undefined;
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

  detailsFor({ mask, shown }: Model): MaskDetails {
    const [oldMask, old, details] = this.#described ?? [];
    if (details && mask === oldMask && shown.text === old?.text && shown.loss === old.loss) {
      return details;
    }
    return (this.#described = [mask, shown, describe(mask, shown)])[2];
  }

  readonly attach = (handle: unknown): void => {
    const input = findInput(handle);
    this.#isAttached = !!input;
    if (!input || input === this.#binding?.input) return;

    this.#binding = new Binding(input, this);
    const served = input.defaultValue.replace(/[\r\n]/g, '');
    if (input.value !== served && input.selectionStart !== null) {
      this.#typedEarly = readState(input);
    }
  };

  /** Takes over what a render worked out. */
  accept(model: Model, rendered: string, options: UseMaskOptions): void {
    // As in a plain input, a value from the app ends the history; an answer to an edit does not.
    const { shown, open } = this.model;
    if (model.shown.text !== shown.text && !open.length) this.#history.clear();
    this.model = model;
    this.rendered = rendered;
    this.#options = options;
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

    const { issue } = this.detailsFor(this.model);
    const blocks = issue && (this.text || this.model.shown.loss);
    binding.setValidity(blocks ? (this.#options.describeIssue?.(issue) ?? issue.message) : '');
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
    const details = this.detailsFor(model);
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

  edit({ state, action, reason }: Edit, before: EditState, typed: EditState): EditState {
    const { mask, shown, withheld, mustReport } = this.model;
    const { mode } = this.#options;
    const isFree = this.isFree();
    const { edit } = isFree ? NO_MASK : mask;
    const moded = { ...action, mode };
    // A late answer during a composition has brought up keys that the element does not show yet.
    const from = mustReport ? shown : { ...state, memo: shown.memo };
    const { refused, ...result }: EditResult = isFree ? typed : edit(from, moded);

    const isUntouched = refused && result.text === before.text && result.end === state.end;
    const after = isUntouched ? { ...before, memo: result.memo } : result;
    this.#commit(before, after, reason);
    if (withheld) {
      const isInPlace = before.start === shown.start && before.end === shown.end;
      this.model = { ...this.model, withheld: isInPlace ? edit(withheld, moded) : after };
    }
    this.#refused = refused;
    return after;
  }

  reject(): void {
    const refused = this.#refused;
    this.#refused = undefined;
    if (refused) this.#options.onReject?.(refused);
  }

  travel(direction: Direction, current: EditState): EditState {
    const left = { ...this.model.shown, ...current };
    return this.#commit(current, this.#history.step(direction, left) ?? left, direction);
  }

  finish(current: EditState): EditState {
    const { mask, shown } = this.model;
    const text = finish(mask, { ...shown, ...current }, this.#options.fixup);
    // Also without a change, since the keys of a next visit have nothing to do with the memo.
    return this.#commit(current, text === current.text ? current : atEnd(text), 'fixup');
  }

  adopt(value: Value): string {
    if (value === this.text && !this.model.shown.loss) return this.text;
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

  #commit(before: EditState, after: EditState, reason: ChangeReason): EditState {
    const { loss, memo: oldMemo } = this.model.shown;
    const isChange = after.text !== before.text;
    if (isChange) {
      const left = { ...before, loss, memo: oldMemo };
      if (reason !== 'undo' && reason !== 'redo') this.#history.record(left);
      this.#unreported = { reason, before: left };
    }
    const { text, start, end, memo } = after;
    this.#synced = text;
    const shown = { text, start, end, memo, loss: isChange ? undefined : loss };
    this.model = { ...this.model, shown, mustReport: false };
    return after;
  }
}
