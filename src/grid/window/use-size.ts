'use client';

import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { useIsInBrowser } from './use-is-in-browser.js';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** Stands in on the server, and wherever there is no layout. */
const ASSUMED: Size = { width: 1280, height: 480 };
/** The render before measuring is never painted, so it should cost little. */
const NOTHING: Size = { width: 0, height: 0 };

/** The room inside an element, without its scrollbars. */
export function useSize(ref: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState(useIsInBrowser() ? NOTHING : ASSUMED);

  useBrowserLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = (): void => {
      const { clientWidth, clientHeight: height, offsetWidth } = element;
      // Columns that fill a width that was rounded up would bring a scrollbar.
      const width = clientWidth - Number(element.getBoundingClientRect().width < offsetWidth);
      setSize((old) => {
        if (!clientWidth) return old === NOTHING ? ASSUMED : old;
        return old.width === width && old.height === height ? old : { width, height };
      });
    };
    measure();
    if (typeof ResizeObserver === 'undefined') return undefined;
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => {
      observer.disconnect();
    };
  }, [ref]);
  return size;
}
