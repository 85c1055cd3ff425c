import { isSameState } from '../mask/edit/splice.js';
import type { EditState } from '../mask/types.js';
import { readState, select } from './element.js';
import { setValueUnseen, WriteFilter } from './value.js';

/** Puts text and caret into an input, with the events that a plain input would send for an edit. */
export class Writer extends WriteFilter {
  /** Whether the `input` event under way is our own. */
  isAnnouncing = false;
  /** Whether the keys come from a test library. */
  isSimulated = false;
  /** The text before the edits that no `change` event has told of yet. */
  textAtChange: string | undefined;

  /** Shows `state` as the result of an edit of the text `previous`. */
  put(state: EditState, previous: string): void {
    const { input } = this;
    if (state.text !== previous) this.textAtChange ??= previous;
    const isWritten = input.value !== state.text;
    if (isWritten) {
      // user-event keeps a copy of what it typed, until the element's own setter is used.
      if (this.isSimulated) this.write(previous);
      setValueUnseen(input, state.text);
    }
    if (isWritten || !isSameState(readState(input), state)) select(input, state);
  }

  /** The same, for an edit that has no `input` event of the browser's. */
  announce(state: EditState, previous: string): void {
    this.put(state, previous);
    if (state.text === previous) return;
    this.isAnnouncing = true;
    this.input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.isAnnouncing = false;
  }

  /** Browsers may skip `change` once script has set the value. */
  announceChange(): void {
    const { input, textAtChange = input.value } = this;
    if (textAtChange !== input.value) input.dispatchEvent(new Event('change', { bubbles: true }));
    this.textAtChange = undefined;
  }
}
