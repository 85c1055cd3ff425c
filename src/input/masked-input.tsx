'use client';

import { forwardRef } from 'react';
import { useField } from '../react/use-mask.js';
import { useMaskedElement, type MaskedInputProps } from '../react/element/use-masked-element.js';

/** One `<input>` that keeps its text to a mask. It has no styles and takes every native prop. */
export const MaskedInput = /* @__PURE__ */ forwardRef<HTMLInputElement, MaskedInputProps>(
  function MaskedInput(props, ref) {
    return useMaskedElement(props, useField(props), ref);
  },
);
