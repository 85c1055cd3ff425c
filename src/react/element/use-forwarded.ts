'use client';

import type { RefObject } from 'react';
import { useBrowserLayoutEffect } from '../use-browser-layout-effect.js';

/** Props that have to reach the `<input>`, and that some design systems put on its wrapper. */
const FORWARDED = [
  'inputMode',
  'dir',
  'spellCheck',
  'autoCorrect',
  'min',
  'max',
  'step',
  'minLength',
  'aria-describedby',
  'aria-invalid',
  'data-type',
  'data-empty',
  'data-valid',
  'data-invalid',
  'data-doubt',
];

/** The attribute that has both our say and the design system's. */
function merge(name: string, theirs: string | null, ours: string): string {
  if (name === 'aria-describedby') {
    return [...new Set(`${theirs ?? ''} ${ours}`.trim().split(' '))].join(' ');
  }
  return name === 'aria-invalid' && ours === 'true' ? ours : (theirs ?? ours);
}

/** Sets the attributes that a design system has kept from its input, or has replaced with its own. */
export function useForwarded(
  wrapped: RefObject<HTMLInputElement | null> | undefined,
  props: Record<string, unknown>,
): void {
  useBrowserLayoutEffect(() => {
    const input = wrapped?.current;
    if (!input) return undefined;
    const undo = new Map<string, [theirs: string | null, merged: string]>();
    const apply = (): void => {
      for (const name of FORWARDED.filter((each) => each in props)) {
        const theirs = input.getAttribute(name);
        const merged = merge(name, theirs, String(props[name]));
        if (merged === theirs) continue;
        undo.set(name, [theirs, merged]);
        input.setAttribute(name, merged);
      }
    };
    apply();
    // The design system may render without us.
    const observer = new MutationObserver(apply);
    observer.observe(input, { attributeFilter: ['aria-describedby', 'aria-invalid'] });
    return () => {
      observer.disconnect();
      for (const [name, [theirs, merged]] of undo) {
        if (input.getAttribute(name) !== merged) continue;
        if (theirs === null) input.removeAttribute(name);
        else input.setAttribute(name, theirs);
      }
    };
  });
}
