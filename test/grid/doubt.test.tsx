import { fireEvent, screen } from '@testing-library/react';
import { RecordForm } from 'maskwright/grid';
import { numberMask } from 'maskwright/presets';
import { expect, test, vi } from 'vitest';
import { alerts, button, cell, editor, mount, mountGrid, paste } from './screen.js';

const data = { count: ['7', '8'] };
const columns = [{ key: 'count', header: 'Count', mask: 'Dddd', editable: true }];
const stored = (onEdit) => onEdit.mock.calls.flat(2).map(({ raw }) => raw);
const DOUBT = '“5” was left out. Check the value.';

test.each(['{Enter}', '{Tab}'])('the grid holds the first %s of a value in doubt', async (key) => {
  const { user, onEdit } = mountGrid({ data, columns });
  await user.click(cell(0, 0));
  await user.keyboard(`12345${key}`);
  expect([alerts(), stored(onEdit)]).toEqual([expect.stringContaining(DOUBT), []]);
  await user.keyboard(key);
  expect([editor(), stored(onEdit)]).toEqual([null, ['1234']]);
});

test('a held Enter is one attempt', async () => {
  const { user, onEdit } = mountGrid({ data, columns });
  await user.click(cell(0, 0));
  await user.keyboard('12345{Enter}');
  fireEvent.keyDown(editor(), { key: 'Enter', repeat: true });
  expect([editor().value, stored(onEdit)]).toEqual(['1234', []]);
});

test('an arrow key in an editor goes to the next row, and takes no step', async () => {
  const columns = [{ key: 'a', mask: numberMask({ step: 1 }), editable: true }];
  const { user, onEdit } = mountGrid({ data: { a: [null, null] }, columns });
  await user.click(cell(0, 0));
  await user.keyboard('12{ArrowDown}');
  expect(onEdit.mock.calls).toMatchObject([[[{ raw: '12' }]]]);
});

test('a corrected value is not held', async () => {
  const { user, onEdit } = mountGrid({ data, columns });
  await user.click(cell(0, 0));
  await user.keyboard('12345{Backspace}{Enter}');
  expect(stored(onEdit)).toEqual(['1234']);
});

test.each([
  ['(DDD) DDD-DDDD', '+1 415 555 0132', ['(415) 555-0132']],
  ['DDDDD', '94107-1234', []],
  [['4DDD DDDD DDDD DDDD', '3DDD DDDDDD DDDDD'], '378282246310005', ['3782 822463 10005']],
])('pasted on a cell of %j, %s gives %j', async (mask, text, values) => {
  const { user, onEdit } = mountGrid({ data, columns: [{ ...columns[0], mask }] });
  await user.click(cell(0, 0));
  paste(text);
  expect(onEdit.mock.calls.flat(2).map(({ value }) => value)).toEqual(values);
});

async function typeInForm(keys: string) {
  const onEdit = vi.fn();
  const { user } = mount(<RecordForm data={data} columns={columns} onEdit={onEdit} />);
  const input = screen.getByLabelText('Count');
  await user.tripleClick(input);
  await user.keyboard(keys);
  return { user, onEdit, input };
}

test('the form holds the first Enter', async () => {
  const { user, onEdit, input } = await typeInForm('12345{Enter}');
  expect([alerts().trim(), stored(onEdit)]).toEqual([DOUBT, []]);
  await user.keyboard('{Enter}');
  expect([alerts().trim(), stored(onEdit), 'doubt' in input.dataset]).toEqual([
    '',
    ['1234'],
    false,
  ]);
});

test('and the first move to another row', async () => {
  const { user, onEdit, input } = await typeInForm('12345');
  await user.click(button('Next'));
  expect([alerts().trim(), input.value, stored(onEdit)]).toEqual([DOUBT, '1234', []]);
  await user.click(button('Next'));
  expect([input.value, stored(onEdit)]).toEqual(['8', ['1234']]);
});
