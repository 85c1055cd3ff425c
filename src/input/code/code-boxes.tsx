'use client';

import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { flag } from '../flag.js';
import type { Mask } from '../../mask/types.js';
import { mergeRefs } from '../../react/element/refs.js';
import type { RenderProps } from '../../react/element/render-input.js';
import { useSelection } from './use-selection.js';

interface CodeBoxesProps {
  mask: Mask;
  inputProps: RenderProps;
  /** Called after each render, when the element and its form are up to date. */
  onShown: (text: string, isAtEnd: boolean) => void;
}

// The style sheet sets this variable.
const BOXES: CSSProperties = { display: 'var(--mw-code-display, none)' };

/**
 * The input, which the style sheet lays unseen over the boxes. Without that sheet, and for text that
 * does not fit the boxes, it shows as an ordinary input.
 */
export function CodeBoxes({ mask, inputProps, onShown }: CodeBoxesProps): ReactElement {
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const boxes = useRef<HTMLDivElement>(null);
  const ref = useMemo(
    () => mergeRefs<HTMLInputElement>(inputProps.ref, setInput),
    [inputProps.ref],
  );
  const text = String(inputProps.value);
  const { start, end } = useSelection(input);
  const layout = mask.guide('');
  const fits = layout.includes('_') && text.length <= layout.length && mask.format(text) === text;

  useEffect(() => {
    onShown(text, input?.selectionEnd === text.length);
  });

  // The input's own glyphs are not where the boxes are. A double click still selects all.
  function placeCaret(event: MouseEvent<HTMLInputElement>): void {
    inputProps.onClick?.(event);
    if (!fits || event.detail > 1) return;
    const cells = Array.from(boxes.current?.children ?? []);
    const clicked = cells.findIndex((cell) => event.clientX < cell.getBoundingClientRect().right);
    const caret = event.detail && clicked >= 0 ? Math.min(clicked, text.length) : text.length;
    event.currentTarget.setSelectionRange(caret, caret);
  }

  const next = layout.indexOf('_', start);
  const active = start < 0 || start < end ? -1 : next < 0 ? layout.lastIndexOf('_') : next;
  return (
    <div className="mw-code" data-boxed={flag(fits)} dir="ltr">
      <input
        {...inputProps}
        ref={ref}
        className={`mw-input ${inputProps.className ?? ''}`.trim()}
        onClick={placeCaret}
      />
      <div ref={boxes} className="mw-code-boxes" aria-hidden="true" style={BOXES}>
        {Array.from(layout, (slot, at) =>
          slot === '_' ? (
            <span
              key={at}
              className="mw-code-box"
              data-active={flag(at === active)}
              data-selected={flag(at >= start && at < end)}
            >
              {text[at]}
            </span>
          ) : (
            <span key={at}>{slot}</span>
          ),
        )}
      </div>
    </div>
  );
}
