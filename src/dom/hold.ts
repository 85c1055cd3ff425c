import { isActive } from './element.js';

/** The browser shows the message of the first invalid field alone. */
const isFirstInvalid = (input: HTMLInputElement): boolean =>
  Array.from((input.form?.elements ?? [input]) as ArrayLike<HTMLInputElement>).find(
    ({ willValidate, validity }) => willValidate && !validity.valid,
  ) === input;

/**
 * Calls `end` once the person has come back to a field in doubt or pressed Enter in it twice, and
 * returns the clean-up.
 *
 * A browser that holds a submit focuses the field itself, and shows the message only while the field
 * is invalid. So then the doubt lasts until the next click, Enter or blur. An `invalid` event alone
 * proves nothing, since apps call `checkValidity` whenever they like.
 */
export function watchDoubt(input: HTMLInputElement, end: () => void): () => void {
  let isSubmitting = false;
  let wasChecked = false;
  let wasShown = false;
  let wasEntered = false;
  let hasLeft = !isActive(input);

  const onGesture = (event: Event): void => {
    if (!input.isConnected) stop();
    const isClick = event.type === 'click';
    const isEnter = (event as KeyboardEvent).key === 'Enter';
    if ((wasShown && (isClick || isEnter)) || (wasEntered && isEnter)) end();
    wasEntered ||= isEnter && isActive(input);
    isSubmitting =
      isEnter || (isClick && !!(event.target as Element).closest('button,[type=submit]'));
    wasChecked = false;
  };
  // Form libraries turn the browser's checks off for their own, which cannot see a doubt.
  const onSubmit = (event: Event): void => {
    const isDraft = (event as SubmitEvent).submitter?.hasAttribute('formnovalidate');
    if (event.target !== input.form || isDraft || input.reportValidity()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const listeners = [
    [input.getRootNode(), 'submit', onSubmit],
    [input.getRootNode(), 'click', onGesture],
    [input.getRootNode(), 'keydown', onGesture],
    [
      input,
      'invalid',
      (): void => {
        wasChecked = true;
        wasShown ||= isSubmitting && isFirstInvalid(input);
      },
    ],
    [
      input,
      'focus',
      (): void => {
        if (wasChecked) wasShown = true;
        else if (hasLeft) end();
      },
    ],
    [
      input,
      'blur',
      (): void => {
        // An input stays active while the person looks something up in another window.
        hasLeft = !isActive(input);
        if (hasLeft && wasShown) end();
      },
    ],
  ] as const;

  function stop(): void {
    for (const [target, type, listener] of listeners) {
      target.removeEventListener(type, listener, true);
    }
  }
  for (const [target, type, listener] of listeners) target.addEventListener(type, listener, true);
  return stop;
}
