export { compileMask } from './compile/compile.js';
export { MaskProcessor } from './mask-processor.js';
export { MaskSyntaxError } from './compile/syntax-error.js';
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
