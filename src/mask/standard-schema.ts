import { valueIssue } from './issues.js';
import type { Mask, StandardProps } from './types.js';

export const toStandardSchema = (parse: Mask['parse']): StandardProps =>
  Object.freeze({
    version: 1,
    vendor: 'maskwright',
    validate(value: unknown) {
      if (typeof value !== 'string') {
        return { issues: [valueIssue('invalid-character', 0, 'value.notText')] };
      }
      const result = parse(value);
      return result.ok ? { value: result.value } : { issues: [result.issue] };
    },
  });
