import type { Refusal } from '../mask/types.js';
import { watchDoubt } from './hold.js';
import { shareValidity } from './element.js';
import { verdicts, type Verdict } from './verdicts.js';

/** Shows a field's verdict where apps look for it, without waiting for a render. */
export class Mirror {
  /** The hidden input of `rawName`. */
  rawInput: HTMLInputElement | undefined;
  #input: HTMLInputElement | undefined;
  #setValidity: ((message: string) => void) | undefined;
  #doubt: Refusal | undefined;
  #watched: HTMLInputElement | undefined;
  #stopWatching: (() => void) | undefined;

  show(input: HTMLInputElement, verdict: Verdict): void {
    if (input !== this.#input) this.#setValidity = undefined;
    this.#input = input;
    verdicts.set(input, verdict);
    if (verdict.objection) this.#setValidity ??= shareValidity(input);
    this.#setValidity?.(verdict.objection);
    if (this.rawInput && this.rawInput.value !== verdict.raw) this.rawInput.value = verdict.raw;
  }

  /** Calls `end` when the person has dealt with the doubt. Returns whether it is another than before. */
  follow(input: HTMLInputElement, doubt: Refusal | undefined, end: () => void): boolean {
    const isNew = doubt !== this.#doubt;
    if (isNew || (doubt && input !== this.#watched)) {
      this.#stopWatching?.();
      this.#stopWatching = doubt && watchDoubt(input, end);
    }
    [this.#doubt, this.#watched] = [doubt, input];
    return isNew;
  }
}
