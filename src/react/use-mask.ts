'use client';

import { useInsertionEffect, useReducer, useState, type ChangeEvent } from 'react';
import { toMask } from '../mask/compile/compile.js';
import type { Mask, Refusal } from '../mask/types.js';
import { useLanguage } from './locale.js';
import { Adapter, toDetails } from './adapter.js';
import { reconcile } from './parent.js';
import { toValue } from '../editor/present.js';
import type { MaskDetails } from '../editor/types.js';
import type { UseMaskOptions } from './types.js';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';

/** Spread these on an `<input>`, or on a component that passes them and its ref to one. */
export interface MaskInputProps {
  ref: (handle: unknown) => void;
  value: string;
  onChange: (event: ChangeEvent<HTMLInputElement>) => void;
  inputMode?: Mask['inputMode'];
  pattern?: string;
  dir?: 'ltr';
  spellCheck?: false;
  autoCorrect?: 'off';
  'data-empty'?: '';
  'data-valid'?: '';
  'data-invalid'?: '';
  'data-doubt'?: '';
}

export interface UseMaskResult {
  inputProps: MaskInputProps;
  details: MaskDetails;
}

/** The headless form of `MaskedInput`. */
export function useMask(options: UseMaskOptions = {}): UseMaskResult {
  const { inputProps, details } = useField(options);
  return { inputProps, details };
}

export interface UseFieldResult extends UseMaskResult {
  /** For the hidden input of the raw value. */
  rawRef: (input: HTMLInputElement | null) => void;
  /** What the last edit left out. */
  refused: Refusal | undefined;
  /** Ends a doubt, and keeps the value. */
  keep: () => void;
}

/** Matches every text but this one. */
const allBut = (text: string): string =>
  `(?!${text.replace(/[^a-z\d]/giu, (char) => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`)}$).*`;

/** `useMask`, with what the components need besides. */
export function useField(options: UseMaskOptions): UseFieldResult {
  const language = useLanguage();
  const mask = toMask(options.mask);
  const value = options.value === undefined ? undefined : toValue(options.value ?? NaN);
  const given = { mask, value, initial: toValue(options.defaultValue), options, language };
  const [, refresh] = useReducer((renders: number) => renders + 1, 0);
  const [adapter] = useState(() => new Adapter(given, refresh));

  const base = adapter.model;
  const model = reconcile(base, given);
  const text = adapter.textFor(model);
  const details = toDetails(model.editor, given);

  // This runs before refs attach, where a form library may write to the element.
  useInsertionEffect(() => {
    adapter.accept(base, model, given, text);
  });
  // Unlike other effects, this one is not cleaned up when Suspense or an Activity hides the field.
  useInsertionEffect(() => adapter.detach, [adapter]);
  useBrowserLayoutEffect(() => {
    adapter.sync();
  });

  const inputProps: MaskInputProps = {
    ref: adapter.attach,
    value: text,
    onChange(cause) {
      adapter.report(cause);
    },
  };
  if (mask.inputMode !== 'text') inputProps.inputMode = mask.inputMode;
  if (!mask.prose) Object.assign(inputProps, { dir: 'ltr', spellCheck: false, autoCorrect: 'off' });
  inputProps[text ? (details.valid ? 'data-valid' : 'data-invalid') : 'data-empty'] = '';
  if (details.doubt) inputProps['data-doubt'] = '';
  // On a server, and in an Activity that starts hidden, there is no element to tell that it is invalid.
  if (text && !details.valid && !adapter.input) inputProps.pattern = allBut(text);
  const { refused } = model.editor.entry;
  return { inputProps, details, refused, rawRef: adapter.attachRaw, keep: adapter.keep };
}
