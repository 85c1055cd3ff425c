export { compileMask } from './compile.js';
export { MaskProcessor } from './mask-processor.js';
export { MaskSyntaxError } from './syntax-error.js';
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
