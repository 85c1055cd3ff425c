import TextField from '@mui/material/TextField';
import { act, fireEvent, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { MaskedField, MaskedInput, useMask } from 'maskwright';
import { compileMask } from 'maskwright/mask';
import { dateMask, numberMask } from 'maskwright/presets';
import * as React from 'react';
import { useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { PHONE, shown, textbox } from './textbox.js';

const { Activity, StrictMode, Suspense, useEffect, useState } = React;

const input = () => document.querySelector('input');
const sent = () => Object.fromEntries(new FormData(document.querySelector('form')));
const inForm = ({ children }) => (
  <StrictMode>
    <form>{children}</form>
  </StrictMode>
);
const setUnseen = (value: string) =>
  Reflect.set(HTMLInputElement.prototype, 'value', value, input());

test('the raw value and the validity are current during onChange', async () => {
  const seen = [];
  render(
    <MaskedInput
      mask="D,DDD"
      rawName="raw"
      onChange={({ target }) => seen.push([sent().raw, target.form.checkValidity()])}
    />,
    { wrapper: inForm },
  );
  await userEvent.type(textbox(), '1250{Backspace}');
  expect(seen.slice(2)).toEqual([
    ['125', false],
    ['1250', true],
    ['125', false],
  ]);
});

test('and go back with the text when a parent refuses', async () => {
  render(<MaskedInput mask="DD" rawName="raw" value="12" />, { wrapper: inForm });
  await userEvent.type(textbox(), '{Backspace}');
  expect([sent().raw, textbox().validity.valid]).toEqual(['12', true]);
});

test('an uncontrolled value keeps its meaning when the mask changes', () => {
  const field = (locale) => (
    <MaskedInput mask={dateMask({ locale })} defaultValue="2019-11-05" rawName="raw" />
  );
  const { rerender } = render(field('en-US'), { wrapper: inForm });
  rerender(field('de'));
  expect([input().value, sent().raw]).toEqual(['05.11.2019', '2019-11-05']);
});

describe('a hidden field', () => {
  test('takes a value while Suspense hides it', async () => {
    const forms = [];
    function Wait({ isOn }) {
      if (isOn) throw new Promise(() => undefined);
      return null;
    }
    function Form({ waits }) {
      const form = useForm({ defaultValues: { phone: '415' } });
      useEffect(() => void forms.push(form));
      return (
        <Suspense>
          <MaskedInput mask={PHONE} rawName="raw" {...form.register('phone')} />
          <Wait isOn={waits} />
        </Suspense>
      );
    }
    const { rerender } = render(<Form />, { wrapper: inForm });
    rerender(<Form waits />);
    act(() => forms.at(-1).setValue('phone', '2125550123'));
    const now = () => [sent(), input().validity.valid];
    const expected = [{ phone: '(212) 555-0123', raw: '2125550123' }, true];
    expect(now()).toEqual(expected);
    rerender(<Form />);
    expect(now()).toEqual(expected);
  });

  test.skipIf(!Activity).each(['visible', 'hidden'])(
    'is checked in an Activity that started %s',
    (first) => {
      const step = (mode, value) => (
        <Activity mode={mode}>
          <MaskedInput mask="DD.DD" value={value} />
        </Activity>
      );
      const { rerender } = render(step(first, '1'), { wrapper: inForm });
      const validities = ['1234', '12345', '(é😀', '4321'].map((value) => {
        rerender(step('hidden', value));
        return input().validity.valid;
      });
      expect(validities).toEqual([true, false, false, true]);
    },
  );
});

describe('a value that is set past the element’s setter', () => {
  const field = () => <MaskedInput mask={PHONE} name="phone" rawName="raw" onChange={onChange} />;
  const onChange = vi.fn();

  test('outlasts a render', async () => {
    const { rerender } = render(field(), { wrapper: inForm });
    setUnseen('2125550123');
    rerender(field());
    await act(() => new Promise((done) => setTimeout(done, 10)));
    expect(sent()).toEqual({ phone: '(212) 555-0123', raw: '2125550123' });
  });

  test('is taken up for a submit', () => {
    render(field(), { wrapper: inForm });
    setUnseen('2125550123');
    fireEvent.submit(input().form);
    expect(sent().raw).toBe('2125550123');
  });

  test('is still reported if its event comes after a render', () => {
    const { rerender } = render(field(), { wrapper: inForm });
    setUnseen('2125550123');
    rerender(field());
    fireEvent.input(input());
    expect(onChange).toHaveBeenCalledOnce();
  });
});

describe('as in a plain input', () => {
  test.each([
    ['stopPropagation', '12'],
    ['stopImmediatePropagation', '12'],
    ['preventDefault', '12-3'],
  ])('a reset after %s leaves %s', async (method, text) => {
    render(<MaskedInput mask="DD-D" defaultValue="12" rawName="raw" />, { wrapper: inForm });
    await userEvent.type(textbox(), '3');
    input().form.addEventListener('reset', (event) => event[method]());
    await act(async () => input().form.reset());
    expect([input().value, sent().raw]).toEqual([text, text.replace('-', '')]);
  });

  test('a defaultValue that comes late shows until the field is used', async () => {
    const fields = (value) => (
      <>
        <MaskedInput mask="DD" defaultValue={value} />
        <input defaultValue={value} />
      </>
    );
    const texts = () => Array.from(document.querySelectorAll('input'), ({ value }) => value);
    const { rerender } = render(fields(undefined), { wrapper: inForm });
    rerender(fields('1'));
    expect(texts()).toEqual(['1', '1']);
    for (const each of document.querySelectorAll('input')) await userEvent.type(each, '2');
    rerender(fields('3'));
    expect(texts()).toEqual(['12', '12']);
    act(() => input().form.reset());
    rerender(fields('4'));
    expect(texts()).toEqual(['4', '4']);
  });

  test('minLength holds for what was typed', async () => {
    render(<MaskedInput mask=">a{9}" minLength={3} defaultValue="a" />);
    const validities = [input().validity.valid];
    for (const key of 'bc') {
      await userEvent.type(textbox(), key);
      validities.push(input().validity.valid);
    }
    expect(validities).toEqual([true, false, true]);
  });
});

describe('a type that has no caret', () => {
  test.each([
    [
      { type: 'number', min: 0, max: 20000, mask: numberMask() },
      '12345.5',
      '12,345.5|',
      'decimal',
      true,
    ],
    [{ type: 'number', max: 1000, mask: numberMask() }, '5000', '5,000|', 'text', false],
    [{ type: 'number', step: 5, mask: 'Dd' }, '12', '12|', 'numeric', false],
    [
      { render: <TextField type="number" />, mask: numberMask({ min: 0 }) },
      '12345',
      '12,345|',
      'decimal',
      true,
    ],
    [{ type: 'email', mask: '<x{40}' }, 'A@c.de{Home}XY', 'xy|a@c.de', 'email', true],
    [{ type: 'email', mask: '>AA@AA.AA' }, 'abcdef', 'AB@CD.EF|', 'email', true],
    [{ type: 'number', max: 2, mask: 'D.DD' }, '125', '1.25|', 'numeric', true],
    [
      { type: 'date', min: '2020-01-01', mask: 'DDDD-DD-DD' },
      '20190304',
      '2019-03-04|',
      'numeric',
      false,
    ],
    [{ type: 'email', mask: '<x{40}' }, 'nobody', 'nobody|', 'email', false],
    [
      { type: 'date', min: '2024-01-01', mask: dateMask() },
      '1/2/2023',
      '01/02/2023|',
      'numeric',
      false,
    ],
  ])('is text, with its keypad and checks (%#)', async (props, keys, ...expected) => {
    render(<MaskedInput {...props} />);
    await userEvent.type(textbox(), keys);
    expect([shown(), input().inputMode, input().validity.valid]).toEqual(expected);
  });

  test('stays as it is without a mask', () => {
    render(<MaskedInput type="number" />);
    expect(input().type).toBe('number');
  });
});

describe.each([
  ['Number(raw) || 0', 0, ({ raw }) => Number(raw) || 0],
  ['null while invalid', null, ({ raw, valid }) => (valid ? Number(raw) : null)],
])('a parent that stores %s', (_, empty, store) => {
  function Parent({ initial }) {
    const [value, setValue] = useState(initial);
    return (
      <>
        <MaskedInput
          mask={numberMask()}
          title={String(value)}
          value={value}
          onValueChange={(_, details) => setValue(store(details))}
        />
        <button type="button" onClick={() => setValue(empty)} />
      </>
    );
  }

  test.each(
    [empty, 7].flatMap((initial) => ['-5', '.5', '-.05', '-0.5'].map((keys) => [initial, keys])),
  )('from %s, gets %s', async (initial, keys) => {
    render(<Parent initial={initial} />, { wrapper: inForm });
    await userEvent.tab();
    await userEvent.keyboard(keys);
    expect([input().value, input().title]).toEqual([keys, String(Number(keys))]);
  });

  test('can clear the field, and so can a reset', async () => {
    render(<Parent initial={7} />, { wrapper: inForm });
    await userEvent.click(document.querySelector('button'));
    expect(input().value).toBe(String(empty ?? ''));
    await userEvent.tripleClick(input());
    await userEvent.keyboard('-');
    act(() => input().form.reset());
    expect(input().value).toBe(String(empty ?? ''));
  });
});

test('the parts of a field take classes', () => {
  const parts = ['label', 'description', 'control', 'input', 'guide', 'feedback', 'error', 'note'];
  const classNames = Object.fromEntries(parts.map((part) => [part, `my-${part}`]));
  render(<MaskedField label="a" description="b" error="c" mask="DD" classNames={classNames} />);
  expect(parts.filter((part) => !document.querySelector(`.mw-${part}.my-${part}`))).toEqual([]);
});

describe('in development, a harmful wiring gets a warning', () => {
  const digits = compileMask('DDD');
  function Registered() {
    return <MaskedInput mask={numberMask()} {...useForm().register('a')} />;
  }
  function Parsed() {
    const [value, setValue] = useState(123);
    return (
      <MaskedInput
        mask={numberMask()}
        value={value}
        onChange={({ target }) => setValue(parseFloat(target.value))}
      />
    );
  }
  function Headless(props) {
    return <input {...useMask({ mask: digits }).inputProps} {...props} />;
  }

  test.each([
    [<Registered />, /registerMask/],
    [<Parsed />, /details.raw/],
    [<Headless onChange={() => undefined} />, /Pass yours to useMask/],
    [<Headless type="email" />, /type="text"/],
    [<Headless />, undefined],
  ])('%#', async (element, advice) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    render(element);
    await userEvent.type(input(), '45');
    expect(warn.mock.calls.flat()).toEqual(advice ? [expect.stringMatching(advice)] : []);
    warn.mockRestore();
  });
});
