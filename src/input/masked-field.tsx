'use client';

import { forwardRef, useId, useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import type { MaskIssue, Refusal } from '../mask/types.js';
import { concealText, HIDDEN_TEXT, useHiddenText } from './conceal.js';
import { Overlay } from './overlay.js';
import { findFault, presentText } from './state/present.js';
import { mergeRefs } from './refs.js';
import { useAttention } from './use-attention.js';
import { toMask, useMask } from './use-mask.js';
import { useMaskedElement, type MaskedInputProps } from './use-masked-element.js';

/** Every text that a `MaskedField` writes itself. */
export interface MaskedFieldMessages extends Partial<
  Record<MaskIssue['code'], string | ((issue: MaskIssue) => string)>
> {
  /** The error of an empty required field. */
  required?: string;
  /** The note for a refused key or a paste that lost something. Default: the text for its code. */
  refused?: string | ((refusal: Refusal) => string);
}

export interface MaskedFieldProps extends Omit<MaskedInputProps, 'describeIssue'> {
  label: ReactNode;
  /** Help that stands under the label and is read out with the input. */
  description?: ReactNode;
  /** An error of the app's own. It shows at once, in place of the mask's. */
  error?: ReactNode;
  /**
   * Whether to show in grey what is still to be typed. A `placeholder` takes its place while empty.
   * @default true
   */
  guide?: boolean | undefined;
  /**
   * Hides all but the last letters and digits while the field has no focus: four, or this many.
   * @default false
   */
  conceal?: boolean | number | undefined;
  /** Replacements for the English texts. */
  messages?: MaskedFieldMessages | undefined;
}

/** A refusal, which stays on show while the input holds `text`. */
interface Note {
  refusal: Refusal;
  text: string | undefined;
  key: number;
}

const VISIBLE_BY_DEFAULT = 4;

const GUIDE: CSSProperties = { color: 'var(--mw-guide, gray)' };
// Without width, the guide does not move centred or right-aligned text.
const HANGING_GUIDE: CSSProperties = { ...GUIDE, display: 'inline-block', width: 0 };

const say = <T,>(
  message: string | ((about: T) => string) | undefined,
  about: T,
): string | undefined => (typeof message === 'function' ? message(about) : message);

/**
 * A `MaskedInput` with its label, description, error, guide and spoken feedback.
 * `className` and `style` go to the outer element; other props and the ref go to the input.
 */
export const MaskedField = /* @__PURE__ */ forwardRef<HTMLInputElement, MaskedFieldProps>(
  function MaskedField(
    { label, description, error, guide = true, conceal = false, messages = {}, ...rest },
    forwardedRef,
  ) {
    const { className, style, ...props } = rest;
    const ownId = useId();
    const id = props.id ?? ownId;
    const [input, setInput] = useState<HTMLInputElement | null>(null);
    const { hasFocus, checkedText } = useAttention(input);
    const [note, setNote] = useState<Note>();

    const describeIssue = (issue: MaskIssue): string =>
      say(messages[issue.code], issue) ?? issue.message;
    const masked = useMask({
      ...props,
      describeIssue,
      onReject(refusal) {
        setNote({ refusal, text: input?.value, key: (note?.key ?? 0) + 1 });
        props.onReject?.(refusal);
      },
    });
    const mask = toMask(props.mask);
    const { value: text } = masked.inputProps;
    const { issue } = masked.details;

    if (note && note.text !== text) setNote(undefined);

    const isChecked = checkedText === text;
    // A value from the app that did not fit would otherwise look fine until the submit.
    const wasCut = !!issue && issue.code !== 'incomplete' && !findFault(mask, text);
    let problem = error;
    if (!problem && issue && (wasCut || (isChecked && text))) problem = describeIssue(issue);
    if (!problem && isChecked && !text && props.required) {
      problem = messages.required ?? 'Fill in this field.';
    }

    const isConcealed = conceal !== false && !hasFocus && text !== '';
    const hasGuide = guide && !props.disabled && !props.readOnly && !(props.placeholder && !text);
    const open = hasGuide && presentText(mask, text).text === text ? mask.guide(text) : '';

    useHiddenText(isConcealed && props.render ? input : null);

    const ref = useMemo(() => mergeRefs<HTMLInputElement>(setInput, forwardedRef), [forwardedRef]);
    const describedBy = [
      props['aria-describedby'],
      description && `${id}-description`,
      problem && `${id}-error`,
    ];
    const element = useMaskedElement(
      {
        ...props,
        id,
        className: props.render ? undefined : 'mw-input',
        // A design system may style its wrapper, so this serves only until the input is at hand.
        style: isConcealed && !(props.render && input) ? HIDDEN_TEXT : undefined,
        'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
        'aria-invalid': problem ? true : props['aria-invalid'],
      },
      masked,
      ref,
    );

    return (
      <div
        className={className ? `mw-field ${className}` : 'mw-field'}
        style={style}
        data-invalid={problem ? '' : undefined}
        data-disabled={props.disabled ? '' : undefined}
        data-required={props.required ? '' : undefined}
      >
        <label className="mw-label" htmlFor={id}>
          {label}
        </label>
        {description && (
          <div className="mw-description" id={`${id}-description`}>
            {description}
          </div>
        )}
        <div className="mw-control" style={{ position: 'relative' }}>
          {element}
          {isConcealed ? (
            <Overlay input={input}>
              {concealText(text, conceal === true ? VISIBLE_BY_DEFAULT : conceal)}
            </Overlay>
          ) : (
            open && (
              <Overlay input={input}>
                <span style={{ visibility: 'hidden' }}>{text}</span>
                <span className="mw-guide" style={text ? HANGING_GUIDE : GUIDE}>
                  {open}
                </span>
              </Overlay>
            )
          )}
        </div>
        <div className="mw-feedback">
          {problem && (
            <div className="mw-error" id={`${id}-error`} role="alert">
              {problem}
            </div>
          )}
          <div className="mw-note" role="status">
            {note && (
              // A new element, so that the same note is spoken again.
              <span key={note.key}>
                {say(messages.refused, note.refusal) ?? describeIssue(note.refusal)}
              </span>
            )}
          </div>
        </div>
      </div>
    );
  },
);
