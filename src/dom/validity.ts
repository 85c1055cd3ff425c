import { respells } from '../editor/present.js';
import type { EditorState } from '../editor/types.js';
import type { MaskIssue, Refusal } from '../mask/types.js';
import { watchHold } from './hold.js';
import { checkLength, checkType } from './native-checks.js';
import { afterDoubt, verdicts } from './verdicts.js';

export interface Rules {
  /** The message for an issue, or for a doubt. */
  readonly word: (issue: MaskIssue, isDoubt?: boolean) => string;
  readonly holdsDoubt: boolean;
  /** Whether script has set the text, after which browsers skip `minLength`. */
  readonly checksLength: boolean;
}

/** Shows a field's verdict as the validity of its element. A message that the app sets goes first. */
export class Validity {
  readonly #input: HTMLInputElement;
  readonly #keep: () => void;
  #setMessage: ((message: string) => void) | undefined;
  #doubt: Refusal | undefined;
  #stopHold: (() => void) | undefined;

  /** `keep` is called when the person submits a value in doubt again. */
  constructor(input: HTMLInputElement, keep: () => void) {
    this.#input = input;
    this.#keep = keep;
  }

  /** The mask's issue goes first, then the native checks that the browser cannot make, then a doubt. */
  show({ mask, entry, details: { raw, issue } }: EditorState, rules: Rules): void {
    const input = this.#input;
    const { text } = entry;
    const fault = issue ?? (rules.checksLength ? checkLength(input, text) : undefined);
    // The raw value of a pattern lacks the `@` or the decimal mark.
    const problem =
      text && (fault ? rules.word(fault) : checkType(input, respells(mask) ? [raw] : [text, raw]));
    const doubt = text && !problem && rules.holdsDoubt ? entry.doubt : undefined;
    const objection = doubt ? rules.word(doubt, true) : problem;

    verdicts.set(input, { raw, objection, isDoubt: !!doubt });
    if (objection) this.#setMessage ??= shareMessage(input);
    this.#setMessage?.(objection);
    if (doubt === this.#doubt) return;
    this.#doubt = doubt;
    this.#stopHold?.();
    this.#stopHold = doubt && watchHold(input, this.#keep);
    if (!doubt) afterDoubt.get(input)?.();
  }

  remove(): void {
    this.#stopHold?.();
    this.#setMessage?.('');
    Reflect.deleteProperty(this.#input, 'setCustomValidity');
  }
}

function shareMessage(input: HTMLInputElement): (message: string) => void {
  const setNative = input.setCustomValidity.bind(input);
  let fromApp = input.validity.customError ? input.validationMessage : '';
  let fromMask = '';
  input.setCustomValidity = (message) => {
    fromApp = message;
    setNative(fromApp || fromMask);
  };
  return (message) => {
    if (message === fromMask) return;
    fromMask = message;
    setNative(fromApp || fromMask);
  };
}
