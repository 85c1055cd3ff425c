import { useFormik } from 'formik';
import { MaskedField } from 'maskwright';
import { FormFrame } from '../../../stories/integrations/form-frame.js';

export function FormikForm() {
  const formik = useFormik({
    initialValues: { date: '' },
    onSubmit: async (_, { setStatus }) => setStatus('saved'),
  });
  return (
    <FormFrame
      values={{ ...formik.values, status: formik.status }}
      onSubmit={formik.handleSubmit}
      onReset={formik.handleReset}
      buttons={<button type="reset">Reset</button>}
    >
      <MaskedField label="Date" mask="Nn/Nn/DDDD" {...formik.getFieldProps('date')} />
    </FormFrame>
  );
}
