import { atEnd } from '../mask/edit/paste.js';
import type { EditState } from '../mask/types.js';
import {
  filterWrites,
  hasSelection,
  isActive,
  readState,
  select,
  setValueUnseen,
} from './element.js';
import { historyShortcut, type Direction } from '../editor/history.js';
import type { Value } from '../editor/present.js';
import { readEdit, readTransfer, replacement, type Edit, type Note } from './read-edit.js';
import { watchUnannounced, type Watcher } from './unannounced.js';
import { listenLazily } from './wake.js';

/** What a binding needs from the field behind it. Each edit returns what to show. */
export interface Editor {
  readonly text: string;
  /** The text of the last render, which is what React puts back after an event. */
  readonly rendered: string;
  /** Whether an edit is on its way to the app. */
  readonly isReporting: boolean;
  /** Whether a parent has the last word on the text. */
  readonly isControlled: boolean;
  /** False once the element no longer belongs to the field. */
  owns(binding: Binding): boolean;
  /** Whether typing is left to the browser. */
  isFree(): boolean;
  edit(edit: Edit, before: EditState, typed: EditState): EditState;
  travel(direction: Direction, current: EditState): EditState;
  /** Nothing if the mask has no step to take. */
  step(direction: 1 | -1, current: EditState): EditState | undefined;
  finish(current: EditState): EditState;
  /** Takes a value that script wrote, and returns the text for it. */
  adopt(value: Value): string;
  reset(): string | undefined;
  /** Tells the app what the last edit refused, if anything. */
  reject(): void;
  refresh(): void;
}

const EVENTS = [
  'beforeinput',
  'input',
  'change',
  'compositionstart',
  'compositionend',
  'paste',
  'drop',
  'dragend',
  'keydown',
  'blur',
  'focusout',
];

/** How long a finished Korean syllable waits for the next one to open. */
const SYLLABLE_GAP_MS = 250;

const HISTORY_TYPES: Partial<Record<string, Direction>> = {
  historyUndo: 'undo',
  historyRedo: 'redo',
};

/**
 * Joins an `<input>` to an editor, without React. It notes the field in `beforeinput`, lets the
 * browser edit, and puts the mask's result in place during `input`, before the event bubbles.
 */
export class Binding implements Watcher {
  readonly input: HTMLInputElement;
  readonly #editor: Editor;
  readonly #putFilterFirst: () => void;
  #note: Note | undefined;
  /** The field before a composition or a drag. Nothing is written until that ends. */
  #held: Note | undefined;
  /** The text before the edits that no `change` event has told of yet. */
  #unchanged: string | undefined;
  /** The text of the paste or drop that is under way. */
  #transferred: string | undefined;
  /** Runs between two Korean syllables, during which the text stays held. */
  #gap: ReturnType<typeof setTimeout> | undefined;
  #isHangul = false;
  #menuHasRedo = false;
  #isSimulated = false;
  #isWriting = false;
  #isAnnouncing = false;

  constructor(input: HTMLInputElement, editor: Editor) {
    this.input = input;
    this.#editor = editor;
    listenLazily(input, EVENTS, this);
    this.#putFilterFirst = filterWrites(input, (value) => this.#filterWrite(value));
    watchUnannounced(input, this);
  }

  /** The browser's own text, while it is in the middle of an edit. */
  get unfinished(): string | undefined {
    const { value } = this.input;
    return this.#held || (this.#note && this.#note.text !== value) ? value : undefined;
  }

  /** What script has set past the element's own setter. An `input` event may still follow it. */
  get smuggled(): string | undefined {
    const editor = this.#editor;
    if (editor.isControlled || this.#held || this.#note) return undefined;
    const { value } = this.input;
    return value === editor.text.replace(/[\r\n]/g, '') ? undefined : value;
  }

  catchUp(): void {
    const { smuggled } = this;
    if (smuggled !== undefined && this.#editor.owns(this)) {
      this.#write(this.#editor.adopt(smuggled));
    }
  }

  reset(): void {
    const text = this.#editor.owns(this) ? this.#editor.reset() : undefined;
    if (text === undefined) return;
    this.#held = this.#note = this.#unchanged = undefined;
    this.input.defaultValue = text;
    this.#write(text);
  }

  /** Shows a state that the person did not type, without an event. */
  show(state: EditState): void {
    if (this.unfinished !== undefined) return;
    this.#note = undefined;
    if (this.input.value !== state.text) this.#write(state.text);
    if (!hasSelection(this.input, state)) select(this.input, state);
  }

  /** Shows a state as the result of an edit, and sends the `input` event for it. */
  announce(previous: string, state: EditState): void {
    this.#put(previous, state);
    if (state.text === previous) return;
    this.#isAnnouncing = true;
    this.#dispatch('input');
    this.#isAnnouncing = false;
  }

  handleEvent(event: Event): void {
    const editor = this.#editor;
    if (this.#isAnnouncing && event.type === 'input') return;
    if (!editor.owns(this)) return;
    this.#putFilterFirst();
    this.#isSimulated ||= event.type === 'beforeinput' && !event.isTrusted;

    switch (event.type) {
      case 'beforeinput':
        this.#beforeInput(event as InputEvent);
        break;
      case 'input':
        this.#input(event as InputEvent);
        break;
      case 'change':
        this.#change();
        break;
      case 'compositionend':
        this.#endComposition(event as CompositionEvent);
        break;
      case 'compositionstart':
        this.#closeGap();
        if (!editor.isFree()) this.#held ??= { ...readState(this.input), inputType: '' };
        break;
      case 'paste':
      case 'drop':
        this.#transferred = readTransfer(event);
        break;
      case 'keydown':
        this.#keyDown(event as KeyboardEvent);
        break;
      case 'blur':
      case 'focusout':
        this.#leave();
        break;
      default:
        this.#release();
    }
    editor.reject();
  }

  #beforeInput(event: InputEvent): void {
    const { inputType } = event;
    const direction = HISTORY_TYPES[inputType];
    this.#note = { ...readState(this.input), inputType };
    if (event.data) this.#isHangul = /\p{sc=Hangul}/u.test(event.data);
    if (this.#editor.isFree()) return;

    // Rewriting the text between the two halves of a drag would move the place of the drop.
    if (inputType === 'deleteByDrag') this.#held ??= this.#note;
    // The menu offers Redo only after one undo has reached the browser. Cancelling the others
    // keeps its stacks from running dry before ours.
    const opensRedo = direction === 'undo' && event.isTrusted && !this.#menuHasRedo;
    this.#menuHasRedo = opensRedo || (this.#menuHasRedo && !!direction);
    if (direction && !opensRedo && event.cancelable) this.#travel(event, direction);
  }

  #input(event: InputEvent): void {
    const { inputType } = event;
    const editor = this.#editor;
    const note = this.#note?.inputType === inputType ? this.#note : undefined;
    this.#note = undefined;

    if (this.#held) {
      // The app hears of the finished, masked text only.
      event.stopImmediatePropagation();
      if (inputType === 'insertFromDrop') this.#release();
      else editor.refresh();
      return;
    }

    const { text } = editor;
    const previous = note?.text ?? text;
    const direction = editor.isFree() ? undefined : HISTORY_TYPES[inputType];
    if (direction) this.#put(text, editor.travel(direction, note ?? atEnd(text)));
    else if (note || this.input.value !== text) this.#put(previous, this.#edit(note));
    if (note && this.input.value === previous && !editor.isFree()) event.stopImmediatePropagation();
  }

  #change(): void {
    const { text } = this.#editor;
    // Testing Library and some password managers send `change` alone.
    if (this.input.value !== text && !this.#held) this.#put(text, this.#edit(undefined));
    else if (this.#unchanged !== undefined) this.#finish();
    this.#unchanged = undefined;
  }

  #keyDown(event: KeyboardEvent): void {
    if (this.#gap && event.key !== 'Process') this.#release();
    if (this.#held) return;
    const direction = historyShortcut(event);
    if (direction && !this.#editor.isFree()) this.#travel(event, direction);
    else if (event.key === 'Enter') this.#finish();
    else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') this.#step(event);
    else if (event.key === 'Backspace' && !this.input.value) {
      // No other event follows, yet a late parent may bring up the text that the key was meant for.
      this.#edit({ ...atEnd(''), inputType: 'deleteContentBackward' });
    }
  }

  #leave(): void {
    this.#finish();
    // Browsers may skip `change` once script has set the value.
    const { value } = this.input;
    if ((this.#unchanged ?? value) !== value) this.#dispatch('change');
    this.#unchanged = undefined;
  }

  #edit(note: Note | undefined): EditState {
    const typed = readState(this.input);
    const before = note ?? atEnd(this.#editor.text);
    const isExact = note && this.input.selectionStart !== null;
    const edit = isExact
      ? readEdit(note, typed, this.#transferred)
      : replacement(before, typed.text, 'replace');
    return this.#editor.edit(edit, before, typed);
  }

  /**
   * Firefox with ibus ends a Korean syllable empty, inserts it, and opens the next, all for one key.
   * A write in between resets the input method, which loses the letters of the next syllable.
   */
  #endComposition({ data }: CompositionEvent): void {
    if (data || !this.#isHangul || !this.#held) {
      this.#release();
      return;
    }
    this.#closeGap();
    this.#gap = setTimeout(() => {
      if (!this.#editor.owns(this)) return;
      this.#release();
      this.#editor.reject();
    }, SYLLABLE_GAP_MS);
  }

  #closeGap(): void {
    clearTimeout(this.#gap);
    this.#gap = undefined;
  }

  #release(): void {
    this.#closeGap();
    const held = this.#held;
    if (!held) return;
    this.#held = this.#note = undefined;
    if (this.input.value !== held.text) this.announce(held.text, this.#edit(held));
    this.#editor.refresh();
  }

  #travel(event: Event, direction: Direction): void {
    if (this.input.readOnly) return;
    event.preventDefault();
    const current = readState(this.input);
    this.announce(current.text, this.#editor.travel(direction, current));
  }

  #step(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
    if (this.input.readOnly || altKey || ctrlKey || metaKey || shiftKey || defaultPrevented) return;
    const current = readState(this.input);
    const stepped = this.#editor.step(key === 'ArrowUp' ? 1 : -1, current);
    if (!stepped) return;
    event.preventDefault();
    this.announce(current.text, stepped);
  }

  #finish(): void {
    const { input } = this;
    this.#release();
    // Looking something up in another window is not being done with the field.
    if (input.readOnly || (isActive(input) && !input.ownerDocument.hasFocus())) return;
    const current = readState(input);
    this.announce(current.text, this.#editor.finish(current));
  }

  #filterWrite(value: Value): string | undefined {
    const editor = this.#editor;
    if (this.#isWriting || !editor.owns(this)) return String(value);
    // React puts back its last render if it cannot render anew in the middle of an edit.
    const isMidEdit = this.#isAnnouncing || editor.isReporting || this.unfinished !== undefined;
    if (isMidEdit && value === editor.rendered) return undefined;
    this.#held = this.#note = undefined;
    return editor.adopt(value);
  }

  #put(previous: string, state: EditState): void {
    this.#note = undefined;
    if (state.text !== previous) this.#unchanged ??= previous;
    const isWritten = this.input.value !== state.text;
    if (isWritten) {
      // user-event keeps a copy of what it typed, until the element's own setter is used.
      if (this.#isSimulated) this.#write(previous);
      setValueUnseen(this.input, state.text);
    }
    if (isWritten || !hasSelection(this.input, state)) select(this.input, state);
  }

  #write(text: string): void {
    this.#isWriting = true;
    this.input.value = text;
    this.#isWriting = false;
  }

  #dispatch(type: string): void {
    this.input.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}
