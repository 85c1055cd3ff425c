import { act, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { MaskedInput, type MaskedInputProps } from 'maskwright';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { PHONE, shown, textbox, typeNow } from './textbox.js';

interface ParentProps extends MaskedInputProps {
  store?: (text: string, raw: string) => string | undefined;
  delay?: number;
}

function Parent({ store = (text) => text, delay, ...props }: ParentProps) {
  const [value, setValue] = useState('');
  return (
    <MaskedInput
      mask={PHONE}
      {...props}
      title={value}
      value={value}
      onValueChange={(text, { raw }) => {
        const next = store(text, raw);
        if (next === undefined) return;
        if (delay === undefined) setValue(next);
        else setTimeout(setValue, delay, next);
      }}
    />
  );
}

function pass(milliseconds: number) {
  // React renders when `act` ends, so time passes in small steps.
  for (let left = milliseconds; left > 0; left -= 10) act(() => void vi.advanceTimersByTime(10));
}

test('a value is shown formatted, and never reported', () => {
  const onChange = vi.fn();
  const { rerender } = render(<MaskedInput mask={PHONE} value="4155" onChange={onChange} />);
  const texts = [textbox().value];
  for (const value of [2125550123, '(415) 555', null, '4', '']) {
    rerender(<MaskedInput mask={PHONE} value={value} onChange={onChange} />);
    texts.push(textbox().value);
  }
  expect(texts).toEqual(['(415) 5', '(212) 555-0123', '(415) 555', '', '(4', '']);
  expect(onChange).not.toHaveBeenCalled();
});

test('mask and value may change in one render', () => {
  const { rerender } = render(<MaskedInput mask="DD" value="12" />);
  rerender(<MaskedInput mask=">AAA-D" value="abc1" />);
  expect(textbox().value).toBe('ABC-1');
});

test('a value that a short mask cannot hold is kept, and fits a longer one', () => {
  const { rerender } = render(<MaskedInput mask="DDDD" value="1234" />);
  rerender(<MaskedInput mask="DD" value="1234" />);
  expect([textbox().value, textbox().validity.valid]).toEqual(['1234', false]);
  rerender(<MaskedInput mask="DDDD" value="1234" />);
  expect([textbox().value, textbox().validity.valid]).toEqual(['1234', true]);
});

test('a mask chosen by the value keeps the caret among the digits', async () => {
  function Card() {
    const [raw, setRaw] = useState('712345');
    const mask = raw.startsWith('3') ? 'DD DDDDD' : 'DDDD DDD';
    return (
      <MaskedInput mask={mask} value={raw} onValueChange={(_, details) => setRaw(details.raw)} />
    );
  }
  render(<Card />);
  await userEvent.type(textbox(), '{Home}3');
  expect(shown()).toBe('3|7 12345');
});

test('a fixed value stays', async () => {
  render(<MaskedInput mask={PHONE} value="415" />, { wrapper: StrictMode });
  await userEvent.type(textbox(), '55{Backspace}');
  expect(shown()).toBe('(415|');
});

test('a parent that changes the value has the last word, and the caret stays', async () => {
  render(<Parent store={(text) => text.replaceAll('9', '0')} />);
  await userEvent.type(textbox(), '415{Home}9');
  expect(shown()).toBe('(0|41) 5');
});

test('free typing is left alone by a parent that stores it', async () => {
  render(<Parent formatOn="blur" />);
  await userEvent.type(textbox(), '415.5');
  expect(shown()).toBe('415.5|');
  await userEvent.tab();
  expect(textbox()).toMatchObject({ value: '(415) 5', title: '(415) 5' });
});

test('a late parent loses no key, at any speed', () => {
  vi.useFakeTimers();
  const pauses = fc.array(fc.nat(12), { minLength: 14, maxLength: 14 });
  const digits = fc.constantFrom('4155550132', '1111111111', '(415) 555-0132');
  fc.assert(
    fc.property(
      digits,
      pauses,
      fc.integer({ min: 1, max: 30 }),
      fc.boolean(),
      (keys, gaps, delay, storesRaw) => {
        const { unmount } = render(
          <Parent delay={delay * 10} store={(text, raw) => (storesRaw ? raw : text)} />,
          { wrapper: StrictMode },
        );
        try {
          gaps.slice(0, keys.length).forEach((gap, at) => {
            typeNow(keys.charAt(at));
            pass(gap * 10);
          });
          pass(700);
          const raw = keys.replace(/\D/g, '');
          const text = raw.replace(/(...)(...)/, '($1) $2-');
          expect([shown(), textbox().title]).toEqual([`${text}|`, storesRaw ? raw : text]);
        } finally {
          unmount();
        }
      },
    ),
    { seed: 7, numRuns: 80 },
  );
});

test('a late parent’s silence takes the edit back, and a very late answer restores it', () => {
  vi.useFakeTimers();
  const { rerender } = render(<Parent delay={30} />);
  typeNow('4');
  pass(50);
  rerender(<Parent delay={2000} />);
  typeNow('1');
  expect(shown()).toBe('(41|');
  pass(1500);
  expect(shown()).toBe('(4|');
  pass(600);
  expect(shown()).toBe('(41|');
});

test('refused edits are not replayed when the app later sets such a value', () => {
  vi.useFakeTimers();
  const { rerender } = render(<MaskedInput mask="DDD" value="" />);
  typeNow('12');
  pass(6000);
  rerender(<MaskedInput mask="DDD" value="1" />);
  expect(textbox().value).toBe('1');
});
