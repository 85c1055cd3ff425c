const handlers = new WeakMap<Element, () => void>();
const watched = new WeakSet<Node>();

function handleReset({ target, defaultPrevented }: Event): void {
  if (defaultPrevented) return;
  for (const element of (target as Partial<HTMLFormElement>).elements ?? []) {
    handlers.get(element)?.();
  }
}

/** Calls `handler` just before the input's form resets it. One listener serves all inputs. */
export function onFormReset(input: HTMLInputElement, handler: () => void): void {
  handlers.set(input, handler);
  const root = input.getRootNode();
  if (watched.has(root)) return;
  watched.add(root);
  // The event does not leave a shadow root. A detached tree will join the document.
  ('host' in root ? root : input.ownerDocument).addEventListener('reset', handleReset);
}
