import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { MaskedInput } from 'maskwright';
import { StrictMode, version } from 'react';
import { useForm } from 'react-hook-form';
import { expect, test } from 'vitest';
import { ActionForm } from '../../stories/integrations/action-form.js';
import { AntField } from '../../stories/integrations/ant-field.js';
import { FormikForm } from '../../stories/integrations/formik-form.js';
import { HookForm } from '../../stories/integrations/hook-form.js';
import { MuiField } from '../../stories/integrations/mui-field.js';
import { ShadcnField } from '../../stories/integrations/shadcn-field.js';
import { shown, textbox } from './textbox.js';

const values = () => JSON.parse(document.querySelector('output')?.textContent ?? '');
const press = (name: string) => userEvent.click(screen.getByRole('button', { name }));

test('react-hook-form: register, Controller, setValue and reset', async () => {
  render(<HookForm />, { wrapper: StrictMode });
  const texts = () => [textbox('Plate').value, textbox('Phone').value];
  expect([texts(), values().dirty]).toEqual([['AB-1234', ''], false]);

  await userEvent.type(textbox('Plate'), '{Backspace}9');
  await userEvent.type(textbox('Phone'), '4155');
  expect(values()).toMatchObject({ plate: 'AB-1239', phone: '(415) 5', dirty: true });
  await press('Fill');
  expect(texts()).toEqual(['XY-9876', '(415) 555-0132']);
  await press('Save');
  expect(values().saved).toBe(true);
  await press('Reset');
  expect(texts()).toEqual(['AB-1234', '']);
});

test.each([
  ['shadcn', ShadcnField],
  ['MUI', MuiField],
  ['Ant Design', AntField],
])('%s, with plain register', async (_, Field) => {
  function Form() {
    const { register, setValue } = useForm({ defaultValues: { phone: '415555' } });
    return (
      <>
        <Field {...register('phone')} />
        <button onClick={() => setValue('phone', '2125550123')}>Fill</button>
      </>
    );
  }
  render(<Form />, { wrapper: StrictMode });
  await userEvent.type(textbox('Phone'), '{Home}x9');
  expect(shown()).toBe('(9|41) 555-5');
  expect([textbox().inputMode, 'invalid' in textbox().dataset]).toEqual(['numeric', true]);
  await press('Fill');
  expect([textbox().value, 'invalid' in textbox().dataset]).toEqual(['(212) 555-0123', false]);
});

test('react-hook-form may put the old value back from onChange', async () => {
  function Form() {
    const { register, setValue } = useForm({ defaultValues: { code: '12' } });
    return (
      <MaskedInput mask="DD-D" {...register('code', { onChange: () => setValue('code', '12') })} />
    );
  }
  render(<Form />);
  await userEvent.type(textbox(), '3');
  expect(textbox().value).toBe('12');
});

test('Formik', async () => {
  render(<FormikForm />, { wrapper: StrictMode });
  await userEvent.type(textbox(), '1/2/2024');
  await press('Save');
  expect(values()).toEqual({ date: '01/02/2024', status: 'saved' });
  await press('Reset');
  expect(textbox().value).toBe('');
});

test.skipIf(version.startsWith('18.'))('a React 19 form action', async () => {
  render(<ActionForm />, { wrapper: StrictMode });
  await userEvent.type(textbox(), '4155550132{Enter}');
  expect(values()).toEqual({ phone: '(415) 555-0132', digits: '4155550132' });
  expect(textbox().value).toBe('');
});
