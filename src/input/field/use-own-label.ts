'use client';

import { useState } from 'react';
import { ownPropsOf, type Render } from '../../react/element/render-input.js';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';

/** Whether a design system's input brings a label of its own. */
export function useOwnLabel(render: Render | undefined, input: HTMLInputElement | null): boolean {
  const [isFound, setIsFound] = useState(false);
  useBrowserLayoutEffect(() => {
    if (!render) return;
    const control = input?.closest('.mw-control');
    const labels = Array.from(input?.labels ?? []);
    setIsFound(labels.some((label) => control?.contains(label) && label.textContent.trim()));
  });
  return !!render && (isFound || !!ownPropsOf(render).label);
}
