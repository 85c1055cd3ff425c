import { MaskProcessor, MaskSyntaxError } from 'maskwright/mask';
import { expect, test } from 'vitest';

// The rows marked * differ from the manual's print, which contradicts its own rules there.
test.each([
  ['nnnn.nnn.nnn.nn', '1', '0001.000.000.00'], // *
  ['nnnn.nnn.nnn.nn', '1.1.12.5', '0001.001.012.05'],
  ['nnnn.nnn.nnn.nn', '.23..6', '0000.023.000.06'],
  ['nnnn.nnn.nnn.nn', '', '0000.000.000.00'],
  ['nnnn.nnn.nnn.nn', '123456', '1234.056.000.00'],
  ['NNnnNNNnnn', '1', '0001000000'],
  ['NNnnNNNnnn', '12345', '1234000005'],
  ['NNnnNNNnnn', '123456', '1234000056'],
  ['NNnnNNNnnn', '12345678', '1234005678'],
  ['Ddd-Bnn', '1a', '1'], // *
  ['Ddd-Bnn', '10k5', '105'], // *
])('BPS row: %s fixes %j up as %s', (mask, input, result) => {
  expect(new MaskProcessor(mask).fixup(input)).toBe(result);
});

test('starts with the empty mask and follows a new one', () => {
  const processor = new MaskProcessor();
  expect([processor.mask, processor.maxLength, processor.fixup('a1')]).toEqual([
    '',
    Infinity,
    'a1',
  ]);
  processor.mask = 'Dd';
  expect([processor.minLength, processor.maxLength, processor.isValid('a')]).toEqual([1, 2, false]);
  processor.setMask('A');
  expect([processor.mask, processor.isValid('a')]).toEqual(['A', true]);
});

test('keeps its mask when a bad one is set', () => {
  const processor = new MaskProcessor('DD');
  expect(() => (processor.mask = 'D{')).not.toThrow();
  expect(() => (processor.mask = 'D{0}')).toThrow(MaskSyntaxError);
  expect([processor.mask, processor.maxLength]).toEqual(['D{', 2]);
});

test.each([
  ['DD-DD', '123', 3, '12-3', 4, false],
  ['DD-DD', '123', 2, '12-3', 2, false],
  ['DD-DD', '1x234', 2, '12-34', 1, true],
  ['DD-DD', '12-34', 99, '12-34', 5, true],
  ['(DD)', '12', 0, '(12)', 0, true],
  ['Ddd%', '5', 1, '5%', 1, true],
  ['', 'abc', 2, 'abc', 2, true],
])('%s validates %j at %i', (mask, input, at, text, pos, acceptable) => {
  expect(new MaskProcessor(mask).validate(input, at)).toEqual({ text, pos, acceptable });
});
