import { respells } from '../editor/present.js';
import { warnOnce } from '../mask/warn.js';
import { isCaretless } from '../dom/native-checks.js';
import type { Model } from './parent.js';

/* Wirings that send a wrong value. A production build drops all that is behind the test of `NODE_ENV`. */

declare const process: { env: { NODE_ENV?: string } };

interface Wiring {
  readonly onChange?: unknown;
  readonly onBlur?: unknown;
  readonly value?: unknown;
}

/** `before` is the model that the props have not met yet. */
export function warnOfProps(before: Model, { editor, value }: Model, props: Wiring): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      // Only `register` gives one function for both.
      if (
        props.onChange &&
        props.onChange === props.onBlur &&
        value === undefined &&
        respells(editor.mask)
      ) {
        warnOnce(
          "react-hook-form's register stores the text on show, such as 1.234,50 €, and its checks misread that. Use registerMask from 'maskwright/forms'.",
        );
      }
      const last = before.beforeEdit && before.unanswered.at(-1);
      const isMisread =
        last?.valid &&
        typeof props.value === 'number' &&
        !Object.is(value, before.value) &&
        value !== Number(last.raw) &&
        [Number(last.text), parseFloat(last.text)].some((number) => Object.is(number, value));
      if (isMisread) {
        warnOnce(
          'a number was made from the text on show, which has group marks or a unit. Make it from details.raw in onValueChange.',
        );
      }
    }
  } catch {
    // A page without a bundler has no `process`.
  }
}

/** `input` is the element of the field, at an edit. `isUnheard` if the last edit never reached `onChange`. */
export function warnOfElement(input: HTMLInputElement | undefined, isUnheard: boolean): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      if (!input) {
        warnOnce(
          'the ref of inputProps has not reached an input, so there is no caret and no validity. Keep that ref, and let a design system pass it on.',
        );
      } else if (isUnheard) {
        warnOnce('another onChange has replaced that of inputProps. Pass yours to useMask.');
      } else if (isCaretless(input.type)) {
        warnOnce(
          `type="${input.type}" hides the caret or the text from a mask. Use type="text" with inputMode.`,
        );
      }
    }
  } catch {
    // A page without a bundler has no `process`.
  }
}
