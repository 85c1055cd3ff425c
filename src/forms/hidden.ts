type InputRef = (input: HTMLInputElement | null) => void;

const attached = /* @__PURE__ */ new WeakSet<Element>();

/** Suspense and Activity take the ref from a field that they hide. Its value is still sent, so it stays registered. */
export function keepWhileHidden(register: InputRef): InputRef {
  let last: HTMLInputElement | null = null;
  return (input) => {
    const gone = last;
    last = input;
    if (input) attached.add(input);
    register(input);
    if (input || !gone) return;
    attached.delete(gone);
    queueMicrotask(() => {
      if (gone.isConnected && !attached.has(gone)) register(gone);
    });
  };
}
