import { toStandardSchema } from '../standard-schema.js';
import type { Mask } from '../types.js';

/** The members of a mask that follow from its `parse`. */
export const checksOf = (parse: Mask['parse']): Pick<Mask, 'parse' | 'isValid' | '~standard'> => ({
  parse,
  isValid: (text) => parse(text).ok,
  '~standard': toStandardSchema(parse),
});
