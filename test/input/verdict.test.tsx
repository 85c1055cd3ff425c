import { act, fireEvent, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { getCountries, getExampleNumber } from 'libphonenumber-js/min';
import examples from 'libphonenumber-js/mobile/examples';
import { MaskedInput, useMask, type MaskedInputProps } from 'maskwright';
import { compileMask } from 'maskwright/mask';
import { cardMask, dateMask, ipv4Mask, numberMask, timeMask } from 'maskwright/presets';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { fromScreen } from '../screen.js';
import { insertNow, PHONE, textbox, typeNow } from './textbox.js';

/** The text, then `?` and what was left out for a doubt, or `!` if it is invalid. */
function Verdict(props: MaskedInputProps) {
  const { inputProps, details } = useMask(props);
  const mark = details.doubt ? ` ?${details.doubt.text}` : details.valid ? '' : ' !';
  return <input {...inputProps} title={inputProps.value + mark} />;
}

test.each([
  ['Dddd', '12345', '1234 ?5'],
  ['Dddd', '1O0', '10 ?O'],
  ['Dddd', '1,000', '1000'],
  ['Ddd', '-50', '50 ?-'],
  ['Ddd%', '12.5', '125% ?.'],
  ['DD:DD', '09:30p', '09:30 ?p'],
  ['DDD \\k\\g', '500 g', '500 kg ?g'],
  ['DDDD', '1q23q4q', '1234'],
  ['DDDDD', '94107-1234', '94107'],
  [PHONE, '1-415q-555-0132', '(415) 555-0132'],
  [PHONE, 'Tel: 415 555 0132 x12', '(415) 555-0132'],
  [['DDDDD', 'DDDDD-DDDD'], '94q107', '94107'],
  [cardMask(), '4242q424242424242', '4242 4242 4242 4242'],
  [dateMask(), '1O/02/2024', '01/02/2024 ?O'],
  [numberMask(), '1.5k', '1.5 ?k'],
  [numberMask(), '1,234,5', '1,234.5 ?'],
  [numberMask(), '3,1415', '3.1415 !'],
  [numberMask({ suffix: ' kg' }), '500 g', '500 kg ?g'],
  [numberMask({ suffix: ' kg' }), '500 kg', '500 kg'],
  [numberMask({ decimals: 0 }), '12.00', '12'],
  [numberMask({ decimals: 0 }), '12.50', '12 ?.50'],
  [timeMask(), '09:05Z', '09:05 ?Z'],
  [timeMask({ seconds: true }), '1:05 p.m.', '13:05:00'],
])('typed (%#)', (mask, keys, verdict) => {
  render(<Verdict mask={mask} />, { wrapper: StrictMode });
  typeNow(keys);
  expect(textbox().title).toBe(verdict);
});

const usd = numberMask({ currency: 'USD' });

test.each([
  ['Dddd', '|', '12345⌫', '1234'],
  ['Dddd', '|', '12345⌫⌫9', '1239'],
  ['Dddd', '|', '1O0⌫⌫00', '100'],
  ['Dddd', '|', '1O6⌫5', '15 ?O'],
  ['Ddd', '|', '-5⌫⌫6', '6'],
  ['Ddd', '|', '-51⌫', '5 ?-'],
  ['Ddd', '|', '-51⌫0', '50 ?-'],
  ['Ddd%', '|', '12.6⌫', '12%'],
  ['Ddd%', '|', '12.6⌫5', '125% ?.'],
  ['Ddd%', '|', '12.6⌫⌫⌫5', '15%'],
  ['DDDDD', '|', '94107-1235⌫4', '94107'],
  [PHONE, '|', '415-⌫⌫6-555-0132', '(416) 555-0132'],
  [PHONE, '|', '14155550133⌫2', '(415) 555-0132'],
  [PHONE, '|', '+44 20 7946 0959⌫8', '(442) 079-4609 ?+   58'],
  [PHONE, '|', '+44 «20 7946 0958»', '+44 20 7946 0958 !'],
  [PHONE, '|', '+1 «415 555 0132»', '(415) 555-0132'],
  [PHONE, '|', '415-«212 555 0199»', '(212) 555-0199'],
  [ipv4Mask(), '|', '10.0.0.1/25⌫4', '10.0.0.1 ?/24'],
  [dateMask(), '|', '2024-12-26⌫5', '12/25/2024'],
  [dateMask(), '|', '2024-13⌫2-25', '12/25/2024'],
  [timeMask({ hour12: true }), '09:30 AM|', '⌫⌫PM', '09:30 PM'],
  [timeMask({ hour12: true }), '09:30 AM|', '⌫⌫5p', '09:35 PM'],
  [timeMask({ hour12: true }), '|', '10:45 pm⌫⌫am', '10:45 AM'],
  [timeMask(), '|', '9:30 am⌫⌫pm', '21:30'],
  [timeMask(), '13|', '305', '13:30 ?5'],
  [PHONE, '(415|', '2125550199', '(212) 555-0199'],
  [timeMask(), '1|', '2:30', '12:30'],
  [usd, '$0.00|', '1,500', '$0.00 ?1,500'],
  [usd, '$12.50|', '«1,25»', '$12.50 1,25 !'],
  [usd, '$1,2‹34›', '«-5»', '$1,2-5 !'],
  [usd, '$|500', '2,', '$2,500'],
  [usd, '|', '1,500.⌫0', '$15,000 ?'],
  [usd, '|', '1,«500»', '$1,500'],
  [numberMask({ min: 0 }), '|', '-«50»', '-50 !'],
  [numberMask({ decimals: 0 }), '|', '«25.000»', '25.000 !'],
  [numberMask({ decimals: 0 }), '|', '25.000', '25 ?.000'],
])('corrected, or typed and pasted (%#)', async (mask, screen, keys, verdict) => {
  const { text, start, end } = fromScreen(screen);
  render(<Verdict mask={mask} defaultValue={text} />);
  act(() => textbox().focus());
  textbox().setSelectionRange(start, end);
  for (const [key, pasted] of keys.matchAll(/«(.*?)»|./g)) {
    if (pasted) insertNow(textbox(), pasted, 'insertFromPaste');
    else await userEvent.keyboard(key === '⌫' ? '{Backspace}' : key);
  }
  expect(textbox().title).toBe(verdict);
});

test('Enter does not take the place of keys that a debouncing parent has yet to answer', () => {
  const heard = [];
  render(<MaskedInput mask={usd} value="100" onValueChange={(_, { raw }) => heard.push(raw)} />);
  typeNow('5');
  fireEvent.keyDown(textbox(), { key: 'Enter' });
  expect(heard).toEqual(['1005']);
});

test('no foreign phone number becomes a North American one, pasted or typed', () => {
  const numbers = getCountries()
    .map((country) => getExampleNumber(country, examples))
    .filter(({ countryCallingCode }) => countryCallingCode !== '1');
  expect(numbers.length).toBeGreaterThan(200);
  render(<MaskedInput mask={PHONE} />);
  const input = textbox();
  const passes = (enter: () => void) => {
    act(() => void (input.value = ''));
    enter();
    return input.validity.valid;
  };
  const passed = numbers.filter(
    (number) =>
      passes(() => insertNow(input, number.formatInternational(), 'insertFromPaste')) ||
      passes(() => insertNow(input, number.number, 'insertFromPaste')) ||
      passes(() => Array.from(number.number).forEach((key) => insertNow(input, key))),
  );
  expect(passed.map(({ number }) => number)).toEqual([]);
});

test.each([
  [PHONE, '+14155550132', '(415) 555-0132'],
  [PHONE, '+442079460958', '+442079460958 !'],
  ['DDDDD', '94107-1234', '94107-1234 !'],
  ['DDDDD', '94107 1', '94107 1 !'],
])('%s shows the value %s with no silent loss', (mask, value, verdict) => {
  render(<Verdict mask={mask} value={value} />);
  expect(textbox().title).toBe(verdict);
});

test('the raw value of kept text never opens as a valid one', () => {
  const mask = numberMask({ locale: 'fr', decimals: 3 });
  const onValueChange = vi.fn();
  render(<MaskedInput mask={mask} onValueChange={onValueChange} />);
  insertNow(textbox(), '1.234', 'insertFromPaste');
  const [text, { raw, valid }] = onValueChange.mock.lastCall;
  expect([text, valid, mask.parse(mask.fromValue(raw)).ok]).toEqual(['1.234', false, false]);
});

test('a mask of the app’s own that cuts in silence gets the same verdict', () => {
  const digits = compileMask('DD');
  const mask = {
    ...digits,
    extract: undefined,
    edit: (...args) => ({ ...digits.edit(...args), refused: undefined }),
  };
  render(<Verdict mask={mask} />);
  insertNow(textbox(), '123', 'insertFromPaste');
  expect(textbox().title).toBe('123 !');
});

test('the app hears of a doubt that no change brings, and of its end', async () => {
  const [onChange, onDoubtChange] = [vi.fn(), vi.fn()];
  render(
    <MaskedInput mask="Dd" defaultValue="12" onChange={onChange} onDoubtChange={onDoubtChange} />,
  );
  await userEvent.type(textbox(), '3{Tab}');
  expect({ ...textbox().dataset }).toEqual({ valid: '', doubt: '' });
  await userEvent.type(textbox(), '{Enter}{Enter}');
  expect(onDoubtChange.mock.calls).toMatchObject([[{ text: '3' }], [undefined]]);
  expect(onChange).not.toHaveBeenCalled();
});

test('one hold serves all the doubts of a form', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const { getByRole } = render(
    <form onSubmit={onSubmit}>
      <MaskedInput mask="Dd" aria-label="a" />
      <MaskedInput mask="Dd" aria-label="b" />
      <button>Save</button>
    </form>,
  );
  for (const name of 'ab') await userEvent.type(textbox(name), '123');
  const counts = [];
  for (let click = 0; click < 2; click++) {
    await userEvent.click(getByRole('button'));
    counts.push(onSubmit.mock.calls.length);
  }
  expect(counts).toEqual([0, 1]);
});

test('a form with noValidate is held too, unless its button skips the checks', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const { getByText } = render(
    <form noValidate onSubmit={onSubmit}>
      <MaskedInput mask="Dd" />
      <button formNoValidate>Draft</button>
      <button>Save</button>
    </form>,
  );
  await userEvent.type(textbox(), '123');
  const counts = [];
  for (const name of ['Draft', 'Save', 'Save']) {
    await userEvent.click(getByText(name));
    counts.push(onSubmit.mock.calls.length);
  }
  expect(counts).toEqual([1, 1, 2]);
});

test('a reset ends a doubt, also where the text stays', async () => {
  render(
    <form>
      <MaskedInput mask="Dd" defaultValue="12" />
    </form>,
  );
  await userEvent.type(textbox(), '3');
  act(() => textbox().form.reset());
  expect(textbox().validity.valid).toBe(true);
});

test('text typed freely gets the verdict when the field is left', async () => {
  render(<Verdict mask={PHONE} formatOn="blur" />);
  await userEvent.type(textbox(), '1 415 555 0132{Tab}');
  expect(textbox().title).toBe('(415) 555-0132');
});
