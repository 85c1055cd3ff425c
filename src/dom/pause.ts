import type { Snapshot } from './read-edit.js';

/** How long a finished Korean syllable waits for the next one to open. */
const SYLLABLE_GAP_MS = 250;

/** A composition or a drag, during which the text is the browser's and nothing may be written. */
export class Pause {
  /** The field when the pause began. */
  readonly before: Snapshot;
  /** Whether the last text that came was Korean. */
  isHangul = false;
  #gap: ReturnType<typeof setTimeout> | undefined;

  constructor(before: Snapshot) {
    this.before = before;
  }

  get isBetweenSyllables(): boolean {
    return !!this.#gap;
  }

  /**
   * Firefox with ibus ends a Korean syllable empty, inserts it, and opens the next, all for one key.
   * A write in between resets the input method, which loses the letters of the next syllable.
   */
  endComposition({ data }: CompositionEvent, resume: () => void): void {
    this.stopWaiting();
    if (data || !this.isHangul) resume();
    else this.#gap = setTimeout(resume, SYLLABLE_GAP_MS);
  }

  stopWaiting(): void {
    clearTimeout(this.#gap);
    this.#gap = undefined;
  }
}
