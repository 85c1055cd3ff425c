import type { Value } from '../editor/present.js';
import type { CodeMask } from '../editor/enter.js';
import type { Direction, EditorEvent, EditorState } from '../editor/types.js';
import { atEnd, carryCaret } from '../mask/edit/paste.js';
import type { EditState, Refusal } from '../mask/types.js';
import { isActive, listen, readState } from './element.js';
import { INPUT_EVENTS, watchPage, type Watcher } from './page.js';
import { Pause } from './pause.js';
import { readEdit, readTransfer, replacement, type Snapshot } from './read-edit.js';
import { historyShortcut } from './shortcut.js';
import { Validity } from './validity.js';
import { setValueUnseen } from './value.js';
import { verdicts } from './verdicts.js';
import { Writer } from './writer.js';

/** The owner of the editor's state. */
export interface Host {
  readonly state: EditorState;
  /** Whether typing is left to the browser. */
  readonly isFree: boolean;
  /** Changes `state` at once. */
  send(event: EditorEvent): void;
  /** The person has submitted a value in doubt again. */
  readonly keep: () => void;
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
  readonly validity: Validity;
  readonly #host: Host;
  readonly #writer: Writer;
  readonly #stopWatching: () => void;
  #stopListening: (() => void) | undefined;
  /** The field at the last `beforeinput`, until its `input`. */
  #snapshot: Snapshot | undefined;
  #pause: Pause | undefined;
  /** What was typed into server-rendered HTML before there was a controller. */
  #typedEarly: EditState | undefined;
  /** The text of the paste or drop that is under way. */
  #transferred: string | undefined;
  #menuHasRedo = false;

  constructor(input: HTMLInputElement, host: Host) {
    this.input = input;
    this.#host = host;
    this.validity = new Validity(input, host.keep);
    this.#writer = new Writer(input, (value) => {
      const text = host.adopt(value, this.#writer.isAnnouncing || this.unfinished !== undefined);
      if (text !== undefined) this.#abandonEdit();
      return text;
    });
    this.#stopWatching = watchPage(input, this);
    const served = input.defaultValue.replace(/[\r\n]/g, '');
    if (input.value !== served && input.selectionStart !== null) {
      this.#typedEarly = readState(input);
    }
  }

  /** Takes off every listener and patch. */
  destroy(): void {
    this.#abandonEdit();
    this.#stopListening?.();
    this.#stopWatching();
    this.#writer.remove();
    this.validity.remove();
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
    if (this.input.value !== this.#text) this.#writer.write(this.#text);
    this.#snapshot = undefined;
    this.#writer.put(this.#host.state.entry, this.#text);
  }

  /** Enters what was typed before, once the app can hear of it. False if there is nothing. */
  enterEarlyText(): boolean {
    const typed = this.#typedEarly;
    if (!typed) return false;
    this.#typedEarly = undefined;
    this.show();
    this.#apply(replacement(this.#host.state.entry, typed, 'input'));
    this.#host.send({ type: 'place', at: carryCaret(typed, this.#host.state.entry) });
    this.show();
    return true;
  }

  /** Sends an `input` event for the editor's text, even if the element has it already. */
  announce(): void {
    // React takes the event for a change only if it last saw another text.
    const other = this.#text ? '' : ' ';
    this.#writer.write(other);
    this.#writer.announce(this.#host.state.entry, other);
  }

  wake(): void {
    // Capturing, it goes before listeners that are on the element already, as those of Preact are.
    this.#stopListening ??= listen(this.input, INPUT_EVENTS, this);
    this.#writer.putFirst();
  }

  catchUp(): void {
    const value = this.textFromScript;
    if (value !== undefined) this.input.value = value;
  }

  reset(): void {
    const text = this.#host.reset();
    if (text === undefined) return;
    this.#abandonEdit();
    this.#writer.textAtChange = undefined;
    this.input.defaultValue = text;
    this.#writer.write(text);
  }

  /**
   * For Back, Chromium saves only a text that is not the input's default, which React keeps equal to it.
   * It puts that back just before `pageshow`, with no event.
   */
  navigate(isLeaving: boolean): void {
    const { input } = this;
    const { isEdited, entry } = this.#host.state;
    // The browser would save a value without its doubt, so it gets the keys, or else nothing.
    const keys = entry.source?.isTyped ? entry.source.text : '';
    if (entry.doubt) setValueUnseen(input, isLeaving ? keys : entry.text);
    if (isEdited) input.defaultValue = input.value + (isLeaving ? ' ' : '');
    else if (!isLeaving && this.textFromScript !== undefined) {
      this.#apply(this.#readEdit(), this.#text);
    }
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
        if (!this.#writer.isAnnouncing) this.#input(event as InputEvent);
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
    this.#writer.isSimulated ||= !isTrusted;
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
    if (direction) this.#apply({ type: direction, at: before ?? atEnd(text) }, text, 'put');
    else if (before || this.input.value !== text) {
      this.#apply(this.#readEdit(before), before?.text ?? text, 'put');
    }
    if (this.input.value === before?.text && !isFree) event.stopImmediatePropagation();
  }

  #change(): void {
    const text = this.#text;
    // Testing Library and some password managers send `change` alone.
    if (this.input.value !== text && !this.#pause) this.#apply(this.#readEdit(), text, 'put');
    else if (this.#writer.textAtChange !== undefined) this.#close('enter');
    this.#writer.textAtChange = undefined;
  }

  #keyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (this.#pause?.isBetweenSyllables && key !== 'Process') this.#resume();
    if (this.#pause || this.input.readOnly) return;
    const direction = historyShortcut(event);
    if (direction && !this.#host.isFree) this.#travel(event, direction);
    else if (key === 'Enter') this.#close('enter');
    else if (key === 'Backspace') this.#backspaceAtStart(event);
    else if (/^(Arrow|Home|End)/.test(key)) {
      this.#host.send({ type: 'place' });
      if (key === 'ArrowUp' || key === 'ArrowDown') this.#step(event);
    }
  }

  #step(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
    if (altKey || ctrlKey || metaKey || shiftKey || defaultPrevented) return;
    const direction = key === 'ArrowUp' ? 1 : -1;
    if (this.#host.state.mask.step?.(this.#text, direction) === undefined) return;
    event.preventDefault();
    this.#apply({ type: 'step', direction });
  }

  /** With nothing before the caret no `input` event follows, yet there may be a key to take back. */
  #backspaceAtStart(event: Event): void {
    const at = readState(this.input);
    if (at.end || this.#pause || this.#host.isFree) return;
    const { typing } = this.#host.state.entry;
    // A phone sends `beforeinput` alone. After a keyboard's `keydown`, that would take a second key.
    if (typing?.keys) event.preventDefault();
    else if (at.text || event.type !== 'keydown') return;
    this.#apply({
      type: 'edit',
      action: { type: 'delete', direction: 'backward' },
      reason: 'delete',
      at,
    });
  }

  #travel(event: Event, direction: Direction): void {
    event.preventDefault();
    this.#apply({ type: direction, at: readState(this.input) });
  }

  #leave(): void {
    this.#close('leave');
    this.#writer.announceChange();
  }

  #close(type: 'enter' | 'leave'): void {
    const { input } = this;
    this.#resume();
    this.catchUp();
    // Looking something up in another window is not being done with the field.
    if (input.readOnly || (isActive(input) && !input.ownerDocument.hasFocus())) return;
    this.#apply({ type, at: readState(input) });
  }

  #startPause(inputType: string): void {
    this.#pause?.stopWaiting();
    if (!this.#host.isFree) this.#pause ??= new Pause({ ...readState(this.input), inputType });
  }

  #resume(): void {
    const before = this.#pause?.before;
    if (!before) return;
    this.#abandonEdit();
    if (this.input.value !== before.text) this.#apply(this.#readEdit(before), before.text);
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

  /** Passes an event to the editor, and shows the result. With `put`, the browser's `input` event is under way. */
  #apply(
    event: EditorEvent,
    previous = this.input.value,
    how: 'put' | 'announce' = 'announce',
  ): void {
    const host = this.#host;
    const earlier = host.state.entry.refused;
    host.send(event);
    const { entry } = host.state;
    this.#snapshot = undefined;
    this.#writer[how](entry, previous);
    if (entry.refused && (event.type === 'edit' || entry.refused !== earlier)) {
      host.reject(entry.refused);
    }
  }
}
