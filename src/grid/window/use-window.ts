'use client';

import { useEffect, useMemo, useRef, useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { clamp, ScrollMap, type Scroll } from './scroll-map.js';
import { useLatest } from '../binding/use-latest.js';
import { useSize } from './use-size.js';

const OVERSCAN = 3;
/** The pause after which the scrollbar is brought in line with the rows. */
const SETTLE_MS = 200;

/** The part of the rows that is in sight. */
export interface Window {
  readonly width: number;
  /** How far the columns are scrolled from their start. */
  readonly left: number;
  /** The height of the element that holds the rows. */
  readonly track: number;
  /** The positions to render, `end` not included. */
  readonly first: number;
  readonly end: number;
  readonly rowsPerPage: number;
  /** Where a row goes. One that is rendered only for its focus waits just outside the window. */
  readonly topOf: (position: number) => number;
  readonly revealRow: (position: number) => void;
  readonly scrollToLeft: (left: number) => void;
}

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';

export function useWindow(
  gridRef: RefObject<HTMLElement | null>,
  count: number,
  rowHeight: number,
  /** Of the rows that do not scroll. */
  fixedHeight: number,
): Window {
  const { width, height } = useSize(gridRef);
  const port = Math.max(rowHeight, height - fixedHeight);
  const map = useMemo(
    () => new ScrollMap(count * rowHeight, port, height),
    [count, rowHeight, port, height],
  );
  const [left, setLeft] = useState(0);
  const [rendered, render] = useState<Scroll & { isOurs?: true }>({ offset: 0, top: 0 });
  /** Ahead of the render, for events that come in a burst. */
  const scroll = useRef(rendered);
  const latestMap = useLatest(map);

  const [moveTo] = useState(() => (offset: number) => {
    const next = latestMap.current.at(offset);
    if (next.offset === scroll.current.offset && next.top === scroll.current.top) return;
    render((scroll.current = { ...next, isOurs: true }));
  });

  // The rows and the scrollbar move in the same frame.
  useBrowserLayoutEffect(() => {
    const element = gridRef.current;
    if (!element || !rendered.isOurs || rendered !== scroll.current) return;
    element.scrollTop = rendered.top;
    scroll.current = { offset: rendered.offset, top: element.scrollTop };
  }, [gridRef, rendered]);

  useBrowserLayoutEffect(() => {
    const { offset, top } = scroll.current;
    if (map.isScaled || offset !== top || offset > map.maxOffset) moveTo(offset);
  }, [map, moveTo]);

  useEffect(() => {
    const element = gridRef.current;
    if (!element) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isByFinger = false;
    const onTouch = (): void => {
      isByFinger = true;
    };
    const onScroll = (): void => {
      setLeft(Math.abs(element.scrollLeft));
      if (scroll.current.isOurs || element.scrollTop === scroll.current.top) return;
      render(
        (scroll.current = latestMap.current.follow(scroll.current, element.scrollTop, isByFinger)),
      );
      clearTimeout(timer);
      if (!latestMap.current.isScaled) return;
      timer = setTimeout(() => {
        isByFinger = false;
        moveTo(scroll.current.offset);
      }, SETTLE_MS);
    };
    element.addEventListener('scroll', onScroll);
    element.addEventListener('touchmove', onTouch, { passive: true });
    return () => {
      clearTimeout(timer);
      element.removeEventListener('scroll', onScroll);
      element.removeEventListener('touchmove', onTouch);
    };
  }, [gridRef, latestMap, moveTo]);

  // On a scaled track, a hard turn of the wheel could not be told from a drag of the thumb.
  useEffect(() => {
    const element = gridRef.current;
    if (!element || !map.isScaled) return undefined;
    const onWheel = (event: WheelEvent): void => {
      const { deltaX, deltaY, deltaMode } = event;
      const { offset } = scroll.current;
      const isAtEdge = deltaY < 0 ? offset <= 0 : offset >= map.maxOffset;
      if (event.ctrlKey || event.shiftKey || Math.abs(deltaY) <= Math.abs(deltaX) || isAtEdge) {
        return;
      }
      event.preventDefault();
      moveTo(offset + deltaY * ([1, rowHeight, port][deltaMode] ?? 1));
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => {
      element.removeEventListener('wheel', onWheel);
    };
  }, [gridRef, map, moveTo, rowHeight, port]);

  const { offset, top } = rendered.offset > map.maxOffset + 1 ? map.at(rendered.offset) : rendered;
  const first = Math.max(0, Math.floor(offset / rowHeight) - OVERSCAN);
  const end = Math.min(count, Math.ceil((offset + port) / rowHeight) + OVERSCAN);
  return {
    width,
    left,
    track: map.track,
    first,
    end,
    rowsPerPage: Math.floor(port / rowHeight),
    topOf: (position) => Math.round(clamp(position, first - 1, end) * rowHeight - offset + top),
    revealRow(position) {
      const now = scroll.current.offset;
      const wanted = Math.min(
        position * rowHeight,
        Math.max(now, (position + 1) * rowHeight - port),
      );
      if (wanted !== now) moveTo(wanted);
    },
    scrollToLeft(wanted) {
      const element = gridRef.current;
      if (!element) return;
      element.scrollLeft = isRightToLeft(element) ? -wanted : wanted;
      setLeft(wanted);
    },
  };
}
