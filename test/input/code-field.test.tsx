import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { CodeField } from 'maskwright';
import { createRef, StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { textbox } from './textbox.js';

const boxes = () => Array.from(document.querySelectorAll('.mw-code-box'), (box) => box.textContent);

function mount(element) {
  render(element, { wrapper: StrictMode });
  return userEvent.setup();
}

test('it is one labelled input, with a box for each digit', () => {
  const ref = createRef();
  mount(<CodeField ref={ref} label="Code" length={4} defaultValue="07" />);
  expect(screen.getAllByRole('textbox')).toEqual([ref.current]);
  expect([textbox('Code').autocomplete, textbox().inputMode, boxes()]).toEqual([
    'one-time-code',
    'numeric',
    ['0', '7', '', ''],
  ]);
});

test('onComplete comes once for each code that the person completes', async () => {
  const onComplete = vi.fn();
  const user = mount(
    <CodeField label="Code" length={4} defaultValue="1111" onComplete={onComplete} />,
  );
  await user.tab();
  await user.keyboard('0815{Enter}{Backspace}5{Backspace}6');
  await user.tab();
  expect(onComplete.mock.calls.flat()).toEqual(['0815', '0815', '0816']);
});

test('one digit typed over waits for Enter', async () => {
  const onComplete = vi.fn();
  const user = mount(
    <CodeField label="Code" length={4} defaultValue="0915" onComplete={onComplete} />,
  );
  await user.type(textbox(), '8', { initialSelectionStart: 1, initialSelectionEnd: 1 });
  expect(onComplete).not.toHaveBeenCalled();
  await user.keyboard('{Enter}');
  expect(onComplete.mock.calls).toEqual([['0815']]);
});

test('but not for one in doubt, or one that the parent refuses', async () => {
  const onComplete = vi.fn();
  const user = mount(
    <>
      <CodeField label="a" length={2} onComplete={onComplete} />
      <CodeField label="b" length={2} value="1" onComplete={onComplete} />
    </>,
  );
  await user.type(textbox('a'), '-12');
  await user.type(textbox('b'), '2');
  expect([textbox('a').value, onComplete.mock.calls]).toEqual(['12', []]);
});

test.each([
  ['0815 is your code. It is valid for 10 minutes.', '0815'],
  ['Code: 08-15', '0815'],
  ['Your code is 0815, as of 21.12.2026', '0815'],
  ['Use 0815 or 4711', undefined],
  ['Call 555 0815', undefined],
  ['08155', undefined],
])('the paste %j', async (text, code) => {
  const user = mount(<CodeField label="Code" length={4} />);
  await user.tab();
  await user.paste(text);
  expect([textbox().value, textbox().validity.valid]).toEqual([code ?? text, !!code]);
});

test('a late parent gets it once it has answered', async () => {
  const onComplete = vi.fn();
  function Late() {
    const [code, setCode] = useState('');
    return (
      <CodeField
        label="Code"
        value={code}
        onValueChange={(text) => setTimeout(setCode, 20, text)}
        onComplete={onComplete}
      />
    );
  }
  const user = mount(<Late />);
  await user.tab();
  await user.paste('481516');
  await waitFor(() => expect(onComplete.mock.calls).toEqual([['481516']]));
});
