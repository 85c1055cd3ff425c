import { listen } from './element.js';

/*
 * One set of listeners on a document or a shadow root serves all its inputs, so that a form with many
 * fields mounts without a listener on any.
 */

export interface Watcher {
  /** One of `INPUT_EVENTS` is on its way to the input. A listener that is added now still gets it. */
  wake(): void;
  /** The input's form is being reset, or just has been. */
  reset(): void;
  /** Script may have set the value past the element's own setter. */
  catchUp(): void;
  /** The input's form is about to be sent. */
  submit(event: SubmitEvent): void;
  /** The person leaves the page, or has come to it, maybe with Back. */
  navigate(isLeaving: boolean): void;
}

interface Root {
  readonly members: Set<Watcher>;
  readonly stop: () => void;
}

export const INPUT_EVENTS = [
  'beforeinput',
  'input',
  'change',
  'compositionstart',
  'compositionend',
  'paste',
  'drop',
  'dragend',
  'keydown',
  'mousedown',
  'blur',
  'focusout',
];

const watchers = new WeakMap<EventTarget, Watcher>();
const roots = new WeakMap<Node, Root>();

const watchersIn = (form: EventTarget | undefined): Watcher[] =>
  Array.from((form as Partial<HTMLFormElement>).elements ?? []).flatMap(
    (element) => watchers.get(element) ?? [],
  );

/** Any listener may yet cancel the reset, or stop its event. So this waits where the event ends. */
function followReset(event: Event): void {
  const path = event.composedPath();
  let isOver = false;
  const end = (): void => {
    for (const node of path) node.removeEventListener('reset', onBubble);
    if (!isOver && !event.defaultPrevented) for (const each of watchersIn(path[0])) each.reset();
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

function onEvent(event: Event): void {
  const target = event.target as EventTarget;
  if (event.type === 'reset') followReset(event);
  else if (event.type !== 'submit') watchers.get(target)?.wake();
  else for (const each of watchersIn(target)) each.submit(event as SubmitEvent);
}

function watchRoot(root: Node, view: Window | null): Root {
  const members = new Set<Watcher>();
  const stopView =
    view &&
    listen(view, ['pagehide', 'pageshow'], ({ type }) => {
      for (const each of members) each.navigate(type === 'pagehide');
    });
  const stopRoot = listen(root, [...INPUT_EVENTS, 'reset', 'submit'], onEvent);
  // Conform marks the inputs that it writes to, and renders nothing afterwards.
  const observer = new MutationObserver((records) => {
    for (const { target } of records) watchers.get(target)?.catchUp();
  });
  observer.observe(root, { subtree: true, attributeFilter: ['data-conform'] });
  const stop = (): void => {
    stopView?.();
    stopRoot();
    observer.disconnect();
    roots.delete(root);
  };
  return { members, stop };
}

/** Tells `watcher` of what happens around its input, until the result is called. */
export function watchPage(input: HTMLInputElement, watcher: Watcher): () => void {
  const tree = input.getRootNode();
  // The events do not leave a shadow root. A detached tree will join the document.
  const root = 'host' in tree ? tree : input.ownerDocument;
  const watched = roots.get(root) ?? watchRoot(root, input.ownerDocument.defaultView);
  roots.set(root, watched);
  watched.members.add(watcher);
  watchers.set(input, watcher);
  if (!input.isConnected) watcher.wake();
  return () => {
    watchers.delete(input);
    watched.members.delete(watcher);
    if (!watched.members.size) watched.stop();
  };
}
