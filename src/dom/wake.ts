const sleepers = new WeakMap<EventTarget, () => void>();
const watched = new WeakSet<Node>();

function wake({ target }: Event): void {
  if (!target) return;
  sleepers.get(target)?.();
  sleepers.delete(target);
}

/**
 * Adds `listener` to the element when the first of these events is on its way there, in time to get
 * it. A form with many fields then mounts without a listener on any. `types` is the same each time.
 */
export function listenLazily(
  element: Element,
  types: readonly string[],
  listener: EventListenerObject,
): void {
  // Capturing, it goes before listeners that are on the element already, as those of Preact are.
  const listen = (): void => {
    for (const type of types) element.addEventListener(type, listener, true);
  };
  const root = element.getRootNode();
  if (root === element) {
    listen();
    return;
  }
  sleepers.set(element, listen);
  if (!watched.has(root)) for (const type of types) root.addEventListener(type, wake, true);
  watched.add(root);
}
