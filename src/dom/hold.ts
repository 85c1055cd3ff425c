import { listen } from './element.js';
import { verdicts } from './verdicts.js';

/** Whether a held submit tells of a doubt. The browser shows the message of the first invalid field alone. */
function isDoubtShown({ form }: HTMLInputElement): boolean {
  const first = Array.from((form?.elements ?? []) as ArrayLike<HTMLInputElement>).find(
    ({ willValidate, validity }) => willValidate && !validity.valid,
  );
  return !first || !!form?.noValidate || !!verdicts.get(first)?.isDoubt;
}

/**
 * Calls `keep` when the person repeats an attempt that this input's doubt has held, and returns the
 * clean-up. An attempt is Enter in a field, or a press of a button. The second click of a double click
 * and a key that is held down belong to the first.
 *
 * An `invalid` event with no attempt holds nothing, since apps call `checkValidity` whenever they like.
 */
export function watchHold(input: HTMLInputElement, keep: () => void): () => void {
  /** The form, for all the ways to submit it; or a button of the app's own, such as a wizard's Next. */
  let attempt: Element | undefined;
  let held: Element | undefined;
  let isEnterDown = false;

  return listen(input.getRootNode(), ['keydown', 'keyup', 'click', 'invalid'], (event) => {
    const { type, key, repeat, detail, isComposing } = event as KeyboardEvent;
    const target = event.target as Element;
    if (type === 'invalid') {
      if (target === input && isDoubtShown(input)) held = attempt ?? held;
      return;
    }
    // Enter makes a click of its own, which has no count.
    const isSameAttempt = repeat || detail > 1 || (type === 'click' && !detail && isEnterDown);
    isEnterDown = type === 'keydown' ? key === 'Enter' : isEnterDown && isSameAttempt;
    if (type === 'keyup') return;

    const isEnter = isEnterDown && !isComposing;
    const control =
      isEnter || type === 'click'
        ? target.closest<HTMLInputElement>(
            `button,[role=button],[type=submit],[type=button],[type=image]${isEnter ? ',input' : ''}`,
          )
        : null;
    const submits = control && !/button|reset/.test(control.type) && !control.formNoValidate;
    attempt = (submits ? control.form : null) ?? control ?? undefined;
    if (attempt && attempt === held && !isSameAttempt) keep();
    // An app that takes Enter without a form has no check that would tell us.
    else if (isEnter && target === input && !input.form) held = attempt;
  });
}
