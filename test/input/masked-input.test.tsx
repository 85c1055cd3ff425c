import { act, fireEvent, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { MaskedInput, useMask } from 'maskwright';
import { compileMask } from 'maskwright/mask';
import { createRef, StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { PHONE, shown, textbox } from './textbox.js';

test('renders one input with the native props, and none of its own', () => {
  const ref = createRef<HTMLInputElement>();
  const { container } = render(
    <MaskedInput mask="DD" mode="keep" fixup="never" name="code" dir="auto" ref={ref} />,
  );
  expect(container.childNodes).toHaveLength(1);
  expect(ref.current).toBe(container.firstChild);
  expect(Object.fromEntries(Array.from(textbox().attributes, (a) => [a.name, a.value]))).toEqual({
    name: 'code',
    value: '',
    dir: 'auto',
    inputmode: 'numeric',
    spellcheck: 'false',
    autocorrect: 'off',
    'data-empty': '',
  });
});

test('running text keeps spell-check and the direction of the page', () => {
  render(<MaskedInput mask=">Xy{20}" />);
  expect(textbox().getAttributeNames().sort()).toEqual(['data-empty', 'value']);
});

describe('in an app’s own tests', () => {
  test('userEvent types, deletes, pastes and clears', async () => {
    const user = userEvent.setup();
    render(<MaskedInput mask={PHONE} />, { wrapper: StrictMode });
    await user.type(textbox(), '41x5555');
    expect(shown()).toBe('(415) 555|');
    await user.keyboard('{ArrowLeft>3/}{Backspace}9');
    expect(shown()).toBe('(419|) 555');
    await user.clear(textbox());
    await user.paste('212.555.0123');
    expect(shown()).toBe('(212) 555-0123|');
  });

  test.each([
    ['change', '(415) 555-0132'],
    ['change', '4155550132'],
    ['input', '415-555-0132'],
  ] as const)('fireEvent.%s with %s replaces the text', (type, value) => {
    const heard: string[] = [];
    render(
      <MaskedInput mask={PHONE} defaultValue="99" onChange={(e) => heard.push(e.target.value)} />,
    );
    fireEvent[type](textbox(), { target: { value } });
    expect([textbox().value, heard]).toEqual(['(415) 555-0132', ['(415) 555-0132']]);
  });

  test('fireEvent.blur finishes the value before onBlur', () => {
    const heard: string[] = [];
    render(
      <MaskedInput mask="nn.nn" defaultValue="1" onBlur={(e) => heard.push(e.target.value)} />,
    );
    fireEvent.blur(textbox());
    expect(heard).toEqual(['01.00']);
  });
});

test('onValueChange gives the details and the reason of each change', async () => {
  const user = userEvent.setup();
  const onValueChange = vi.fn();
  render(<MaskedInput mask="D-Nn" onValueChange={onValueChange} />);
  await user.type(textbox(), '1');
  await user.paste('23');
  await user.keyboard('{Backspace}{Control>}z{Shift>}z{/Shift}{/Control}{Tab}');

  expect(
    onValueChange.mock.calls.map(([text, { raw, valid, reason }]) => [text, raw, valid, reason]),
  ).toEqual([
    ['1', '1', false, 'input'],
    ['1-23', '123', true, 'paste'],
    ['1-2', '12', true, 'delete'],
    ['1-23', '123', true, 'undo'],
    ['1-2', '12', true, 'redo'],
    ['1-02', '102', true, 'fixup'],
  ]);
  expect(onValueChange.mock.calls[0]?.[1].issue).toMatchObject({ code: 'incomplete' });
});

test('onReject says what and why, and nothing else fires', async () => {
  const [onReject, onChange] = [vi.fn(), vi.fn()];
  render(<MaskedInput mask="DD" onReject={onReject} onChange={onChange} onInput={onChange} />);
  await userEvent.type(textbox(), 's');
  expect(onReject.mock.calls).toMatchObject([[{ text: 's', code: 'invalid-character' }]]);
  expect(onChange).not.toHaveBeenCalled();
});

test('state shows as data attributes', async () => {
  render(<MaskedInput mask="DD" />);
  const states = [{ ...textbox().dataset }];
  for (const key of '12') {
    await userEvent.type(textbox(), key);
    states.push({ ...textbox().dataset });
  }
  expect(states).toEqual([{ empty: '' }, { invalid: '' }, { valid: '' }]);
});

test.each([
  ['valid', '1.2', '01.02'],
  ['valid', '1', '1'],
  ['always', '1', '01.00'],
  ['never', '1.2', '1.2'],
] as const)('fixup="%s" leaves %s as %s', async (fixup, keys, text) => {
  render(<MaskedInput mask="Nn.Nn" fixup={fixup} />);
  await userEvent.type(textbox(), `${keys}{Tab}`);
  expect(textbox().value).toBe(text);
});

test('a read-only value is not finished', async () => {
  render(<MaskedInput mask="Nn" defaultValue="1" readOnly />);
  await userEvent.type(textbox(), '{Enter}{Tab}');
  expect(textbox().value).toBe('1');
});

describe('in a form', () => {
  function renderForm(props: Parameters<typeof MaskedInput>[0], onReset?: React.FormEventHandler) {
    render(
      <form onReset={onReset}>
        <MaskedInput name="code" mask="DD-DD" {...props} />
      </form>,
    );
    return textbox().form as HTMLFormElement;
  }

  test('rawName submits the raw value too', async () => {
    const form = renderForm({ rawName: 'digits' });
    await userEvent.type(textbox(), '1234');
    expect(Object.fromEntries(new FormData(form))).toEqual({ code: '12-34', digits: '1234' });
  });

  test('a disabled input submits neither', () => {
    const form = renderForm({ rawName: 'digits', defaultValue: '1234', disabled: true });
    expect([...new FormData(form)]).toEqual([]);
  });

  test('describeIssue words the validity message', () => {
    renderForm({ defaultValue: '1', describeIssue: ({ code }) => `Fehler: ${code}` });
    expect(textbox().validationMessage).toBe('Fehler: incomplete');
  });

  test('a cancelled reset changes nothing', async () => {
    const form = renderForm({}, (event) => event.preventDefault());
    await userEvent.type(textbox(), '123');
    act(() => form.reset());
    expect(textbox().value).toBe('12-3');
  });

  test.each(['12345', 'ab', '1'.repeat(70_000)])(
    'a value that does not fit is invalid (%#)',
    async (value) => {
      const form = renderForm({ defaultValue: value });
      expect([form.checkValidity(), 'invalid' in textbox().dataset]).toEqual([false, true]);
      await userEvent.type(textbox(), '{Control>}a{/Control}5678');
      expect(form.checkValidity()).toBe(true);
    },
  );

  test('an empty input does not block the submit', () => {
    expect(renderForm({}).checkValidity()).toBe(true);
  });
});

describe('a new mask', () => {
  test('takes over the data of an uncontrolled input, in silence', async () => {
    const onChange = vi.fn();
    const { rerender } = render(<MaskedInput mask="+1 DD-DD" onChange={onChange} />);
    await userEvent.type(textbox(), '234');
    onChange.mockClear();
    rerender(<MaskedInput mask="+44 D/DDD" onChange={onChange} />);
    expect(shown()).toBe('+44 2/34|');
    expect(onChange).not.toHaveBeenCalled();
  });

  test('that is too short makes the value invalid, and loses nothing', () => {
    const { rerender } = render(<MaskedInput mask="DDDD" defaultValue="1234" />);
    rerender(<MaskedInput mask="DD" />);
    rerender(<MaskedInput mask="D-D" />);
    expect([textbox().value, textbox().validity.valid]).toEqual(['1234', false]);
    rerender(<MaskedInput mask="DD-DD" />);
    expect([textbox().value, textbox().validity.valid]).toEqual(['12-34', true]);
  });

  test('that is built on every render disturbs nothing', async () => {
    function Inline() {
      const { inputProps } = useMask({
        mask: { ...compileMask('AA-DDDD') },
        defaultValue: 'AB1234',
      });
      return <input {...inputProps} />;
    }
    render(<Inline />);
    await userEvent.type(textbox(), '{Home}{Delete}');
    expect(shown()).toBe('|B-1234');
  });
});

describe('render', () => {
  test('keeps the element’s own props, handlers and ref', async () => {
    const [own, ours] = [vi.fn(), vi.fn()];
    const [ownRef, ourRef] = [createRef<HTMLInputElement>(), createRef<HTMLInputElement>()];
    render(
      <MaskedInput
        mask="D-D"
        className="ours"
        onChange={ours}
        ref={ourRef}
        render={<input className="own" placeholder="hint" onChange={own} ref={ownRef} />}
      />,
    );
    await userEvent.type(textbox(), '12');
    expect(textbox()).toMatchObject({ value: '1-2', className: 'own ours', placeholder: 'hint' });
    expect([own.mock.calls.length, ours.mock.calls.length]).toEqual([2, 2]);
    expect([ownRef.current, ourRef.current]).toEqual([textbox(), textbox()]);
  });

  test('may be a function, and may swap its element', async () => {
    const input = (key: string) => (
      <MaskedInput mask="D-D-D" render={(props) => <input key={key} {...props} />} />
    );
    const { rerender } = render(input('a'));
    await userEvent.type(textbox(), '1');
    rerender(input('b'));
    expect(textbox().validity.valid).toBe(false);
    await userEvent.type(textbox(), '2');
    expect(shown()).toBe('1-2|');
  });
});

test('a ref that returns a clean-up gets that call, not null', () => {
  const calls: unknown[] = [];
  const ref = (input: HTMLInputElement | null) => {
    calls.push(input?.localName);
    return () => void calls.push('clean-up');
  };
  render(<MaskedInput mask="D" ref={ref} />).unmount();
  expect(calls).toEqual(['input', 'clean-up']);
});

test('useMask gives the props and the details', async () => {
  function Headless() {
    const { inputProps, details } = useMask({ mask: ['DD', 'DD-DD'], defaultValue: 12 });
    return <input {...inputProps} title={`${details.raw} ${details.valid}`} />;
  }
  render(<Headless />);
  expect(textbox().title).toBe('12 true');
  await userEvent.type(textbox(), '3');
  expect(textbox()).toMatchObject({ value: '12-3', title: '123 false' });
});
