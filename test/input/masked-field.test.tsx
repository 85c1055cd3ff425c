import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { MaskedField, type MaskedFieldProps } from 'maskwright';
import { createRef } from 'react';
import { expect, test } from 'vitest';
import { PHONE, textbox } from './textbox.js';

const field = (props: Partial<MaskedFieldProps>) => (
  <form noValidate onSubmit={(event) => event.preventDefault()}>
    <MaskedField mask={PHONE} label="Phone" {...props} />
  </form>
);
const overlay = () => document.querySelector('.mw-overlay[aria-hidden=true]')?.textContent;
const error = () => screen.queryByRole('alert')?.textContent;
const note = () => screen.getByRole('status').textContent;

test('label, description and error belong to the input', () => {
  const ref = createRef<HTMLInputElement>();
  render(<MaskedField mask={PHONE} label="Phone" description="Yours." error="Taken." ref={ref} />);
  expect(screen.getByRole('textbox', { name: 'Phone', description: 'Yours. Taken.' })).toBe(
    ref.current,
  );
  expect(textbox().getAttribute('aria-invalid')).toBe('true');
});

test('the guide follows the text and stays out of the value', async () => {
  render(field({}));
  expect([overlay(), textbox().value]).toEqual(['(___) ___-____', '']);
  await userEvent.type(textbox(), '4155');
  expect([overlay(), textbox().value]).toEqual(['(415) 5__-____', '(415) 5']);
});

test.each([{ guide: false }, { placeholder: 'Phone' }, { disabled: true }])(
  'no guide with %o',
  (props) => {
    render(field(props));
    expect(overlay()).toBeUndefined();
  },
);

test('an error waits for blur or submit, and goes with a reset', async () => {
  render(field({ required: true }));
  await userEvent.type(textbox(), '415');
  expect([error(), textbox().getAttribute('aria-invalid')]).toEqual([undefined, null]);
  await userEvent.tab();
  expect(error()).toBe('The value is incomplete. Enter 7 more digits.');
  await userEvent.clear(textbox());
  expect(error()).toBeUndefined();
  act(() => textbox().form?.requestSubmit());
  expect(error()).toBe('Fill in this field.');
  act(() => textbox().form?.reset());
  expect(error()).toBeUndefined();
});

test('a field that the app clears after a submit shows no error', async () => {
  const { rerender } = render(field({ required: true, value: '4155550132' }));
  await userEvent.type(textbox(), '{Enter}{Tab}');
  rerender(field({ required: true, value: '' }));
  expect(error()).toBeUndefined();
});

test('a value that does not fit shows its error at once', () => {
  render(field({ value: '41555501329' }));
  expect(error()).toBe('There is no room for “9”. Shorten the value.');
});

test('each refusal is a new note, until the next edit', async () => {
  render(field({}));
  await userEvent.type(textbox(), 'x');
  const first = screen.getByRole('status').firstChild;
  await userEvent.keyboard('x');
  expect(note()).toMatch('“x” is not allowed');
  expect(screen.getByRole('status').firstChild).not.toBe(first);
  await userEvent.paste('+1 415 555 0132');
  expect(note()).toMatch('country code +1');
  await userEvent.keyboard('{Backspace}');
  expect(note()).toBe('');
  await userEvent.keyboard('2');
  expect(note()).toBe('');
});

test('text that does not fit says why once, until it fits', async () => {
  render(field({}));
  await userEvent.click(textbox());
  await userEvent.paste('41555501329');
  expect([error(), note(), overlay()]).toEqual([
    'There is no room for “9”. Shorten the value.',
    '',
    undefined,
  ]);
  await userEvent.keyboard('{Backspace}');
  expect([error(), textbox().value]).toEqual([undefined, '(415) 555-0132']);
});

test('a doubt is told after blur, in the app’s words, until the person keeps the value', async () => {
  render(field({ mask: 'Dddd', messages: { doubt: ({ text }) => `Ohne ${text}` } }));
  await userEvent.type(textbox(), '1O0{Tab}');
  expect([error(), note(), textbox().validationMessage]).toEqual([undefined, 'Ohne O', 'Ohne O']);
  expect(screen.getByRole('textbox', { description: 'Ohne O' })).toBe(textbox());
  await userEvent.click(textbox());
  expect([note(), textbox().validity.valid]).toEqual(['Ohne O', false]);
  await userEvent.click(screen.getByRole('button', { name: 'Keep', description: 'Ohne O' }));
  expect([note(), textbox().validity.valid, document.activeElement]).toEqual(['', true, textbox()]);
});

test('every text can be replaced', async () => {
  const messages = {
    required: 'Pflichtfeld',
    incomplete: ({ index }: { index: number }) => `Unvollständig ab ${index}`,
    'invalid-character': 'Falsches Zeichen',
  };
  render(field({ required: true, messages }));
  await userEvent.type(textbox(), 'x');
  expect(note()).toBe('Falsches Zeichen');
  await userEvent.tab();
  expect(error()).toBe('Pflichtfeld');
  await userEvent.type(textbox(), '4{Tab}');
  expect([error(), textbox().validationMessage]).toEqual([
    'Unvollständig ab 2',
    'Unvollständig ab 2',
  ]);
});

test('conceal hides the text without focus, and the form gets the true value', async () => {
  render(field({ mask: 'DDD-DD-DDDD', name: 'ssn', defaultValue: '000123456', conceal: true }));
  expect([overlay(), textbox().style.color]).toEqual(['•••-••-3456', 'transparent']);
  expect(new FormData(textbox().form ?? undefined).get('ssn')).toBe('000-12-3456');
  await userEvent.click(textbox());
  expect([overlay(), textbox().style.color]).toEqual([undefined, '']);
  await userEvent.keyboard('{Backspace>6/}{Tab}');
  expect(overlay()).toBe('•••');
});
