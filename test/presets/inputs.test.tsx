import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { MaskedField, MaskedInput, type Mask } from 'maskwright';
import { dateMask, numberMask } from 'maskwright/presets';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { shown, textbox } from '../input/textbox.js';

type Store = (text: string, raw: string) => string | number | null;

const STORES: Record<string, Store> = {
  text: (text) => text,
  raw: (_, raw) => raw,
  number: (_, raw) => (raw ? Number(raw) : null),
};

function Parent({ mask, store }: { mask: Mask; store: Store }) {
  const [value, setValue] = useState<ReturnType<Store>>(null);
  return (
    <MaskedInput
      mask={mask}
      value={value}
      onValueChange={(text, { raw }) => setValue(store(text, raw))}
    />
  );
}

test.each(
  Object.keys(STORES).flatMap((store) => [
    [store, 'en', '-0.05', '-0.05|'],
    [store, 'en', '1.0{Backspace}05', '1.05|'],
    [store, 'de', '1234,500', '1.234,500|'],
    [store, 'de', '1,234', '1,234|'],
    [store, 'de', '12345{Backspace}', '1.234|'],
  ]),
)('a parent that stores %s loses no key: %s, %s', async (store, locale, keys, screen) => {
  render(<Parent mask={numberMask({ locale, decimals: 3 })} store={STORES[store]!} />);
  await userEvent.type(textbox(), keys);
  expect(shown()).toBe(screen);
});

test('digits that a parent rounds away do not stay on show', async () => {
  render(<Parent mask={numberMask()} store={STORES.number!} />);
  await userEvent.click(textbox());
  await userEvent.paste('9'.repeat(17));
  expect(textbox().value).toBe('100,000,000,000,000,000');
});

test('a number is never taken for masked text, however it arrives', () => {
  const mask = numberMask({ locale: 'de' });
  const { unmount } = render(<MaskedInput mask={mask} value={1.234} />);
  expect(textbox().value).toBe('1,234');
  unmount();
  render(<MaskedInput mask={mask} />);
  act(() => void (textbox().value = 1.234 as never));
  expect([textbox().value, textbox().validity.valid]).toEqual(['1,234', false]);
});

test('a value that cannot be read blocks the form and says why', () => {
  render(<MaskedField label="Amount" mask={numberMask({ locale: 'fr' })} defaultValue="1.2.3" />);
  expect([textbox().value, textbox().validity.valid]).toEqual(['1.2.3', false]);
  expect(screen.getByRole('alert').textContent).toMatch(/more than one way/);
});

test('a new locale shows the same value', async () => {
  const { rerender } = render(<MaskedInput mask={dateMask({ locale: 'en-GB' })} />);
  await userEvent.type(textbox(), '1/2/2000');
  rerender(<MaskedInput mask={dateMask({ locale: 'en-US' })} />);
  expect(textbox().value).toBe('02/01/2000');
});

test('a paste with too many decimals is reported, and stays whole', async () => {
  const onReject = vi.fn();
  render(<MaskedInput mask={numberMask()} onReject={onReject} />);
  await userEvent.click(textbox());
  await userEvent.paste('1.239');
  await userEvent.tab();
  expect([textbox().value, textbox().validity.valid]).toEqual(['1.239', false]);
  expect(onReject).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'too-long' }));
});

test('a typed comma is settled once the field is left', async () => {
  render(<MaskedInput mask={numberMask()} />);
  await userEvent.type(textbox(), '1,234');
  await userEvent.tab();
  await userEvent.type(textbox(), '5');
  expect(textbox().value).toBe('12,345');
});

test.each([['1,235{Control>}z{/Control}4'], ['1,23{Control>}z{Shift>}z{/Shift}{/Control}4']])(
  'a typed comma can still become a group mark after %s',
  async (keys) => {
    render(<MaskedInput mask={numberMask()} />);
    await userEvent.type(textbox(), keys);
    expect(shown()).toBe('1,234|');
  },
);

test('a field shows the guide of a date, and then what is wrong with it', async () => {
  render(<MaskedField label="Date" mask={dateMask({ locale: 'de' })} />);
  await userEvent.type(textbox(), '31.9.');
  expect(document.querySelector('.mw-guide')?.textContent).toBe('YYYY');
  await userEvent.keyboard('2017{Tab}');
  expect(screen.getByRole('alert').textContent).toMatch(/^September has 30 days/);
});

test('a mask is a Standard Schema', () => {
  const { validate } = dateMask({ locale: 'de' })['~standard'];
  expect([validate('2000-01-31'), validate('1.1.00')]).toMatchObject([
    { value: '31.01.2000' },
    { issues: [{ code: 'incomplete' }] },
  ]);
});
