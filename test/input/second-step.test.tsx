import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { CodeField, MaskedField, MaskedInput, useMask } from 'maskwright';
import { dateMask, numberMask } from 'maskwright/presets';
import { StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { PHONE, shown, textbox } from './textbox.js';

const note = () => screen.getByRole('status').textContent;

describe('a field that is taken off its input', () => {
  function Optional({ isMasked }) {
    const { ref, ...props } = useMask({ mask: 'Dddd' }).inputProps;
    return <input {...props} ref={isMasked ? ref : undefined} pattern={undefined} />;
  }

  test('leaves no validity and no patch', async () => {
    const { rerender } = render(<Optional isMasked />);
    await userEvent.type(textbox(), '12345');
    expect(textbox().validity.valid).toBe(false);
    rerender(<Optional />);
    textbox().value = 'any text';
    expect([
      textbox().value,
      textbox().validity.valid,
      Object.hasOwn(textbox(), 'setCustomValidity'),
    ]).toEqual(['any text', true, false]);
  });

  test('leaves no listener', () => {
    // React adds listeners of its own at its first render, and for each input.
    render(<input aria-label="first" />);
    const added = vi.spyOn(EventTarget.prototype, 'addEventListener');
    const removed = vi.spyOn(EventTarget.prototype, 'removeEventListener');
    const { container, unmount } = render(<MaskedInput mask="D" defaultValue="1" />);
    const input = container.firstChild;
    fireEvent(input, new InputEvent('beforeinput', { inputType: 'insertText', bubbles: true }));
    fireEvent.input(input, { inputType: 'insertText', target: { value: '12' } });
    expect(input.validity.valid).toBe(false);
    unmount();
    const callsOf = ({ mock }) =>
      mock.calls
        .filter((call, at) => call[2] === true && mock.contexts[at] !== container)
        .map(([type]) => type)
        .sort();
    expect(callsOf(added)).toContain('invalid');
    expect(callsOf(removed)).toEqual(callsOf(added));
    vi.restoreAllMocks();
  });
});

test('the note of a refused key goes when Backspace takes the key back', async () => {
  render(<MaskedField label="Price" mask={numberMask({ currency: 'USD' })} />);
  await userEvent.type(textbox(), '12w');
  expect(note()).toMatch('“w” is not allowed');
  await userEvent.keyboard('{Backspace}');
  expect([note(), shown()]).toEqual(['', '$12|']);
  await userEvent.keyboard(' dollars');
  expect(note()).toBe('');
});

test('a click in the field starts the draft anew, also where the caret was', async () => {
  render(<MaskedInput mask="Dddd" />);
  await userEvent.type(textbox(), '12345');
  await userEvent.type(textbox(), '{Backspace}9');
  expect([shown(), textbox().validity.valid]).toEqual(['1239|', true]);
});

test.each([
  [<CodeField label="Code" />, 'Your code is 481516. It expires in 10 minutes.', ''],
  [<MaskedField label="Phone" mask={PHONE} />, 'Tel: 415 555 0132', ''],
  [<MaskedField label="Phone" mask={PHONE} />, '415 555 0132 ext. 12', '“ext. 12” was left out.'],
])('only a number that a paste loses gets a note (%#)', async (field, text, expected) => {
  render(field);
  await userEvent.click(textbox());
  await userEvent.paste(text);
  expect([textbox().validity.valid, note()]).toEqual([true, expected]);
});

describe('a new mask that changes the value tells the app', () => {
  function Parent({ locale, stores, heard }) {
    const [value, setValue] = useState('');
    return (
      <MaskedInput
        mask={dateMask({ locale })}
        title={value}
        value={stores && value}
        onValueChange={(text, { raw, reason }) => {
          heard.push(reason);
          setValue(stores === 'text' ? text : raw);
        }}
      />
    );
  }

  test.each([
    ['raw', '25121990', '25/12/1990', '1990-12-25', ['replace']],
    [undefined, '25121990', '25/12/1990', '1990-12-25', ['replace']],
    ['text', '02012000', '01/02/2000', '01/02/2000', ['replace']],
    ['raw', '02012000', '01/02/2000', '2000-02-01', []],
  ])('if it stores %s and has %s', async (stores, keys, ...expected) => {
    const heard = [];
    const parent = (locale) => <Parent {...{ locale, stores, heard }} />;
    const { rerender } = render(parent('en-US'), { wrapper: StrictMode });
    await userEvent.type(textbox(), keys);
    heard.length = 0;
    rerender(parent('en-GB'));
    expect([textbox().value, textbox().title, heard]).toEqual(expected);
  });
});

test('a script that asks for validity again and again decides nothing', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <MaskedInput mask="Dd" />
    </form>,
  );
  await userEvent.type(textbox(), '123');
  for (let times = 0; times < 3; times++) act(() => textbox().form.requestSubmit());
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a doubt that another field’s error has hidden still holds a submit of its own', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <input aria-label="a" required />
      <MaskedInput aria-label="b" mask="Dd" />
      <button>Save</button>
    </form>,
  );
  const counts = [];
  for (const [name, keys] of [
    ['b', '123'],
    ['a', 'x'],
    ['a', 'y'],
  ]) {
    await userEvent.type(textbox(name), keys);
    await userEvent.click(screen.getByRole('button'));
    counts.push(onSubmit.mock.calls.length);
  }
  expect(counts).toEqual([0, 0, 1]);
});

test('a plain button that asks is held once, and a double click on it is one press', async () => {
  const passes = [];
  render(
    <form>
      <MaskedInput mask="Dd" />
      <button type="button" onClick={({ target }) => passes.push(target.form.reportValidity())} />
    </form>,
  );
  await userEvent.type(textbox(), '123');
  await userEvent.dblClick(screen.getByRole('button'));
  await userEvent.click(screen.getByRole('button'));
  expect(passes).toEqual([false, false, true]);
});

test('an edit can be undone under a mask that follows the value', async () => {
  function Parent() {
    const [raw, setRaw] = useState('');
    const mask = raw.length > 4 ? 'DD-DDDDD' : 'DDD-DDD';
    return (
      <MaskedInput mask={mask} value={raw} onValueChange={(_, details) => setRaw(details.raw)} />
    );
  }
  render(<Parent />);
  await userEvent.type(textbox(), '12345{Control>}z{/Control}');
  expect(shown()).toBe('123-4|');
});

test('an Enter that is sent to the document leaves a doubt as it is', async () => {
  render(<MaskedInput mask="Dd" />);
  await userEvent.type(textbox(), '123');
  for (let times = 0; times < 2; times++) fireEvent.keyDown(document, { key: 'Enter' });
  expect(textbox().validity.valid).toBe(false);
});

test('undo brings back a key that Backspace took back, and takes no digit', async () => {
  render(<MaskedInput mask="Dd" />);
  await userEvent.type(textbox(), '123{Backspace}{Control>}z{/Control}');
  expect([shown(), textbox().validity.valid]).toEqual(['12|', false]);
});
