import { compileMask, MaskSyntaxError, type MaskOptions } from 'maskwright/mask';
import { describe, expect, test } from 'vitest';
import examples from './examples.json';

describe('readings', () => {
  test.each(examples.readings)('$mask reads $input', ({ mask, input, options, ...expected }) => {
    const compiled = compileMask(mask, options as MaskOptions);
    const parsed = compiled.parse(input);
    expect({
      format: compiled.format(input),
      fixup: compiled.fixup(input),
      unmask: compiled.unmask(input),
      isValid: compiled.isValid(input),
      ...(parsed.ok ? { parse: parsed.value } : { issue: parsed.issue.code }),
    }).toMatchObject(expected);
  });
});

test.each(examples.lengths)('lengths of $mask', ({ mask, ...lengths }) => {
  expect(compileMask(mask)).toMatchObject(lengths);
});

test.each(examples.syntaxErrors)('%s is a syntax error', (mask) => {
  expect(() => compileMask(mask)).toThrow(MaskSyntaxError);
});
