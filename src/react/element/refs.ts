import type { Ref } from 'react';

/** One callback ref for several. It runs the clean-ups of React 19 refs itself, so 18 works too. */
export function mergeRefs<T>(...refs: (Ref<T> | undefined)[]): (value: T | null) => void {
  let cleanups: unknown[] = [];
  return (value) => {
    cleanups = refs.map((ref, at): unknown => {
      const cleanup = cleanups[at];
      if (typeof cleanup === 'function') {
        (cleanup as () => void)();
        if (value === null) return undefined;
      }
      if (typeof ref === 'function') return ref(value);
      if (ref) ref.current = value;
      return undefined;
    });
  };
}
