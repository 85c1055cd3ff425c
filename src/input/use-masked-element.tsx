'use client';

import { useMemo, useRef, type ComponentProps, type ReactElement, type Ref } from 'react';
import { toMask } from '../mask/compile/compile.js';
import { findInput } from './dom/element.js';
import { mergeRefs } from './refs.js';
import { ownRefOf, renderInput, type Render } from './render-input.js';
import type { UseMaskOptions } from './types.js';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';
import type { UseMaskResult } from './use-mask.js';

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

/** Props that have to reach the `<input>`, and that some design systems put on its wrapper. */
const FORWARDED = [
  'inputMode',
  'dir',
  'spellCheck',
  'autoCorrect',
  'aria-describedby',
  'aria-invalid',
  'data-empty',
  'data-valid',
  'data-invalid',
  'data-doubt',
];

/** Renders the input for a `useMask` result: native props, `render`, refs and `rawName`. */
export function useMaskedElement(
  props: MaskedInputProps,
  { inputProps, details }: UseMaskResult,
  forwardedRef: Ref<HTMLInputElement>,
): ReactElement {
  const { rawName, render } = props;
  const attach = inputProps.ref;
  const ownRef = ownRefOf(render);
  const wrapped = useRef<HTMLInputElement | null>(null);

  const ref = useMemo(() => {
    const setInput = mergeRefs<HTMLInputElement>(attach, forwardedRef);
    // eslint-disable-next-line react-hooks/refs -- React calls the result at commit, not in render
    return mergeRefs(ownRef, (handle) => {
      const input = findInput(handle) ?? null;
      wrapped.current = input === handle ? null : input;
      setInput(input);
    });
  }, [attach, ownRef, forwardedRef]);

  const merged: Record<string, unknown> = { ...inputProps };
  for (const name in props) {
    const prop: unknown = props[name as keyof MaskedInputProps];
    if (prop !== undefined && !(name in OWN_PROPS)) merged[name] = prop;
  }
  // The browser would cut a text before the mask sees it. Such a limit adds nothing to the mask's own.
  if (props.maxLength && props.maxLength >= toMask(props.mask).maxLength) delete merged.maxLength;

  useBrowserLayoutEffect(() => {
    const input = wrapped.current;
    if (!input) return undefined;
    const missing = FORWARDED.filter((name) => name in merged && !input.hasAttribute(name));
    for (const name of missing) input.setAttribute(name, String(merged[name]));
    return () => {
      for (const name of missing) input.removeAttribute(name);
    };
  });

  return (
    <>
      {renderInput(render, { ...merged, ref })}
      {rawName && (
        <input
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
