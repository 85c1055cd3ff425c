import { toMask, type MaskSource } from '../mask/compile/compile.js';
import { keepWhileHidden } from './hidden.js';
import { findObjection, type Stored } from './objection.js';
import type { RawValueProps } from './types.js';

/** What is needed of the result of `useFormik` or `useFormikContext`. */
export interface FormikForm {
  getFieldMeta: (name: string) => { value: unknown; error?: string | undefined };
  setFieldValue: (name: string, value: string) => unknown;
  setFieldTouched: (name: string, isTouched: boolean) => unknown;
  validateField: (name: string) => unknown;
  registerField: (
    name: string,
    field: { validate: (value: unknown) => string | undefined },
  ) => void;
  unregisterField: (name: string) => void;
}

/** Props that store the raw value in Formik. A value that is invalid or in doubt is an error of the field. */
export function formikMask(formik: FormikForm, name: string, source: MaskSource): RawValueProps {
  const mask = toMask(source);
  const { value, error } = formik.getFieldMeta(name);
  return {
    mask,
    name,
    value: (value as Stored) ?? '',
    ref: keepWhileHidden((input) => {
      const validate = (stored: unknown): string | undefined =>
        input?.isConnected ? findObjection(mask, stored, input) : undefined;
      if (input) formik.registerField(name, { validate });
      else formik.unregisterField(name);
    }),
    onValueChange: (_, { raw }) => void formik.setFieldValue(name, raw),
    onBlur: () => void formik.setFieldTouched(name, true),
    onDoubtChange(doubt) {
      if (!doubt && error) formik.validateField(name);
    },
  };
}
