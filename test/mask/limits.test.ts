import { compileMask } from 'maskwright/mask';
import { expect, test } from 'vitest';

const LIMIT = 65_536;

test('text over the limit fails visibly in every method', () => {
  const mask = compileMask('DD');
  const text = '1'.repeat(LIMIT + 1);
  const state = { text: '1', start: 1, end: 1 };
  expect(mask.parse(text)).toMatchObject({ ok: false, issue: { code: 'too-long' } });
  expect(mask.isValid(text)).toBe(false);
  expect(mask.edit(state, { type: 'insert', text })).toMatchObject({
    ...state,
    refused: { code: 'too-long' },
  });
  for (const method of [mask.format, mask.fixup, mask.unmask]) {
    expect(() => method(text)).toThrow(RangeError);
  }
  expect(mask.fixup(text.slice(1))).toBe('11');
});

test('a value that is no string is named', () => {
  expect(() => compileMask('DD').format(12 as never)).toThrow(/not number/);
});

// Plain backtracking would not finish any of these.
test.each([
  ['xy'.repeat(500) + 'D', 'a'.repeat(500), 'a'.repeat(500)],
  ['x.'.repeat(500) + 'D', '.'.repeat(700) + '\n', '.'.repeat(700)],
  ['x{2000}y{2000}D', 'a'.repeat(3000), 'a'.repeat(3000)],
  ['xy'.repeat(2048), 'a'.repeat(100), 'a'.repeat(100)],
  ['d.'.repeat(2048), '1', `1${'.'.repeat(2048)}`],
  ['ad'.repeat(2048), '#'.repeat(LIMIT), ''],
  ['D-'.repeat(2048), '1'.repeat(LIMIT), '1-'.repeat(2048)],
])('a hostile mask is read in full (%#)', (source, text, formatted) => {
  expect(compileMask(source).format(text)).toBe(formatted);
});

test('the longest paste goes into the longest mask', () => {
  const state = { text: '12', start: 1, end: 1 };
  const result = compileMask('d{4096}').edit(state, { type: 'insert', text: '0'.repeat(LIMIT) });
  expect(result.text).toBe(`1${'0'.repeat(4094)}2`);
  expect(result.refused?.text).toHaveLength(LIMIT - 4094);
});
