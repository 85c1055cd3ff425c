'use client';

import { useRef, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { isActive } from '../../dom/element.js';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';

/** All that decides where an input draws its glyphs. */
const MIRRORED = [
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'font-stretch',
  'font-variant-numeric',
  'font-feature-settings',
  'line-height',
  'letter-spacing',
  'word-spacing',
  'text-transform',
  'text-indent',
  'text-align',
  'direction',
  'padding-top',
  'padding-right',
  'padding-bottom',
  'padding-left',
];

const BOX: CSSProperties = {
  position: 'absolute',
  display: 'flex',
  alignItems: 'center',
  boxSizing: 'border-box',
  overflow: 'hidden',
  whiteSpace: 'pre',
  pointerEvents: 'none',
  userSelect: 'none',
  // Forced colours would paint a plate behind the overlay's text, and so over the input's.
  forcedColorAdjust: 'none',
  // Until it has been measured.
  visibility: 'hidden',
};

function align(overlay: HTMLElement, input: HTMLInputElement): void {
  // Offsets, unlike client rectangles, hold while a dialog is being scaled.
  let left = input.clientLeft;
  let top = input.clientTop;
  for (let node: Element | null = input; node instanceof HTMLElement; node = node.offsetParent) {
    if (node === overlay.offsetParent) break;
    left += node.offsetLeft + (node === input ? 0 : node.clientLeft);
    top += node.offsetTop + (node === input ? 0 : node.clientTop);
  }
  const computed = getComputedStyle(input);
  const values = MIRRORED.map((name) => computed.getPropertyValue(name));
  const { clientWidth, clientHeight, scrollLeft } = input;

  MIRRORED.forEach((name, at) => {
    overlay.style.setProperty(name, values[at] ?? '');
  });
  Object.assign(overlay.style, {
    left: `${left}px`,
    top: `${top}px`,
    width: `${clientWidth}px`,
    height: `${clientHeight}px`,
    visibility: 'inherit',
  });
  overlay.style.setProperty('--mw-scroll', `${-scrollLeft}px`);
}

interface OverlayProps {
  input: HTMLInputElement | null;
  children: ReactNode;
}

/** Draws over an input's text, in its font and place. It needs no style sheet. */
export function Overlay({ input, children }: OverlayProps): ReactElement {
  const ref = useRef<HTMLSpanElement>(null);

  useBrowserLayoutEffect(() => {
    const overlay = ref.current;
    if (!overlay || !input || typeof ResizeObserver === 'undefined') return undefined;
    const update = (): void => {
      align(overlay, input);
    };
    // The observer also reports the first size, for all fields in one layout pass.
    const observer = new ResizeObserver(update);
    observer.observe(input);
    if (overlay.parentElement) observer.observe(overlay.parentElement);
    input.addEventListener('scroll', update);
    return () => {
      observer.disconnect();
      input.removeEventListener('scroll', update);
    };
  }, [input]);

  useBrowserLayoutEffect(() => {
    if (ref.current && input && isActive(input)) align(ref.current, input);
  });

  return (
    <span ref={ref} className="mw-overlay" aria-hidden="true" style={BOX}>
      <span style={{ flex: 1, minWidth: 0, translate: 'var(--mw-scroll, 0)' }}>{children}</span>
    </span>
  );
}
