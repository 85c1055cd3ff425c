import type { EditState } from '../mask/types.js';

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

export function select(input: HTMLInputElement, { start, end }: EditState): void {
  // Safari gives the focus to an input whose selection is set.
  if (input.selectionStart !== null && isActive(input)) input.setSelectionRange(start, end);
}

/** Adds a capturing listener for each type, and returns what takes them off again. */
export function listen(
  target: EventTarget,
  types: readonly string[],
  listener: EventListenerOrEventListenerObject,
): () => void {
  for (const type of types) target.addEventListener(type, listener, true);
  return () => {
    for (const type of types) target.removeEventListener(type, listener, true);
  };
}
