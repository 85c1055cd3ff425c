'use client';

import { useInsertionEffect, useReducer, useState, type ChangeEvent } from 'react';
import { toMask } from '../mask/compile/compile.js';
import type { Mask } from '../mask/types.js';
import { toChangeEvent } from './change-event.js';
import { useLanguage } from './locale.js';
import { Field } from './adapter.js';
import { reconcile } from './parent.js';
import { toValue } from '../editor/present.js';
import type { MaskDetails, UseMaskOptions } from './types.js';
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
}

/** Matches every text but this one. */
const allBut = (text: string): string =>
  `(?!${text.replace(/[^a-z\d]/giu, (char) => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`)}$).*`;

/** `useMask`, with what the components need besides. */
export function useField(options: UseMaskOptions): UseFieldResult {
  const { translate } = useLanguage();
  const mask = toMask(options.mask);
  const value = options.value === undefined ? undefined : toValue(options.value ?? NaN);
  const given = { mask, value, initial: toValue(options.defaultValue) };
  const [, refresh] = useReducer((renders: number) => renders + 1, 0);
  const [field] = useState(() => new Field(given, refresh));

  const base = field.model;
  const model = reconcile(base, given);
  const text = field.textFor(model);
  const details = field.detailsFor(model, options, translate);

  // This runs before refs attach, where a form library may write to the element.
  useInsertionEffect(() => {
    field.accept({ base, model, given, text, options, translate });
  });
  useBrowserLayoutEffect(() => {
    field.sync();
  });

  const inputProps: MaskInputProps = {
    ref: field.attach,
    value: text,
    // React Aria gives the text in place of the event.
    onChange(cause: ChangeEvent<HTMLInputElement> | string) {
      const change = field.report(typeof cause === 'string' ? cause : cause.target.value);
      if (!change) return;
      const event = typeof cause === 'string' ? toChangeEvent(field.input) : cause;
      const { text: changed } = field;
      options.onChange?.(event);
      options.onValueChange?.(changed, change);
    },
  };
  if (mask.inputMode !== 'text') inputProps.inputMode = mask.inputMode;
  if (!mask.prose) Object.assign(inputProps, { dir: 'ltr', spellCheck: false, autoCorrect: 'off' });
  inputProps[text ? (details.valid ? 'data-valid' : 'data-invalid') : 'data-empty'] = '';
  if (details.doubt) inputProps['data-doubt'] = '';
  // On a server, and in an Activity that starts hidden, there is no element to tell that it is invalid.
  if (text && !details.valid && !field.input) inputProps.pattern = allBut(text);
  return { inputProps, details, rawRef: field.attachRaw };
}
