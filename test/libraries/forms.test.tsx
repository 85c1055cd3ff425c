import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Form, Input } from 'antd';
import { useFormik } from 'formik';
import { MaskedField, MaskedInput } from 'maskwright';
import { antMask, formikMask, registerMask, valibotMask, zodMask } from 'maskwright/forms';
import { StrictMode, Suspense, useEffect } from 'react';
import { useForm } from 'react-hook-form';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { AntOrder } from '../../stories/integrations/ant-order.js';
import { FormikOrder } from '../../stories/integrations/formik-order.js';
import { HookFormOrder } from '../../stories/integrations/hook-form-order.js';
import { count, price } from '../../stories/integrations/order.js';
import { TanStackOrder } from '../../stories/integrations/tanstack-order.js';
import { textbox } from '../input/textbox.js';

const settle = () => act(() => new Promise((done) => setTimeout(done, 50)));

async function save() {
  await userEvent.click(screen.getByRole('button', { name: 'Save' }));
  await settle();
  return JSON.parse(document.querySelector('output')?.textContent ?? 'null');
}

const expectOnPage = (text: RegExp) =>
  waitFor(() => expect(document.body.textContent).toMatch(text));

describe.each([
  ['react-hook-form', HookFormOrder],
  ['Formik', FormikOrder],
  ['TanStack Form', TanStackOrder],
  ['Ant Design', AntOrder],
])('%s, where the browser checks nothing', (_, Order) => {
  test('sends raw values, also of a default that was only passed through', async () => {
    render(<Order />, { wrapper: StrictMode });
    await userEvent.type(textbox('Price'), '{Tab}7');
    expect(await save()).toEqual({ price: '1234.5', count: '7' });
    await userEvent.clear(textbox('Price'));
    await userEvent.type(textbox('Price'), '2.500');
    expect(await save()).toEqual({ price: '2500', count: '7' });
  });

  test('sends no invalid value, and says why', async () => {
    render(<Order />, { wrapper: StrictMode });
    await userEvent.click(textbox('Count'));
    await userEvent.paste('12345');
    expect([await save(), await save()]).toEqual([null, null]);
    await expectOnPage(/no room for “5”/);
    await userEvent.type(textbox('Count'), '{Backspace}');
    expect(await save()).toEqual({ price: '1234.5', count: '1234' });
  });

  test('holds a doubt once', async () => {
    render(<Order />, { wrapper: StrictMode });
    await userEvent.type(textbox('Count'), '12345');
    expect(await save()).toBeNull();
    await expectOnPage(/“5” was left out/);
    expect(await save()).toEqual({ price: '1234.5', count: '1234' });
  });
});

describe('react-hook-form', () => {
  function mount(options, rules, mask = price) {
    const [onValid, forms] = [vi.fn(), []];
    function Order() {
      const form = useForm(options);
      useEffect(() => void forms.push(form));
      return (
        <form noValidate onSubmit={form.handleSubmit((values) => onValid(values))}>
          <MaskedInput {...registerMask(form, 'a', mask, rules)} />
          <button>Save</button>
          {form.formState.errors.a?.type}
        </form>
      );
    }
    render(<Order />, { wrapper: StrictMode });
    return { sent: () => onValid.mock.calls.flat(), form: () => forms.at(-1) };
  }

  test('valueAsNumber, max and validate see the raw value', async () => {
    const { sent } = mount({}, { valueAsNumber: true, max: 3000, validate: (a) => a !== 13 });
    for (const keys of ['5.000', '13', '2.500']) {
      await userEvent.clear(textbox());
      await userEvent.type(textbox(), keys);
      await save();
    }
    expect(sent()).toEqual([{ a: 2500 }]);
  });

  test('setValue, reset, focus and dirtiness, also with shouldUnregister', async () => {
    const { form, sent } = mount({ defaultValues: { a: '5' }, shouldUnregister: true });
    await userEvent.type(textbox(), '{Tab}');
    expect(form().getFieldState('a').isDirty).toBe(false);
    act(() => form().setValue('a', 1234.5));
    expect(textbox().value).toBe('1.234,50\u00a0€');
    act(() => form().setValue('a', 'many'));
    await save();
    expect([sent(), document.activeElement]).toEqual([[], textbox()]);
    act(() => form().reset({ a: '7' }));
    await save();
    expect([textbox().value, sent()]).toEqual(['7,00\u00a0€', [{ a: '7' }]]);
  });

  test('masked text from the app gets a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    mount({ defaultValues: { a: '1.234,50 €' } });
    await save();
    expect(warn.mock.calls.flat()).toEqual([expect.stringContaining('raw values')]);
    warn.mockRestore();
  });

  test('the error of a doubt goes when the person keeps the value', async () => {
    function Step() {
      const form = useForm();
      return (
        <>
          <MaskedField
            label="a"
            error={form.formState.errors.a?.message}
            {...registerMask(form, 'a', count)}
          />
          <button onClick={() => form.trigger()}>Save</button>
        </>
      );
    }
    render(<Step />);
    await userEvent.type(textbox(), '12345');
    await save();
    expect(screen.getByRole('alert').textContent).toMatch('“5” was left out');
    await userEvent.click(screen.getByRole('button', { name: 'Keep' }));
    await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
  });

  test('a doubt is held under a resolver too', async () => {
    const { sent } = mount({ resolver: (values) => ({ values, errors: {} }) }, {}, count);
    await userEvent.type(textbox(), '12345');
    await save();
    expect(sent()).toEqual([]);
    await save();
    expect(sent()).toEqual([{ a: '1234' }]);
  });
});

test.each(['react-hook-form', 'Formik'])(
  '%s checks a field that Suspense hides',
  async (library) => {
    const onSubmit = vi.fn();
    function Wait({ isOn }) {
      if (isOn) throw new Promise(() => undefined);
      return null;
    }
    function Order({ waits }) {
      const form = useForm();
      const formik = useFormik({ initialValues: { a: '' }, onSubmit: async () => onSubmit() });
      const isFormik = library === 'Formik';
      return (
        <form noValidate onSubmit={isFormik ? formik.handleSubmit : form.handleSubmit(onSubmit)}>
          <Suspense>
            <MaskedInput
              {...(isFormik ? formikMask(formik, 'a', 'DD') : registerMask(form, 'a', 'DD'))}
            />
            <Wait isOn={waits} />
          </Suspense>
          <button type="submit">Save</button>
        </form>
      );
    }
    const { rerender } = render(<Order />);
    await userEvent.type(textbox(), '1');
    rerender(<Order waits />);
    await save();
    expect(onSubmit).not.toHaveBeenCalled();
    rerender(<Order />);
    await userEvent.type(textbox(), '2');
    await save();
    expect(onSubmit).toHaveBeenCalledOnce();
  },
);

test('Formik checks a value that code has set, before the input shows it', async () => {
  function Order() {
    const formik = useFormik({ initialValues: { a: '1' }, onSubmit: () => undefined });
    return (
      <>
        <MaskedInput {...formikMask(formik, 'a', count)} />
        <button onClick={() => formik.setFieldValue('a', 'x')}>Save</button>
        {formik.errors.a}
      </>
    );
  }
  render(<Order />);
  await save();
  await expectOnPage(/“x” is not allowed/);
});

test('Ant Design: a field in a list, beside other rules', async () => {
  const onFinish = vi.fn();
  function Order() {
    const [form] = Form.useForm();
    return (
      <Form form={form} initialValues={{ lines: [{}] }} onFinish={onFinish}>
        <Form.List name="lines">
          {([line]) => (
            <Form.Item
              {...antMask(form, [line.name, 'a'], count, [
                { required: true, type: 'number', max: 2000 },
              ])}
            >
              <MaskedInput render={<Input />} />
            </Form.Item>
          )}
        </Form.List>
        <button>Save</button>
      </Form>
    );
  }
  render(<Order />);
  document.querySelector('form').noValidate = true;
  await save();
  await userEvent.type(textbox(), '5000');
  await save();
  await userEvent.clear(textbox());
  await userEvent.type(textbox(), '12345');
  await save();
  expect(onFinish).not.toHaveBeenCalled();
  await save();
  expect(onFinish.mock.calls).toEqual([[{ lines: [{ a: '1234' }] }]]);
});

test.each([
  ['zod', z.object({ a: z.string().transform(zodMask(price)) })],
  ['Valibot', v.object({ a: v.pipe(v.string(), v.rawTransform(valibotMask(price))) })],
])('a mask in a %s object gives the raw value', (_, { '~standard': { validate } }) => {
  expect(['1.234,50 €', '1234.5'].map((a) => validate({ a }).value)).toEqual(
    Array(2).fill({ a: '1234.5' }),
  );
  expect(validate({ a: '1,5k' }).issues).toMatchObject([
    { message: expect.stringContaining('“k”') },
  ]);
});
