/* The changes of an input's value that send no event to the input. One set of listeners serves all inputs. */

export interface Watcher {
  /** The input's form is being reset, or just has been. */
  reset(): void;
  /** Script may have set the value past the element's own setter. */
  catchUp(): void;
}

const watchers = new WeakMap<Node, Watcher>();
const watched = new WeakSet<Node>();

function tell(form: EventTarget | null, method: keyof Watcher): void {
  for (const element of (form as Partial<HTMLFormElement>).elements ?? []) {
    watchers.get(element)?.[method]();
  }
}

/** Any listener may yet cancel the reset, or stop its event. So this waits where the event ends. */
function followReset(event: Event): void {
  const path = event.composedPath();
  const [form = null] = path;
  let isOver = false;
  const end = (): void => {
    for (const node of path) node.removeEventListener('reset', onBubble);
    if (!isOver && !event.defaultPrevented) tell(form, 'reset');
    isOver = true;
  };
  const onBubble = (each: Event): void => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells that it was stopped
    if (each === event && (event.cancelBubble || event.currentTarget === path.at(-1))) end();
  };
  for (const node of path) node.addEventListener('reset', onBubble);
  // An event that is stopped at once reaches none of those.
  queueMicrotask(() => {
    if (event.eventPhase) setTimeout(end);
    else end();
  });
}

export function watchUnannounced(input: HTMLInputElement, watcher: Watcher): void {
  watchers.set(input, watcher);
  const tree = input.getRootNode();
  // The events do not leave a shadow root. A detached tree will join the document.
  const root = 'host' in tree ? tree : input.ownerDocument;
  if (watched.has(root)) return;
  watched.add(root);
  root.addEventListener('reset', followReset, true);
  root.addEventListener(
    'submit',
    ({ target }) => {
      tell(target, 'catchUp');
    },
    true,
  );
  // Conform marks the inputs that it writes to, and renders nothing afterwards.
  new MutationObserver((records) => {
    for (const { target } of records) watchers.get(target)?.catchUp();
  }).observe(root, { subtree: true, attributeFilter: ['data-conform'] });
}
