import { listen } from './element.js';
import { verdicts } from './verdicts.js';

const EVENTS = ['keydown', 'keyup', 'mousedown', 'click', 'invalid', 'focus'];
const BUTTONS = 'a,button,[role=button],[type=submit],[type=button],[type=image]';

/** Whether a held submit tells of a doubt. The browser shows the message of the first invalid field alone. */
function isDoubtShown({ form }: HTMLInputElement): boolean {
  const first = Array.from((form?.elements ?? []) as ArrayLike<HTMLInputElement>).find(
    ({ willValidate, validity }) => willValidate && !validity.valid,
  );
  return !first || !!form?.noValidate || !!verdicts.get(first)?.isDoubt;
}

/**
 * Calls `keep` when the person repeats an attempt that this input's doubt has held, and returns the
 * clean-up. An attempt is Enter in a field, or a click. The second click of a double click
 * and a key that is held down belong to the first.
 *
 * An `invalid` event with no attempt holds nothing, since apps call `checkValidity` whenever they like.
 */
export function watchHold(input: HTMLInputElement, keep: () => void): () => void {
  /** The form, for all the ways to submit it; or what else was pressed, such as a wizard's Next. */
  let attempt: EventTarget | null = null;
  /** `attempt`, once it has had the input checked. */
  let checkedBy: EventTarget | null = null;
  let held: EventTarget | null = null;
  let isButton = false;
  let isEnterDown = false;

  return listen(input.getRootNode(), EVENTS, (event) => {
    const { type, key, repeat, detail, isComposing } = event as KeyboardEvent;
    const target = event.target as Element;
    if (type === 'invalid' || type === 'focus') {
      if (type === 'invalid' && target === input && isDoubtShown(input)) checkedBy = attempt;
      // A click on anything else counts only if the browser then points at a doubt.
      const isShown = type === 'invalid' ? isButton : verdicts.get(target)?.isDoubt;
      if (isShown) held = checkedBy ?? held;
      return;
    }
    // Enter makes a click of its own, which has no count.
    const isSameAttempt = repeat || detail > 1 || (type === 'click' && !detail && isEnterDown);
    isEnterDown = type === 'keydown' ? key === 'Enter' : isEnterDown && isSameAttempt;
    if (type === 'keyup') return;

    const isEnter = isEnterDown && !isComposing;
    const isPress = (isEnter || type === 'click') && 'closest' in target;
    const control =
      isPress && target.closest<HTMLInputElement>(isEnter ? `${BUTTONS},input` : BUTTONS);
    const submits = control && !/button|reset/.test(control.type) && !control.formNoValidate;
    isButton = !!control;
    checkedBy = null;
    attempt = (submits && control.form) || control || (isPress ? target : null);
    if (attempt && attempt === held) {
      if (!isSameAttempt) keep();
      // An app with a hold of its own would take the repeats of a key for more attempts.
      else if (repeat) event.stopPropagation();
    }
    // An app that takes Enter without a form has no check that would tell us.
    if (isEnter && target === input && !input.form) held = attempt;
  });
}
