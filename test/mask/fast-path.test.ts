import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createFastPath } from '../../src/mask/fast-path.js';
import { createProgram } from '../../src/mask/program.js';
import { read } from '../../src/mask/read.js';
import { fixup, settle } from '../../src/mask/render.js';
import { tokenize } from '../../src/mask/tokenize.js';
import { anyMask, anyText, textOf } from './arbitraries.js';

const compile = (source: string) => createProgram(tokenize(source, {}), false);

test('the fast path gives what the general reading gives, wherever it answers', () => {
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
  let answered = 0;
  fc.assert(
    fc.property(sources, fc.array(texts, { minLength: 4, maxLength: 4 }), (source, inputs) => {
      const program = compile(source);
      const fastPath = createFastPath(program);
      for (const text of inputs) {
        const fast = fastPath(text);
        if (fast === undefined) continue;
        answered++;
        expect(fast).toBe(settle([program], text)[0]);
        expect(fast).toBe(fixup([program], read(program, text)));
      }
    }),
  );
  expect(answered).toBeGreaterThan(500);
});

test.each(['4155550132', '415', ' 415.555.0132\n', '+1 (415) 555-0132', 'tel: 415-555-0132'])(
  'it answers for %j',
  (text) => {
    expect(createFastPath(compile('(DDD) DDD-DDDD'))(text)).toMatch(/^\(415(\) 555-0132)?$/);
  },
);
