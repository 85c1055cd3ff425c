'use client';

import { useInsertionEffect, useReducer, useState, type ChangeEvent } from 'react';
import { toMask } from '../mask/compile/compile.js';
import type { Mask } from '../mask/types.js';
import { useLanguage } from './locale.js';
import { Field } from './state/field.js';
import { reconcile } from './state/model.js';
import { toValue } from './state/present.js';
import type { MaskDetails, UseMaskOptions } from './types.js';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';

/** Spread these on an `<input>`, or on a component that passes them and its ref to one. */
export interface MaskInputProps {
  ref: (handle: unknown) => void;
  value: string;
  onChange: (event: ChangeEvent<HTMLInputElement>) => void;
  inputMode?: Mask['inputMode'];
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
  const { translate } = useLanguage();
  const mask = toMask(options.mask);
  const value = options.value === undefined ? undefined : toValue(options.value);
  const [, refresh] = useReducer((renders: number) => renders + 1, 0);
  const [field] = useState(() => new Field(mask, value, toValue(options.defaultValue), refresh));

  const model = reconcile(field.model, mask, value);
  const text = field.textFor(model);
  const details = field.detailsFor(model, options, translate);

  // This runs before refs attach, where a form library may write to the element.
  useInsertionEffect(() => {
    field.accept(model, text, options, translate);
  });
  useBrowserLayoutEffect(() => {
    field.sync();
  });

  const inputProps: MaskInputProps = {
    ref: field.attach,
    value: text,
    onChange(event) {
      const change = field.report(event.target.value);
      if (!change) return;
      const { text: changed } = field;
      options.onChange?.(event);
      options.onValueChange?.(changed, change);
    },
  };
  if (mask.inputMode !== 'text') inputProps.inputMode = mask.inputMode;
  if (!mask.prose) Object.assign(inputProps, { dir: 'ltr', spellCheck: false, autoCorrect: 'off' });
  inputProps[text ? (details.valid ? 'data-valid' : 'data-invalid') : 'data-empty'] = '';
  if (details.doubt) inputProps['data-doubt'] = '';
  return { inputProps, details };
}
