export { compileMask } from '../mask/compile/compile.js';
export { MaskSyntaxError } from '../mask/compile/syntax-error.js';
export type { EditMode, Mask, MaskIssue, Refusal } from '../mask/types.js';
export type { Locale } from '../locales/types.js';
export { CodeField, type CodeFieldProps } from './code/code-field.js';
export { LocaleProvider, type LocaleProviderProps } from '../react/locale.js';
export {
  MaskedField,
  type MaskedFieldMessages,
  type MaskedFieldProps,
} from './field/masked-field.js';
export { MaskedInput } from './masked-input.js';
export type { ChangeReason, MaskDetails } from '../editor/types.js';
export type { ChangeDetails, UseMaskOptions } from '../react/types.js';
export { useMask, type UseMaskResult } from '../react/use-mask.js';
export type { MaskedInputProps } from '../react/element/use-masked-element.js';
