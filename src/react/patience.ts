import type { Model } from './parent.js';

/** How long a parent that is known to answer late may take before its silence is a refusal. */
const PATIENCE_MS = 1000;
/** How long edits that were taken back wait for a late answer. */
const MEMORY_MS = 5000;

/** Times the wait for a parent's answer. */
export class Patience {
  #awaited: Model['open'] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Calls `giveUp` if the open reports are still the same after a while. */
  waitOn({ open, isLate }: Model, giveUp: () => void): void {
    if (open === this.#awaited) return;
    this.#awaited = open;
    clearTimeout(this.#timer);
    if (open.length) this.#timer = setTimeout(giveUp, isLate ? PATIENCE_MS : MEMORY_MS);
  }
}
