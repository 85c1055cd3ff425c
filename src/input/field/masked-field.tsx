'use client';

import { forwardRef, useId, useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import { toMask } from '../../mask/compile/compile.js';
import type { MaskIssue, Refusal } from '../../mask/types.js';
import { guideOf } from '../../mask/wording.js';
import { concealText, HIDDEN_TEXT, useHiddenText } from './conceal.js';
import { useLanguage } from '../../react/locale.js';
import { Overlay } from './overlay.js';
import { mergeRefs } from '../../react/element/refs.js';
import { markRepeat } from './repeat-mark.js';
import { isKept } from '../../editor/present.js';
import { FIELD_TEXTS, KEEP_TEXTS } from '../texts.js';
import { useAttention } from './use-attention.js';
import { useField } from '../../react/use-mask.js';
import { useMaskedElement, type MaskedInputProps } from '../../react/element/use-masked-element.js';
import { useOwnLabel } from './use-own-label.js';

/** Every text that a `MaskedField` writes itself. */
export interface MaskedFieldMessages extends Partial<
  Record<MaskIssue['code'], string | ((issue: MaskIssue) => string)>
> {
  /** The error of an empty required field. */
  required?: string;
  /** The note for a refused key or a paste that lost something. Default: the text for its code. */
  refused?: string | ((refusal: Refusal) => string);
  /** The note for a value in doubt. Default: the text for the code `ambiguous`. */
  doubt?: string | ((doubt: Refusal) => string);
  /** The label of the button that keeps a value in doubt. */
  keep?: string;
}

type Part = 'label' | 'description' | 'control' | 'input' | 'guide' | 'feedback' | 'error' | 'note';

export interface MaskedFieldProps extends Omit<MaskedInputProps, 'describeIssue'> {
  /** The name of the field. It is left out if the `render` element has a label of its own. */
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
  /** Classes for the parts, beside their own. */
  classNames?: { [Name in Part]?: string | undefined } | undefined;
  /** Replacements for the texts of the language. */
  messages?: MaskedFieldMessages | undefined;
}

/** What makes the note of each refusal a new one for a screen reader. */
interface Repeat {
  key: number;
  mark: string;
}

const VISIBLE_BY_DEFAULT = 4;

const GUIDE: CSSProperties = { color: 'var(--mw-guide, gray)' };
// Without width, the guide does not move centred or right-aligned text.
const HANGING_GUIDE: CSSProperties = { ...GUIDE, display: 'inline-block', width: 0 };

const UNSEEN: CSSProperties = { display: 'none' };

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
    const { className, classNames, style, ...props } = rest;
    const classOf = (part: Part): string => `mw-${part} ${classNames?.[part] ?? ''}`.trim();
    const { locale, translate } = useLanguage();
    const texts = { ...FIELD_TEXTS, ...KEEP_TEXTS, ...locale?.field };
    const ownId = useId();
    const id = props.id ?? ownId;
    const [input, setInput] = useState<HTMLInputElement | null>(null);
    const { hasFocus, checkedText } = useAttention(input);
    const hasOwnLabel = useOwnLabel(props.render, input);
    const [repeat, setRepeat] = useState<Repeat>();

    const describeIssue = (issue: MaskIssue): string =>
      say(messages[issue.code], issue) ?? issue.message;
    const describeDoubt = (doubt: Refusal): string =>
      say(messages.doubt, doubt) ?? describeIssue(doubt);
    const masked = useField({
      ...props,
      // Of what the browser is told, only a doubt has a `text`.
      describeIssue: (issue) =>
        'text' in issue ? describeDoubt(issue as Refusal) : describeIssue(issue),
      onReject(refusal) {
        setRepeat({ key: (repeat?.key ?? 0) + 1, mark: markRepeat(refusal.message, input) });
        props.onReject?.(refusal);
      },
    });
    const mask = toMask(props.mask);
    const { value: text } = masked.inputProps;
    const { issue, doubt } = masked.details;

    const isChecked = checkedText === text;
    const isMisfit = isKept(mask, text, issue);
    // Text that did not fit says why at once, unless it is being typed freely.
    const isDue = (isChecked && text) || (isMisfit && !(hasFocus && props.formatOn === 'blur'));
    let problem = error;
    if (!problem && issue && isDue) problem = describeIssue(issue);
    if (!problem && isChecked && !text && props.required) {
      problem = messages.required ?? texts.required;
    }

    // While keys are still coming, a later one may settle the doubt.
    const isDoubtDue = !!doubt && (isChecked || !hasFocus);
    const doubtNote =
      isDoubtDue && !problem
        ? describeDoubt({ ...doubt, message: texts.offerToKeep(doubt.message) })
        : undefined;
    const { refused } = masked;
    const refusal =
      (isMisfit || doubt) && problem ? undefined : refused && (translate?.(refused) ?? refused);
    const noteText =
      doubtNote ?? (refusal && (say(messages.refused, refusal) ?? describeIssue(refusal)));

    const isConcealed = conceal !== false && !hasFocus && text !== '';
    // The label of a design system may lie in the empty input, until that has the focus.
    const isTaken = !text && (!!props.placeholder || (hasOwnLabel && !hasFocus));
    const hasGuide = guide && !props.disabled && !props.readOnly && !isTaken;
    // Letters tell the order of a date's parts, which someone who cannot see the guide needs too.
    const layout = mask.guideIn && !props.readOnly ? guideOf(mask, '', locale?.guide) : '';
    const hasLayout = /\p{L}/u.test(layout) && !layout.includes('_');
    const open =
      hasGuide && !isMisfit && mask.format(text) === text ? guideOf(mask, text, locale?.guide) : '';

    useHiddenText(isConcealed && props.render ? input : null);

    const ref = useMemo(() => mergeRefs<HTMLInputElement>(setInput, forwardedRef), [forwardedRef]);
    const describedBy = [
      props['aria-describedby'],
      description && `${id}-description`,
      hasLayout && `${id}-layout`,
      problem && `${id}-error`,
      doubtNote && `${id}-note`,
    ];
    const element = useMaskedElement(
      {
        ...props,
        id,
        className: props.render ? classNames?.input : classOf('input'),
        // A design system may style its wrapper, so this serves only until the input is at hand.
        style: isConcealed && !(props.render && input) ? HIDDEN_TEXT : undefined,
        'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
        'aria-invalid': problem ? true : props['aria-invalid'],
      },
      masked,
      ref,
    );

    const help = description && (
      <div className={classOf('description')} id={`${id}-description`}>
        {description}
      </div>
    );
    return (
      <div
        className={className ? `mw-field ${className}` : 'mw-field'}
        style={style}
        data-invalid={problem ? '' : undefined}
        data-doubt={doubtNote && ''}
        data-disabled={props.disabled ? '' : undefined}
        data-required={props.required ? '' : undefined}
      >
        {!hasOwnLabel && (
          <label className={classOf('label')} htmlFor={id}>
            {label}
          </label>
        )}
        {!hasOwnLabel && help}
        <div className={classOf('control')} style={{ position: 'relative' }}>
          {element}
          {isConcealed ? (
            <Overlay input={input}>
              {concealText(text, conceal === true ? VISIBLE_BY_DEFAULT : conceal)}
            </Overlay>
          ) : (
            open && (
              <Overlay input={input}>
                <span style={{ visibility: 'hidden' }}>{text}</span>
                <span className={classOf('guide')} style={text ? HANGING_GUIDE : GUIDE}>
                  {open}
                </span>
              </Overlay>
            )
          )}
        </div>
        {hasOwnLabel && help}
        {hasLayout && (
          <span id={`${id}-layout`} style={UNSEEN}>
            {texts.layout(layout)}
          </span>
        )}
        <div className={classOf('feedback')}>
          {problem && (
            <div className={classOf('error')} id={`${id}-error`} role="alert">
              {problem}
            </div>
          )}
          <div className={classOf('note')}>
            <span id={`${id}-note`} role="status">
              {/* Some screen readers repeat a note only in a new element, and others only if it differs. */}
              {noteText && (
                <span key={repeat?.key}>
                  {noteText}
                  {repeat?.mark}
                </span>
              )}
            </span>
            {isDoubtDue && !props.disabled && (
              <button
                type="button"
                className="mw-keep"
                aria-describedby={`${id}-${problem ? 'error' : 'note'}`}
                onClick={({ detail }) => {
                  // The button may have come up under a double click on another.
                  if (detail > 1) return;
                  masked.keep();
                  input?.focus();
                }}
              >
                {messages.keep ?? texts.keep}
              </button>
            )}
          </div>
        </div>
      </div>
    );
  },
);
