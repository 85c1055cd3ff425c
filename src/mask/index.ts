export { compileMask } from './compile/compile.js';
export { MaskProcessor } from './mask-processor.js';
export { MaskSyntaxError } from './compile/syntax-error.js';
export { chooseMask, type ChooseMaskOptions } from './own/choose.js';
export { localizeMask } from './own/localize.js';
export { refineMask } from './own/refine.js';
export { regexMask, type RegexMaskOptions } from './own/regex.js';
export { translate } from './wording.js';
export type {
  EditAction,
  EditMode,
  EditResult,
  EditState,
  Mask,
  MaskIssue,
  MaskOptions,
  ParseResult,
  PatternMask,
  Refusal,
  Token,
} from './types.js';
