import type { Value } from '../editor/present.js';
import type { CodeMask } from '../editor/enter.js';
import type { Direction, EditorEvent, EditorState } from '../editor/types.js';
import { atEnd } from '../mask/edit/paste.js';
import { isSameState } from '../mask/edit/splice.js';
import type { Refusal } from '../mask/types.js';
import { isActive, listen, readState, select } from './element.js';
import { INPUT_EVENTS, watchPage, type Watcher } from './page.js';
import { Pause } from './pause.js';
import { readEdit, readTransfer, replacement, type Snapshot } from './read-edit.js';
import { historyShortcut } from './shortcut.js';
import { setValueUnseen, WriteFilter } from './value.js';
import { verdicts } from './verdicts.js';

/** The owner of the editor's state. */
export interface Host {
  readonly state: EditorState;
  /** Whether typing is left to the browser. */
  readonly isFree: boolean;
  /** Changes `state` at once. */
  send(event: EditorEvent): void;
  /** Gets what an edit left out, once the element shows its result. */
  reject(refusal: Refusal): void;
  /** Takes a value that script wrote. Returns the text for it, or nothing to drop the write. */
  adopt(value: Value, isMidEdit: boolean): string | undefined;
  /** The text after a reset of the form, if that is to change it. */
  reset(): string | undefined;
  /** The element's text has changed, and no `input` event tells of it. */
  refresh(): void;
}

const HISTORY_TYPES: Partial<Record<string, Direction>> = {
  historyUndo: 'undo',
  historyRedo: 'redo',
};

/**
 * Joins an `<input>` to an editor. It notes the field in `beforeinput`, lets the browser edit, and puts
 * the editor's result in place during `input`, before the event bubbles.
 */
export class Controller implements Watcher {
  readonly input: HTMLInputElement;
  readonly #host: Host;
  readonly #writes: WriteFilter;
  readonly #stopWatching: () => void;
  #stopListening: (() => void) | undefined;
  /** The field at the last `beforeinput`, until its `input`. */
  #snapshot: Snapshot | undefined;
  #pause: Pause | undefined;
  /** The text before the edits that no `change` event has told of yet. */
  #textAtChange: string | undefined;
  /** The text of the paste or drop that is under way. */
  #transferred: string | undefined;
  #menuHasRedo = false;
  #isSimulated = false;
  #isAnnouncing = false;

  constructor(input: HTMLInputElement, host: Host) {
    this.input = input;
    this.#host = host;
    this.#writes = new WriteFilter(input, (value) => {
      const text = host.adopt(value, this.#isAnnouncing || this.unfinished !== undefined);
      if (text !== undefined) this.#abandonEdit();
      return text;
    });
    this.#stopWatching = watchPage(input, this);
  }

  /** Takes off every listener and patch. */
  destroy(): void {
    this.#abandonEdit();
    this.#stopListening?.();
    this.#stopWatching();
    this.#writes.remove();
  }

  /** The browser's own text, while it is in the middle of an edit. */
  get unfinished(): string | undefined {
    const { value } = this.input;
    return this.#pause || (this.#snapshot && this.#snapshot.text !== value) ? value : undefined;
  }

  /** What script has set past the element's own setter. An `input` event may still follow it. */
  get textFromScript(): string | undefined {
    const { value } = this.input;
    const isOurs = this.#pause ?? this.#snapshot ?? value === this.#text.replace(/[\r\n]/g, '');
    return isOurs ? undefined : value;
  }

  get #text(): string {
    return this.#host.state.entry.text;
  }

  /** Shows the editor's state where the person did not type it, without an event. */
  show(): void {
    if (this.unfinished !== undefined) return;
    if (this.input.value !== this.#text) this.#writes.write(this.#text);
    this.#put(this.#text);
  }

  /** Shows the editor's state as an edit of the text `previous`, and sends the `input` event for it. */
  announce(previous: string, isForced?: boolean): void {
    if (isForced) this.#writes.write(previous);
    this.#put(previous);
    if (this.#text === previous) return;
    this.#isAnnouncing = true;
    this.#dispatch('input');
    this.#isAnnouncing = false;
  }

  /** Makes an edit for which the browser sends no `input` event. */
  apply(event: EditorEvent, previous = this.input.value): void {
    const refused = this.#send(event);
    this.announce(previous);
    if (refused) this.#host.reject(refused);
  }

  wake(): void {
    // Capturing, it goes before listeners that are on the element already, as those of Preact are.
    this.#stopListening ??= listen(this.input, INPUT_EVENTS, this);
    this.#writes.putFirst();
  }

  catchUp(): void {
    const value = this.textFromScript;
    if (value !== undefined) this.input.value = value;
  }

  reset(): void {
    const text = this.#host.reset();
    if (text === undefined) return;
    this.#abandonEdit();
    this.#textAtChange = undefined;
    this.input.defaultValue = text;
    this.#writes.write(text);
  }

  /**
   * For Back, Chromium saves only a text that is not the input's default, which React keeps equal to it.
   * It puts that back just before `pageshow`, with no event.
   */
  navigate(isLeaving: boolean): void {
    const { input } = this;
    if (this.#host.state.isEdited) input.defaultValue = input.value + (isLeaving ? ' ' : '');
    else if (!isLeaving && this.textFromScript !== undefined)
      this.apply(this.#readEdit(), this.#text);
  }

  /**
   * The browser has not checked a text that was still being composed. And form libraries turn its
   * checks off for their own, which cannot see a doubt.
   */
  submit(event: SubmitEvent): void {
    const { input } = this;
    const wasPaused = !!this.#pause;
    this.catchUp();
    this.#resume();
    const isDue = wasPaused || verdicts.get(input)?.isDoubt;
    if (!isDue || !input.willValidate || input.validity.valid) return;
    if (event.submitter?.hasAttribute('formnovalidate')) return;
    // Each doubt is checked, so that one hold serves them all, and the first is shown.
    if (event.defaultPrevented) input.checkValidity();
    else input.reportValidity();
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  handleEvent(event: Event): void {
    switch (event.type) {
      case 'beforeinput':
        this.#beforeInput(event as InputEvent);
        break;
      case 'input':
        if (!this.#isAnnouncing) this.#input(event as InputEvent);
        break;
      case 'change':
        this.#change();
        break;
      case 'compositionstart':
        this.#startPause('');
        break;
      case 'compositionend':
        this.#pause?.endComposition(event as CompositionEvent, () => {
          this.#resume();
        });
        break;
      case 'paste':
      case 'drop':
        this.#transferred = readTransfer(event);
        break;
      case 'keydown':
        this.#keyDown(event as KeyboardEvent);
        break;
      case 'mousedown':
        this.#host.send({ type: 'place' });
        break;
      case 'dragend':
        this.#resume();
        break;
      default:
        this.#leave();
    }
  }

  #beforeInput(event: InputEvent): void {
    const { inputType, data, isTrusted } = event;
    this.#isSimulated ||= !isTrusted;
    this.#snapshot = { ...readState(this.input), inputType };
    if (this.#host.isFree) return;

    // Rewriting the text between the two halves of a drag would move the place of the drop.
    if (inputType === 'deleteByDrag') this.#startPause(inputType);
    // A composition goes on after a submit or a whole code, if those wrote nothing.
    if (event.isComposing && !this.#pause) this.#startPause('');
    if (data && this.#pause) this.#pause.isHangul = /\p{sc=Hangul}/u.test(data);
    if (inputType === 'deleteContentBackward') this.#backspaceAtStart(event);

    // The menu offers Redo only after one undo has reached the browser. Cancelling the others
    // keeps its stacks from running dry before ours.
    const direction = HISTORY_TYPES[inputType];
    const opensRedo = direction === 'undo' && isTrusted && !this.#menuHasRedo;
    this.#menuHasRedo = opensRedo || (this.#menuHasRedo && !!direction);
    if (direction && !opensRedo && event.cancelable) this.#travel(event, direction);
  }

  #input(event: InputEvent): void {
    const { inputType, data } = event;
    const { isFree, state } = this.#host;
    const before = this.#snapshot?.inputType === inputType ? this.#snapshot : undefined;
    this.#snapshot = undefined;

    if (this.#pause) {
      // The app hears of the finished, masked text only.
      event.stopImmediatePropagation();
      // Some keyboards go on composing a code until the field is left.
      const mask: CodeMask = state.mask;
      const isWhole =
        mask.isCode && [this.input.value, data ?? ''].some((text) => mask.parse(text).ok);
      if (isWhole || inputType === 'insertFromDrop') this.#resume();
      else this.#host.refresh();
      return;
    }

    const { text } = state.entry;
    const direction = isFree ? undefined : HISTORY_TYPES[inputType];
    if (direction) this.#putResult({ type: direction, at: before ?? atEnd(text) }, text);
    else if (before || this.input.value !== text) {
      this.#putResult(this.#readEdit(before), before?.text ?? text);
    }
    if (this.input.value === before?.text && !isFree) event.stopImmediatePropagation();
  }

  #change(): void {
    const text = this.#text;
    // Testing Library and some password managers send `change` alone.
    if (this.input.value !== text && !this.#pause) this.#putResult(this.#readEdit(), text);
    else if (this.#textAtChange !== undefined) this.#close('enter');
    this.#textAtChange = undefined;
  }

  #keyDown(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
    if (this.#pause?.isBetweenSyllables && key !== 'Process') this.#resume();
    if (this.#pause || this.input.readOnly) return;
    const direction = historyShortcut(event);
    if (direction && !this.#host.isFree) this.#travel(event, direction);
    else if (key === 'Enter') this.#close('enter');
    else if (key === 'Backspace') this.#backspaceAtStart(event);
    else if (/^(Arrow|Home|End)/.test(key)) {
      this.#host.send({ type: 'place' });
      const step = key === 'ArrowUp' ? 1 : -1;
      const isPlain = !(altKey || ctrlKey || metaKey || shiftKey || defaultPrevented);
      if (
        isPlain &&
        /Up|Down/.test(key) &&
        this.#host.state.mask.step?.(this.#text, step) !== undefined
      ) {
        event.preventDefault();
        this.apply({ type: 'step', direction: step });
      }
    }
  }

  /** With nothing before the caret no `input` event follows, yet there may be a key to take back. */
  #backspaceAtStart(event: Event): void {
    const at = readState(this.input);
    if (at.end || this.#pause || this.#host.isFree) return;
    const { typing } = this.#host.state.entry;
    // A phone sends `beforeinput` alone. After a keyboard's `keydown`, that would take a second key.
    if (typing?.keys) event.preventDefault();
    else if (at.text || event.type !== 'keydown') return;
    this.apply({
      type: 'edit',
      action: { type: 'delete', direction: 'backward' },
      reason: 'delete',
      at,
    });
  }

  #travel(event: Event, direction: Direction): void {
    event.preventDefault();
    this.apply({ type: direction, at: readState(this.input) });
  }

  #leave(): void {
    this.#close('leave');
    // Browsers may skip `change` once script has set the value.
    const { value } = this.input;
    if ((this.#textAtChange ?? value) !== value) this.#dispatch('change');
    this.#textAtChange = undefined;
  }

  #close(type: 'enter' | 'leave'): void {
    const { input } = this;
    this.#resume();
    this.catchUp();
    // Looking something up in another window is not being done with the field.
    if (input.readOnly || (isActive(input) && !input.ownerDocument.hasFocus())) return;
    this.apply({ type, at: readState(input) });
  }

  #startPause(inputType: string): void {
    this.#pause?.stopWaiting();
    if (!this.#host.isFree) this.#pause ??= new Pause({ ...readState(this.input), inputType });
  }

  #resume(): void {
    const before = this.#pause?.before;
    if (!before) return;
    this.#abandonEdit();
    if (this.input.value !== before.text) this.apply(this.#readEdit(before), before.text);
    this.#host.refresh();
  }

  #abandonEdit(): void {
    this.#pause?.stopWaiting();
    this.#pause = this.#snapshot = undefined;
  }

  #readEdit(before?: Snapshot): EditorEvent {
    const typed = readState(this.input);
    return before && this.input.selectionStart !== null
      ? readEdit(before, typed, this.#transferred)
      : replacement(before ?? atEnd(this.#text), typed, 'replace');
  }

  /** Returns what the event left out. */
  #send(event: EditorEvent): Refusal | undefined {
    const earlier = this.#host.state.entry.refused;
    this.#host.send(event);
    const { refused } = this.#host.state.entry;
    return event.type === 'edit' || refused !== earlier ? refused : undefined;
  }

  /** Makes an edit whose event is on its way already. */
  #putResult(event: EditorEvent, previous: string): void {
    const refused = this.#send(event);
    this.#put(previous);
    if (refused) this.#host.reject(refused);
  }

  #put(previous: string): void {
    const { input } = this;
    const { entry } = this.#host.state;
    this.#snapshot = undefined;
    if (entry.text !== previous) this.#textAtChange ??= previous;
    const isWritten = input.value !== entry.text;
    if (isWritten) {
      // user-event keeps a copy of what it typed, until the element's own setter is used.
      if (this.#isSimulated) this.#writes.write(previous);
      setValueUnseen(input, entry.text);
    }
    if (isWritten || !isSameState(readState(input), entry)) select(input, entry);
  }

  #dispatch(type: string): void {
    this.input.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}
