'use client';

import { useRef, type ComponentProps, type CSSProperties, type ReactElement } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import { clamp } from '../window/scroll-map.js';
import { isRightToLeft } from '../window/use-window.js';

const MARGIN = 4;

const FLOATING: CSSProperties = {
  position: 'fixed',
  inset: 'auto',
  zIndex: 5,
  boxSizing: 'border-box',
  width: 'max-content',
  maxWidth: 'min(20em, 100vw - 8px)',
  margin: 0,
  overflow: 'auto',
  background: 'var(--mw-surface, Canvas)',
  lineHeight: 1.35,
  textAlign: 'start',
  whiteSpace: 'normal',
};

/** Under the anchor if there is room, else on its roomier side, and always inside the window. */
function place(popup: HTMLElement, anchor: Element): void {
  const { style } = popup;
  const { clientWidth, clientHeight } = anchor.ownerDocument.documentElement;
  const { top, bottom, left, right, width } = anchor.getBoundingClientRect();
  style.minWidth = `${Math.min(width, clientWidth - 2 * MARGIN)}px`;
  const [above, below] = [top - 2 * MARGIN, clientHeight - bottom - 2 * MARGIN];
  const isBelow = popup.scrollHeight <= below || below >= above;
  style.maxHeight = `${isBelow ? below : above}px`;
  style.top = `${isBelow ? bottom + 2 : top - 2 - popup.offsetHeight}px`;
  const start = isRightToLeft(anchor) ? right - popup.offsetWidth : left;
  style.left = `${clamp(start, MARGIN, clientWidth - popup.offsetWidth - MARGIN)}px`;

  // It floats above all else, so it has to leave with a cell that is scrolled away.
  const port = anchor.closest('[role=grid]')?.getBoundingClientRect();
  const isAway =
    !!port && (bottom < port.top || top > port.bottom || right < port.left || left > port.right);
  style.visibility = isAway ? 'hidden' : '';
}

interface PopupProps extends ComponentProps<'div'> {
  /** What it stands beside. By default that is its parent. */
  anchor?: Element | undefined;
}

/** Floats in the browser's top layer, where no edge of the grid or of a dialog cuts it. */
export function Popup({ anchor, style, ...props }: PopupProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useBrowserLayoutEffect(() => {
    const popup = ref.current;
    const beside = anchor ?? popup?.parentElement;
    if (!popup || !beside) return undefined;
    if (popup.popover === null) {
      popup.popover = 'manual';
      popup.showPopover();
    }
    const follow = (): void => {
      place(popup, beside);
    };
    follow();
    // A scroll does not leave a shadow root.
    const targets = [popup.ownerDocument.defaultView, popup.getRootNode()];
    const events = targets.flatMap((target) =>
      ['scroll', 'resize'].map((type) => ({ target, type })),
    );
    for (const { target, type } of events) target?.addEventListener(type, follow, true);
    return () => {
      for (const { target, type } of events) target?.removeEventListener(type, follow, true);
    };
  });
  return <div {...props} ref={ref} style={{ ...FLOATING, ...style }} />;
}
