import type { EditState } from '../mask/types.js';
import { toValue, type Value } from '../editor/present.js';

/** Finds the element behind a design system's ref: itself, a wrapper, or a handle like Ant's. */
export function findInput(handle: unknown): HTMLInputElement | undefined {
  const { input, nativeElement } = (handle ?? {}) as Record<string, Element | undefined>;
  const node = (input ?? nativeElement ?? handle) as Partial<Element> | null;
  const found = node?.localName === 'input' ? node : node?.querySelector?.('input');
  return (found ?? undefined) as HTMLInputElement | undefined;
}

/** Types such as `email` have no selection; their caret counts as being at the end. */
export function readState({ value, selectionStart, selectionEnd }: HTMLInputElement): EditState {
  return { text: value, start: selectionStart ?? value.length, end: selectionEnd ?? value.length };
}

export const isActive = (input: Element): boolean =>
  (input.getRootNode() as Document | ShadowRoot).activeElement === input;

export const hasSelection = (input: HTMLInputElement, { start, end }: EditState): boolean =>
  input.selectionStart === start && input.selectionEnd === end;

export function select(input: HTMLInputElement, { start, end }: EditState): void {
  // Safari gives the focus to an input whose selection is set.
  if (input.selectionStart !== null && isActive(input)) input.setSelectionRange(start, end);
}

/** Sets the value as typing does: past React's watch on it, so that React sees a change. */
export function setValueUnseen(input: HTMLInputElement, text: string): void {
  Reflect.set(Object.getPrototypeOf(input) as object, 'value', text, input);
}

/**
 * Passes each write to `input.value` through `filter`, which may return nothing to drop it. Returns
 * what puts the filter first again: user-event wraps `value` later, and moves the caret even for a
 * write that is dropped behind it.
 */
export function filterWrites(
  input: HTMLInputElement,
  filter: (value: Value) => string | undefined,
): () => void {
  let outermost: unknown;
  const putFirst = (): void => {
    const own = Object.getOwnPropertyDescriptor(input, 'value');
    if (outermost && Reflect.get(own ?? {}, 'set') === outermost) return;
    const inner = Object.create(Object.getPrototypeOf(input) as object) as object;
    if (own) Object.defineProperty(inner, 'value', own);
    const set = (value: string | number | object | null | undefined): void => {
      // Testing Library's user-event marks what it types by boxing the string.
      const passes = set !== outermost || (value && typeof value === 'object');
      const text = passes ? value : filter(toValue(value as Value));
      if (text !== undefined) Reflect.set(inner, 'value', text, input);
    };
    const get = (): unknown => Reflect.get(inner, 'value', input);
    Object.defineProperty(input, 'value', { configurable: true, get, set });
    outermost = set;
  };
  putFirst();
  return putFirst;
}

/** Returns a setter for the mask's validity message. A message that the app sets goes first. */
export function shareValidity(input: HTMLInputElement): (message: string) => void {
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
