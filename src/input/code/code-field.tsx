'use client';

import { forwardRef, useRef } from 'react';
import type { MaskSource } from '../../mask/compile/compile.js';
import { MaskedField, type MaskedFieldProps } from '../field/masked-field.js';
import { CodeBoxes } from './code-boxes.js';
import { toCodeMask } from './code-mask.js';

export interface CodeFieldProps extends Omit<
  MaskedFieldProps,
  'mask' | 'render' | 'guide' | 'conceal' | 'formatOn' | 'placeholder'
> {
  /**
   * The number of digits.
   * @default 6
   */
  length?: number | undefined;
  /** A pattern of fixed length for other codes, such as `'>CCCC-CCCC'`. It goes before `length`. */
  mask?: MaskSource | undefined;
  /**
   * Called with the raw code each time that the person has completed one, unless it is in doubt. Keys
   * over a whole code complete it at the last box, or with Enter. The form holds the code by then, and can be submitted.
   */
  onComplete?: ((code: string) => void) | undefined;
}

const USUAL_LENGTH = 6;

/** A field for a one-time code: one real input, drawn as a box for each character. */
export const CodeField = /* @__PURE__ */ forwardRef<HTMLInputElement, CodeFieldProps>(
  function CodeField({ length = USUAL_LENGTH, onComplete, ...props }, ref) {
    const mask = toCodeMask(props.mask, length);
    /** The code that the last edit completed. It counts once it shows, since a parent may refuse it. */
    const completed = useRef<{ text: string; raw: string; isKey: boolean } | undefined>(undefined);

    const wasFull = useRef(false);

    const complete = (text: string): void => {
      const code = completed.current;
      if (code?.text !== text) return;
      completed.current = undefined;
      onComplete?.(code.raw);
    };
    const onShown = (text: string, isAtEnd: boolean): void => {
      // Each key over an old code makes a whole one, and an app may allow few attempts.
      if (!wasFull.current || isAtEnd || !completed.current?.isKey) complete(text);
      // A longer text is the browser's, in the middle of an edit.
      if (text.length <= mask.maxLength) wasFull.current = mask.isValid(text);
    };

    return (
      <MaskedField
        autoComplete="one-time-code"
        autoCapitalize="off"
        {...props}
        ref={ref}
        mask={mask}
        guide={false}
        onValueChange={(text, details) => {
          const { valid, doubt, raw, reason } = details;
          const isNew = text && valid && !doubt && reason !== 'fixup';
          completed.current = isNew
            ? { text, raw, isKey: reason === 'input' || reason === 'delete' }
            : undefined;
          props.onValueChange?.(text, details);
        }}
        onKeyDown={(event) => {
          props.onKeyDown?.(event);
          if (event.key === 'Enter') complete(event.currentTarget.value);
        }}
        render={(inputProps) => <CodeBoxes mask={mask} inputProps={inputProps} onShown={onShown} />}
      />
    );
  },
);
