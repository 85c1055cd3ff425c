'use client';

import { useMemo, useRef, type ComponentProps, type ReactElement, type Ref } from 'react';
import { toMask } from '../../mask/compile/compile.js';
import { NO_MASK } from '../../mask/no-mask.js';
import type { Mask } from '../../mask/types.js';
import { findInput } from '../../dom/element.js';
import { isCaretless } from '../../dom/native-checks.js';
import { mergeRefs } from './refs.js';
import { ownPropsOf, ownRefOf, renderInput, type Render } from './render-input.js';
import type { UseMaskOptions } from '../types.js';
import { useForwarded } from './use-forwarded.js';
import type { UseFieldResult } from '../use-mask.js';

export interface MaskedInputProps
  extends UseMaskOptions, Omit<ComponentProps<'input'>, keyof UseMaskOptions | 'ref' | 'children'> {
  /** Also submits the unmasked value, in a hidden input of this name. */
  rawName?: string | undefined;
  /** A design system's input to render in place of `<input>`: an element, or a function of props. */
  render?: Render | undefined;
}

/** The props that are not the element's. The type makes sure that none is forgotten. */
const OWN_PROPS: Record<keyof UseMaskOptions | 'rawName' | 'render', true> = {
  mask: true,
  value: true,
  defaultValue: true,
  onChange: true,
  onValueChange: true,
  onReject: true,
  onDoubtChange: true,
  paste: true,
  doubt: true,
  mode: true,
  fixup: true,
  formatOn: true,
  describeIssue: true,
  rawName: true,
  render: true,
};

/** The keypad of a text input that stands in for one of this type. Number pads have no minus. */
function toKeypad(type: string, { inputMode }: Mask, min: unknown): string {
  if (type === 'email') return type;
  return type === 'number' && inputMode === 'text' && Number(min) >= 0 ? 'decimal' : inputMode;
}

/** Renders the input for a `useField` result: native props, `render`, refs and `rawName`. */
export function useMaskedElement(
  props: MaskedInputProps,
  { inputProps, details, rawRef }: UseFieldResult,
  forwardedRef: Ref<HTMLInputElement>,
): ReactElement {
  const { rawName, render } = props;
  const mask = toMask(props.mask);
  const attach = inputProps.ref;
  const ownRef = ownRefOf(render);
  const wrapped = useRef<HTMLInputElement | null>(null);

  const ref = useMemo(() => {
    const setInput = mergeRefs<HTMLInputElement>(attach, forwardedRef);
    // eslint-disable-next-line react-hooks/refs -- React calls the result at commit, not in render
    return mergeRefs(ownRef, (handle) => {
      const input = findInput(handle) ?? null;
      wrapped.current = input;
      setInput(input);
    });
  }, [attach, ownRef, forwardedRef]);

  const merged: Record<string, unknown> = { ...inputProps };
  for (const name in props) {
    const prop: unknown = props[name as keyof MaskedInputProps];
    if (prop !== undefined && !(name in OWN_PROPS)) merged[name] = prop;
  }
  // The browser would cut a text before the mask sees it. Such a limit adds nothing to the mask's own.
  if (props.maxLength && props.maxLength >= mask.maxLength) delete merged.maxLength;

  const { type = props.type } = ownPropsOf(render);
  if (mask !== NO_MASK && isCaretless(type)) {
    const inputMode = props.inputMode ?? toKeypad(type, mask, props.min);
    Object.assign(merged, { type: 'text', inputMode, 'data-type': type });
  }
  useForwarded(render && wrapped, merged);

  return (
    <>
      {renderInput(render, { ...merged, ref })}
      {rawName && (
        <input
          ref={rawRef}
          type="hidden"
          name={rawName}
          value={details.raw}
          form={props.form}
          disabled={props.disabled}
        />
      )}
    </>
  );
}
