import type { ChangeEvent } from 'react';
import type { EditMode, Mask, MaskIssue, Refusal } from '../mask/types.js';

export interface MaskDetails {
  /**
   * The text without fillers; for a ready mask, the form to store, such as `-1234.56`. Text that is
   * kept because it does not fit is its own raw value.
   */
  readonly raw: string;
  readonly valid: boolean;
  /** Why the value is not valid. */
  readonly issue: MaskIssue | undefined;
  /** Set while a valid value may not be the one that was typed. Its `text` is what was left out. */
  readonly doubt?: Refusal | undefined;
}

export type ChangeReason =
  'input' | 'delete' | 'paste' | 'drop' | 'replace' | 'undo' | 'redo' | 'fixup';

export interface ChangeDetails extends MaskDetails {
  readonly reason: ChangeReason;
}

export interface UseMaskOptions {
  /** A pattern, a list of patterns, or any `Mask`. Without one, the input is an ordinary input. */
  mask?: string | readonly string[] | Mask | null | undefined;
  /** Masked or raw text, a number, or `null` for empty. Keep the old one to refuse an edit. */
  value?: string | number | null | undefined;
  /** The first value of an uncontrolled input, and the one that a form reset returns to. */
  defaultValue?: string | number | null | undefined;
  /** React's own event, once per edit that changed the text. `event.target.value` is masked. */
  onChange?: ((event: ChangeEvent<HTMLInputElement>) => void) | undefined;
  /** Called at the same moments as `onChange`, with the raw value and its validity. */
  onValueChange?: ((text: string, details: ChangeDetails) => void) | undefined;
  /** Called when a key was refused, or a paste lost something or does not fit. */
  onReject?: ((refusal: Refusal) => void) | undefined;
  /** Called when a doubt begins, changes or ends, which it may do with no change of the text. */
  onDoubtChange?: ((doubt: Refusal | undefined) => void) | undefined;
  /**
   * What becomes of a pasted, dropped or autofilled text that does not fit: it is kept as it came
   * and is invalid, or it is cut to what fits, which may be another value.
   * @default 'keep'
   */
  paste?: 'keep' | 'cut' | undefined;
  /**
   * Whether the first submit is held when refused keys have left a valid value, as `12345` does in `Dddd`.
   * @default true
   */
  doubt?: boolean | undefined;
  /**
   * What happens to later characters: they shift, keep to their groups, or are typed over.
   * @default 'shift', or 'keep' in dates, times and IPv4
   */
  mode?: EditMode | undefined;
  /**
   * Which values are finished (padded, closed) on blur and on Enter.
   * @default 'valid'
   */
  fixup?: 'valid' | 'always' | 'never' | undefined;
  /**
   * With `'blur'`, people type freely and the text is formatted when they leave.
   * @default 'input'
   */
  formatOn?: 'input' | 'blur' | undefined;
  /**
   * The text with which the browser blocks the submit of an invalid value, for translation.
   * @default issue => issue.message
   */
  describeIssue?: ((issue: MaskIssue) => string) | undefined;
}
