import { useFormik } from 'formik';
import { MaskedField } from 'maskwright';
import { formikMask } from 'maskwright/forms';
import { useState } from 'react';
import { FormFrame } from './form-frame.js';
import { count, ORDER, price } from './order.js';

export function FormikOrder() {
  const [saved, setSaved] = useState<unknown>(null);
  const formik = useFormik({ initialValues: ORDER, onSubmit: async (values) => setSaved(values) });
  return (
    <FormFrame values={saved} noValidate onSubmit={formik.handleSubmit}>
      <MaskedField label="Price" {...formikMask(formik, 'price', price)} />
      <MaskedField label="Count" {...formikMask(formik, 'count', count)} />
    </FormFrame>
  );
}
