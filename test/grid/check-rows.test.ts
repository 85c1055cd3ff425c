import { checkRows, type GridColumn } from 'maskwright/grid';
import { numberMask } from 'maskwright/presets';
import { expect, test } from 'vitest';

const COLUMNS: GridColumn[] = [
  { key: 'part', mask: 'Ddd-Ddd', required: true },
  {
    key: 'weight',
    mask: numberMask({ locale: 'de', decimals: 3 }),
    validate: ({ raw }) => (raw === '13' ? 'Unlucky.' : undefined),
  },
  { key: 'note' },
];

test('accepted values are ready to store', () => {
  const data = { part: ['123.456', '1-23', '111222'], weight: ['1.234', 0.5, ' '], other: 'x' };
  expect(checkRows(data, COLUMNS)).toEqual({
    accepted: [
      { row: 0, values: { part: '123456', weight: '1.234', note: null } },
      { row: 1, values: { part: '1-23', weight: '0.5', note: null } },
      { row: 2, values: { part: '111222', weight: null, note: null } },
    ],
    errors: [],
  });
});

test('a row is refused whole, with every reason', () => {
  const data = { part: [null, '1-1', '1-1'], weight: ['1.2.3', '13', '2'], note: '007' };
  expect(checkRows(data, COLUMNS)).toEqual({
    accepted: [{ row: 2, values: { part: '1-1', weight: '2', note: '007' } }],
    errors: [
      { row: 0, key: 'part', message: 'Fill in this field.' },
      { row: 0, key: 'weight', message: expect.stringContaining('more than one way') },
      { row: 1, key: 'weight', message: 'Unlucky.' },
    ],
  });
});

test('a number is raw however it is spelt', () => {
  const { accepted } = checkRows({ part: '1-1', weight: ['1.234,50', '2,0'] }, COLUMNS);
  expect(accepted.map(({ values }) => values.weight)).toEqual(['1234.5', '2']);
});

test('lists of unequal size are an error', () => {
  expect(() => checkRows({ part: ['1-1'], note: [] }, COLUMNS)).toThrow(/note/);
});
