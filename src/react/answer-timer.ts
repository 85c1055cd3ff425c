import type { Model } from './parent.js';

/** How long a parent that is known to answer late may take before its silence is a refusal. */
const ANSWER_MS = 1000;
/** How long reports wait for a first late answer. */
const FIRST_ANSWER_MS = 5000;

/** Times the wait for a parent's answer. */
export class AnswerTimer {
  #awaited: Model['unanswered'] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Calls `giveUp` if the same reports are still unanswered after a while. */
  wait({ unanswered, isLate }: Model, giveUp: () => void): void {
    if (unanswered === this.#awaited) return;
    this.stop();
    this.#awaited = unanswered;
    if (unanswered.length) this.#timer = setTimeout(giveUp, isLate ? ANSWER_MS : FIRST_ANSWER_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#awaited = undefined;
  }
}
