import { describeShortfall } from '../mask/issues.js';
import type { MaskIssue } from '../mask/types.js';

/** The types of input that hide their caret, or any text that is not yet a value. */
export const isCaretless = (type: unknown): type is string =>
  typeof type === 'string' && /^(number|email|date|datetime-local|month|week|time)$/.test(type);

/** The browser's own objection, for the type in `data-type`, to the first spelling that such an input takes. */
export function checkType(input: HTMLInputElement, spellings: readonly string[]): string {
  const { type } = input.dataset;
  if (!type) return '';
  const probe = input.ownerDocument.createElement('input');
  const { min, max, step, multiple } = input;
  // The mask decides on decimals, unless the app has named a step.
  Object.assign(probe, { type, min, max, step: step || 'any', multiple });
  for (const spelling of spellings) probe.value ||= spelling;
  return probe.validationMessage;
}

/** Browsers skip `minLength` once script has set the value. */
export function checkLength({ minLength }: HTMLInputElement, text: string): MaskIssue | undefined {
  const missing = minLength - text.length;
  return missing > 0 ? describeShortfall(missing, false, text.length) : undefined;
}
