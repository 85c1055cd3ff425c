import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FastPath } from '../../src/mask/fast-path.js';
import { createMask } from '../../src/mask/pattern-mask.js';
import { createProgram } from '../../src/mask/compile/program.js';
import { tokenize } from '../../src/mask/compile/tokenize.js';
import { anyAction, anyMask, anySelection, anyText, select, textOf } from './arbitraries.js';

function compileBothWays(source: string) {
  const program = createProgram(tokenize(source, {}), false);
  return { fast: FastPath.for(program), general: createMask([program], undefined) };
}

const sources = fc.oneof(
  textOf('DDDDDDDD--. ()'),
  textOf('DDACHB><-. (+%', 8),
  fc.constantFrom('(DDD) DDD-DDDD', 'DDD DDDD'),
  anyMask.map(({ source }) => source),
);

const texts = fc.oneof(
  anyText,
  textOf('0123456789 -.()+x', 24),
  textOf('0123456789 -', 16).map((text) => `+${text}`),
);

/** Counts the answers, so that a fast path that never answers cannot pass. */
function createComparison() {
  const answers: Record<string, number> = {};
  const compare = (method: string, fast: unknown, general: () => unknown) => {
    if (fast === undefined) return;
    answers[method] = (answers[method] ?? 0) + 1;
    expect(fast, method).toEqual(general());
  };
  return { compare, fewest: () => Math.min(...Object.values(answers)), answers };
}

test('the fast path reads as the general algorithm does, wherever it answers', () => {
  const { compare, fewest, answers } = createComparison();
  fc.assert(
    fc.property(sources, texts, texts, (source, first, second) => {
      const { fast, general } = compileBothWays(source);
      for (const text of [first, second, general.format(first), general.format(second)]) {
        compare('format', fast?.format(text), () => general.format(text));
        compare('fixup', fast?.format(text), () => general.fixup(text));
        compare('unmask', fast?.unmask(text), () => general.unmask(text));
        compare('parse', fast?.parse(text), () => general.parse(text));
      }
    }),
  );
  expect(Object.keys(answers)).toHaveLength(4);
  expect(fewest()).toBeGreaterThan(500);
});

test('and edits as it does', () => {
  const { compare, answers } = createComparison();
  const edits = fc.array(fc.tuple(anySelection, anyAction), { minLength: 6 });
  fc.assert(
    fc.property(sources, textOf('0179a'), edits, (source, initial, steps) => {
      const { fast, general } = compileBothWays(source);
      for (const [selection, action] of steps) {
        const state = select(general.format(initial), selection);
        compare(action.type, fast?.edit(state, action), () => general.edit(state, action));
      }
    }),
  );
  expect(Math.min(answers.insert ?? 0, answers.delete ?? 0)).toBeGreaterThan(40);
});

test.each(['4155550132', '415', ' 415.555.0132\n', '+1 (415) 555-0132', 'tel: 415-555-0132'])(
  'it formats %j',
  (text) => {
    expect(compileBothWays('(DDD) DDD-DDDD').fast?.format(text)).toMatch(/^\(415(\) 555-0132)?$/);
  },
);
