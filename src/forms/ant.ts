import type { ChangeDetails } from '../react/types.js';
import { toMask, type MaskSource } from '../mask/compile/compile.js';
import type { Mask } from '../mask/types.js';
import { findObjection, type Stored } from './objection.js';

type Path = string | number | (string | number)[];

/** What is needed of the result of `Form.useForm`. */
export interface AntForm {
  getFieldInstance: (name: never) => unknown;
}

interface MaskRule {
  validator: (rule: unknown, value: unknown) => Promise<void>;
}

export interface AntItemProps<Name, Rule> {
  name: Name;
  trigger: string;
  validateTrigger: string[];
  rules: (Rule | MaskRule)[];
  getValueFromEvent: (text: string, details: ChangeDetails) => string;
  getValueProps: (value: unknown) => { mask: Mask; value: string | number };
}

/** A raw value is a string, which a rule for numbers would refuse. */
function readNumbers<Rule>(rule: Rule): Rule {
  const { type } = rule as { type?: string };
  const transform = (raw: Stored): number | undefined =>
    raw === '' || raw === null || raw === undefined ? undefined : Number(raw);
  return type === 'number' || type === 'integer' || type === 'float'
    ? { transform, ...rule }
    : rule;
}

/**
 * Props for a `Form.Item` around a masked input. The form stores the raw value, and a value that is
 * invalid or in doubt is an error of the item. `rules` are the item's other rules.
 */
export function antMask<Name extends Path, Rule = never>(
  form: AntForm,
  name: Name,
  source: MaskSource,
  rules: readonly Rule[] = [],
): AntItemProps<Name, Rule> {
  const mask = toMask(source);
  function validator(rule: unknown, value: unknown): Promise<void> {
    // In a list, the rule knows the whole path.
    const path = (rule as { fullField?: string }).fullField?.split('.') ?? name;
    const input = form.getFieldInstance(path as never) as HTMLInputElement | undefined;
    const objection = findObjection(mask, value, input);
    return objection ? Promise.reject(new Error(objection)) : Promise.resolve();
  }
  return {
    name,
    trigger: 'onValueChange',
    // Checked at each key, every value would be an error until it is complete.
    validateTrigger: ['onBlur'],
    rules: [{ validator }, ...rules.map(readNumbers)],
    getValueFromEvent: (_, { raw }) => raw,
    getValueProps: (value) => ({ mask, value: (value as Stored) ?? '' }),
  };
}
