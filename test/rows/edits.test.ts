import { applyEdits } from 'maskwright/rows';
import { expect, it } from 'vitest';

const edit = (raw, value = raw, row = 1, key = 'a') => ({ row, key, value, raw });

it('makes a new hash, and shares the lists without an edit', () => {
  const data = Object.freeze({ a: Object.freeze(['x', 'y']), b: [1, 2] });
  const result = applyEdits(data, [edit('first'), edit('z')]);
  expect(result).toEqual({ a: ['x', 'z'], b: [1, 2] });
  expect(result.b).toBe(data.b);
});

it.each([
  [1, '12.50', 12.5],
  [1, '1e-7', 1e-7],
  [1, '', null],
  [1, 'ten', 'ten'],
  [1, '007', '007'],
  [1, '9007199254740993', '9007199254740993'],
  [1, `1${'0'.repeat(400)}`, `1${'0'.repeat(400)}`],
  [1n, '9007199254740993', 9007199254740993n],
  [1n, '1.5', '1.5'],
  [true, 'FALSE', false],
  [new Date(0), '2000-01-31T00:00:00.000Z', new Date('2000-01-31')],
  [new Date(0), '2000-02-31T00:00:00.000Z', '2000-02-31T00:00:00.000Z'],
  ['1.50', '2.50', '2.50'],
  ['1.50', '', null],
  ['2000-01-31', '', null],
  ['text', '', ''],
  ['text', null, null],
])('beside %s, %j is stored without loss', (sample, raw, stored) => {
  expect(applyEdits({ a: [null, null, sample] }, [edit(raw)]).a[1]).toEqual(stored);
});

it('stores masked text on request, but never for a number', () => {
  const edits = [edit('1234', '1.234'), edit('4155', '41-55', 1, 'b')];
  expect(applyEdits({ a: [1, 2], b: ['11-11', ''] }, edits, 'value')).toEqual({
    a: [1, 1234],
    b: ['11-11', '41-55'],
  });
});

it('keeps a typed array only while it can hold every value', () => {
  const data = { a: Uint8Array.of(1, 2) };
  expect(applyEdits(data, [edit('255')]).a).toEqual(Uint8Array.of(1, 255));
  expect(applyEdits(data, [edit('256')]).a).toEqual([1, 256]);
  expect(applyEdits(data, [edit('')]).a).toEqual([1, null]);
  expect(data.a[1]).toBe(2);
});

it('turns a constant into a list, and adds a new column', () => {
  const result = applyEdits({ id: [1, 2], a: 'same' }, [edit('z'), edit('p', 'p', 0, '__proto__')]);
  expect(Object.values(result)).toEqual([
    [1, 2],
    ['same', 'z'],
    ['p', null],
  ]);
});

it('refuses a row that the data lacks', () => {
  expect(() => applyEdits({ a: [1] }, [edit('2')])).toThrow('row 1, but the data has 1 rows');
});
