import { toMask, type MaskSource } from '../mask/compile/compile.js';
import { parseStored } from './objection.js';

/* Each reads raw or masked text, or a number, and gives the raw value. */

interface ZodContext {
  addIssue: (issue: { code: 'custom'; message: string }) => void;
}

interface ValibotContext<Value> {
  dataset: { value: Value };
  addIssue: (issue: { message: string }) => void;
}

function toRaw(
  source: MaskSource,
  value: string | number,
  refuse: (message: string) => void,
): string {
  const result = parseStored(toMask(source), value);
  if (result.ok) return result.raw;
  refuse(result.issue.message);
  return '';
}

/** For `z.string().transform(zodMask(mask))`. */
export const zodMask =
  (source: MaskSource) =>
  (value: string | number, context: ZodContext): string =>
    toRaw(source, value, (message) => {
      context.addIssue({ code: 'custom', message });
    });

/** For `v.pipe(v.string(), v.rawTransform(valibotMask(mask)))`. */
export const valibotMask =
  (source: MaskSource) =>
  <Value extends string | number>({ dataset, addIssue }: ValibotContext<Value>): string =>
    toRaw(source, dataset.value, (message) => {
      addIssue({ message });
    });
