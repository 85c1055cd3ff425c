import { toMask, type MaskSource } from '../mask/compile/compile.js';
import type { Mask } from '../mask/types.js';
import { findObjection, type Stored } from './objection.js';
import type { RawValueProps } from './types.js';

/** What is needed of a field of TanStack Form. */
export interface TanStackField {
  name: string;
  store: object;
  state: { value: unknown; meta: { errors: readonly unknown[] } };
  handleChange: (value: string) => void;
  handleBlur: () => void;
  validate: (cause: 'submit') => unknown;
}

/** By the store of each field, which outlasts the objects that stand for the field. */
const fields = /* @__PURE__ */ new WeakMap<object, { mask: Mask; input: HTMLInputElement }>();

/** Props that store the raw value in a field of TanStack Form. Give the field `checkMask` as a validator. */
export function tanstackMask(field: TanStackField, source: MaskSource): RawValueProps {
  const mask = toMask(source);
  return {
    mask,
    name: field.name,
    value: (field.state.value as Stored) ?? '',
    ref(input) {
      if (input) fields.set(field.store, { mask, input });
    },
    onValueChange(_, { raw }) {
      field.handleChange(raw);
    },
    onBlur() {
      field.handleBlur();
    },
    onDoubtChange(doubt) {
      if (!doubt && field.state.meta.errors.length) field.validate('submit');
    },
  };
}

/** A validator for a field with `tanstackMask`: a value that is invalid or in doubt is an error. */
export function checkMask({
  value,
  fieldApi,
}: {
  value: unknown;
  fieldApi: { store: object };
}): string | undefined {
  const known = fields.get(fieldApi.store);
  if (known) return findObjection(known.mask, value, known.input);
  throw new TypeError(
    'checkMask is for a field whose input has the props of tanstackMask(field, mask).',
  );
}
