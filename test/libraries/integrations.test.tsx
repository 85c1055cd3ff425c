import { getFormProps, parse, useForm as useConform } from '@conform-to/react';
import { MantineProvider, TextInput } from '@mantine/core';
import TextField from '@mui/material/TextField';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { MaskedField, MaskedInput } from 'maskwright';
import { numberMask } from 'maskwright/presets';
import { StrictMode, useState, version } from 'react';
import { useForm } from 'react-hook-form';
import { expect, test } from 'vitest';
import { ActionForm } from '../../stories/integrations/action-form.js';
import { AntField } from '../../stories/integrations/ant-field.js';
import { FormikForm } from './wired/formik-form.js';
import { HookForm } from './wired/hook-form.js';
import { AriaField } from '../../stories/integrations/aria-field.js';
import { BaseField } from '../../stories/integrations/base-field.js';
import { MantineField } from '../../stories/integrations/mantine-field.js';
import { MuiDate } from '../../stories/integrations/mui-date.js';
import { MuiField } from '../../stories/integrations/mui-field.js';
import { ShadcnField } from '../../stories/integrations/shadcn-field.js';
import { shown, textbox } from '../input/textbox.js';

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
  ['React Aria', AriaField],
  ['Base UI', BaseField],
  ['Mantine', MantineField],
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
  expect([textbox().value, textbox().validity.valid]).toEqual(['(212) 555-0123', true]);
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

test('Base UI shows an error under an unfinished number, and none under a complete one', async () => {
  render(<BaseField />, { wrapper: StrictMode });
  const error = () => document.querySelector('.mw-error')?.textContent;
  await userEvent.type(textbox(), '415555013');
  expect(error()).toMatch(/1 more digit/);
  await userEvent.keyboard('2');
  expect(error()).toBeUndefined();
});

test('React Aria gives onChange an event, shows our error, and follows a reset', async () => {
  const heard = [];
  render(
    <form>
      <AriaField defaultValue="2125550123" onChange={({ target }) => heard.push(target.value)} />
    </form>,
  );
  await userEvent.type(textbox(), '{Backspace}');
  act(() => void textbox().form.checkValidity());
  expect([heard, document.querySelector('.mw-error').textContent]).toEqual([
    ['(212) 555-012'],
    expect.stringContaining('1 more digit'),
  ]);
  act(() => textbox().form.reset());
  expect([textbox().value, textbox().validity.valid]).toEqual(['(212) 555-0123', true]);
});

test('MUI in a MaskedField has one label, a guide that leaves it free, and our error', async () => {
  render(<MuiDate />, { wrapper: StrictMode });
  const guide = () => document.querySelector('.mw-guide')?.textContent;
  expect([textbox().labels.length, guide()]).toEqual([1, undefined]);
  await userEvent.click(textbox());
  expect(guide()).toBe('DD/MM/YYYY');
  await userEvent.keyboard('1/2{Tab}');
  const description = /As in your passport Format: DD\/MM\/YYYY The date is incomplete/;
  expect(screen.getByRole('textbox', { description }).ariaInvalid).toBe('true');
});

test('so has a MUI element that knows nothing of the error', async () => {
  render(
    <MaskedField label="ZIP" mask="DDDDD" render={<TextField label="ZIP" helperText="Help" />} />,
  );
  await userEvent.type(textbox('ZIP'), '1{Tab}');
  expect(screen.getByRole('textbox', { description: /Help.*4 more/ }).ariaInvalid).toBe('true');
  await userEvent.type(textbox(), '2345');
  expect(screen.getByRole('textbox', { description: 'Help' }).ariaInvalid).toBe('false');
});

test('and Mantine, whose ref is the input itself', async () => {
  render(
    <MantineProvider>
      <MaskedField label="ZIP" mask="DDDDD" render={<TextInput label="ZIP" />} />
    </MantineProvider>,
  );
  await userEvent.type(textbox('ZIP'), '1{Tab}');
  expect(screen.getByRole('textbox', { description: /4 more/ }).ariaInvalid).toBe('true');
});

test('Conform’s update and reset', async () => {
  function Form() {
    const [form, { price }] = useConform({
      defaultValue: { price: '5' },
      onValidate: ({ formData }) => parse(formData, { resolve: (value) => ({ value }) }),
    });
    const [, renderAgain] = useState({});
    return (
      <form {...getFormProps(form)}>
        <MaskedInput
          name={price.name}
          defaultValue={price.initialValue}
          mask={numberMask()}
          rawName="raw"
        />
        <button type="button" onClick={() => form.update({ name: 'price', value: '1234.5' })}>
          Fill
        </button>
        <button type="button" onClick={() => renderAgain({})}>
          Render
        </button>
        <button type="button" onClick={() => form.reset()}>
          Reset
        </button>
      </form>
    );
  }
  render(<Form />, { wrapper: StrictMode });
  const sent = () => Object.fromEntries(new FormData(textbox().form));
  await press('Fill');
  expect(sent()).toEqual({ price: '1,234.5', raw: '1234.5' });
  await press('Render');
  expect(sent()).toEqual({ price: '1,234.5', raw: '1234.5' });
  await press('Reset');
  expect(sent()).toEqual({ price: '5', raw: '5' });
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
