import userEvent from '@testing-library/user-event';
import { MaskedField } from 'maskwright';
import { render, useState } from 'preact/compat';
import { act } from 'preact/test-utils';
import { expect, test, vi } from 'vitest';

vi.mock('react', () => import('preact/compat'));
vi.mock('react/jsx-dev-runtime', () => import('preact/compat/jsx-dev-runtime'));

test('under Preact’s compat layer, the app hears of each key at once', async () => {
  const heard = [];
  function Phone() {
    const [value, setValue] = useState('');
    const store = (text, { raw }) => {
      heard.push(text);
      setValue(raw);
    };
    return <MaskedField label="Phone" mask="(DDD) DDD" value={value} onValueChange={store} />;
  }
  const container = document.body.appendChild(document.createElement('div'));
  await act(() => render(<Phone />, container));
  const input = container.querySelector('input');
  await userEvent.type(input, '41x55');
  expect([heard, input.value]).toEqual([['(4', '(41', '(415', '(415) 5'], '(415) 5']);
  container.remove();
});
