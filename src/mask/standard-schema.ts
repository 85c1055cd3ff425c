import type { Mask, StandardProps } from './types.js';

export const toStandardSchema = (parse: Mask['parse']): StandardProps =>
  Object.freeze({
    version: 1,
    vendor: 'maskwright',
    validate(value: unknown) {
      if (typeof value !== 'string') return { issues: [{ message: 'Expected a string.' }] };
      const result = parse(value);
      return result.ok ? { value: result.value } : { issues: [result.issue] };
    },
  });
