'use client';

import { useRef, type ReactElement } from 'react';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import type { Choices } from './choices.js';

/** Of a longer list, this many around the chosen one are rendered. */
const MAX_SHOWN = 200;

interface ChoiceListProps {
  id: string;
  label: string;
  choices: Choices;
  chosen: string | undefined;
  onPick: (label: string, raw: string) => void;
}

/** The list under an editor. The focus stays in the input. */
export function ChoiceList({ id, label, choices, chosen, onPick }: ChoiceListProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useBrowserLayoutEffect(() => {
    const list = ref.current;
    const option = list?.querySelector<HTMLElement>('[aria-selected=true]');
    if (list && option) {
      list.scrollTop = option.offsetTop - (list.clientHeight - option.offsetHeight) / 2;
    }
  }, [chosen]);

  const all = [...choices];
  const first = Math.max(0, all.findIndex(([raw]) => raw === chosen) - MAX_SHOWN / 2);
  return (
    <div
      ref={ref}
      id={id}
      role="listbox"
      aria-label={label}
      tabIndex={-1}
      style={{ position: 'relative', maxHeight: '16em', overflow: 'auto' }}
    >
      {all.slice(first, first + MAX_SHOWN).map(([raw, text], at) => (
        <div
          key={raw}
          id={`${id}-${first + at}`}
          role="option"
          aria-selected={raw === chosen}
          aria-setsize={all.length}
          aria-posinset={first + at + 1}
          onClick={() => {
            onPick(text, raw);
          }}
        >
          {text}
        </div>
      ))}
    </div>
  );
}
