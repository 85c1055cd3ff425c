import type { ChangeEvent } from 'react';
import type { ChangeReason, EditorOptions, MaskDetails } from '../editor/types.js';
import type { Mask, MaskIssue, Refusal } from '../mask/types.js';

export interface ChangeDetails extends MaskDetails {
  readonly reason: ChangeReason;
}

export interface UseMaskOptions extends EditorOptions {
  /** A pattern, a list of patterns, or any `Mask`. Without one, the input is an ordinary input. */
  mask?: string | readonly string[] | Mask | null | undefined;
  /** Masked or raw text, a number, or `null` for empty. Keep the old one to refuse an edit. */
  value?: string | number | null | undefined;
  /** The first value of an uncontrolled input, and the one that a form reset returns to. */
  defaultValue?: string | number | null | undefined;
  /** React's own event, with the masked text: after each edit that changed it, or a mask that changed the value. */
  onChange?: ((event: ChangeEvent<HTMLInputElement>) => void) | undefined;
  /** Called at the same moments as `onChange`, with the raw value and its validity. */
  onValueChange?: ((text: string, details: ChangeDetails) => void) | undefined;
  /** Called when a key was refused, or a paste lost something or does not fit. */
  onReject?: ((refusal: Refusal) => void) | undefined;
  /** Called when a doubt begins, changes or ends, which it may do with no change of the text. */
  onDoubtChange?: ((doubt: Refusal | undefined) => void) | undefined;
  /**
   * What follows when refused keys have left a valid value, as `12345` does in `Dddd`: the first
   * submit is held, or there is only a note, or nothing.
   * @default true
   */
  doubt?: boolean | 'note' | undefined;
  /**
   * The text with which the browser blocks the submit of an invalid value, for translation.
   * @default issue => issue.message
   */
  describeIssue?: ((issue: MaskIssue) => string) | undefined;
}
