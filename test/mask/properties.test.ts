import fc from 'fast-check';
import { compileMask, type EditState } from 'maskwright/mask';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import {
  anyAction,
  anyMask,
  anySelection,
  anySource,
  anyText,
  clearMask,
  select,
} from './arbitraries.js';

const dataIn = (text: string) => text.replace(/[^a-z\d]/gi, '').toLowerCase();

const edits = fc.array(fc.tuple(anySelection, anyAction), { minLength: 1, maxLength: 5 });

// Random patterns without a slot would fill the log with warnings.
beforeAll(() => void vi.stubEnv('NODE_ENV', 'production'));
afterAll(() => void vi.unstubAllEnvs());

test('format and fixup are idempotent, and format leaves a fixup alone', () => {
  fc.assert(
    fc.property(anySource, anyText, fc.boolean(), (source, text, padsEnd) => {
      const { format, fixup } = compileMask(source, { pad: padsEnd ? 'end' : 'start' });
      expect(format(format(text))).toBe(format(text));
      expect(fixup(fixup(text))).toBe(fixup(text));
      expect(format(fixup(text))).toBe(fixup(text));
    }),
  );
});

test('text generated from a mask is valid, and so is its fixup, within the lengths', () => {
  fc.assert(
    fc.property(anyMask, ({ source, sample }) => {
      const { isValid, fixup, minLength, maxLength } = compileMask(source);
      const finished = fixup(sample);
      expect([isValid(sample), isValid(finished)]).toEqual([true, true]);
      expect(Array.from(finished).length).toBeGreaterThanOrEqual(minLength);
      expect(Array.from(finished).length).toBeLessThanOrEqual(maxLength);
    }),
  );
});

test('what parse accepts is a valid, finished value within the lengths', () => {
  fc.assert(
    fc.property(anySource, anyText, (source, text) => {
      const mask = compileMask(source);
      const result = mask.parse(text);
      if (!result.ok) {
        expect(mask.isValid(text) && mask.isValid(mask.fixup(text))).toBe(false);
        return;
      }
      expect(result).toEqual({ ok: true, value: mask.fixup(text), raw: mask.unmask(result.value) });
      expect(mask.parse(result.value)).toEqual(result);
      expect(Array.from(result.value).length).toBeGreaterThanOrEqual(mask.minLength);
      expect(Array.from(result.value).length).toBeLessThanOrEqual(mask.maxLength);
    }),
  );
});

test('parse loses no letter or digit, and fixup none that format keeps', () => {
  fc.assert(
    fc.property(clearMask, anyText, ({ source }, text) => {
      const { parse, format, fixup } = compileMask(source);
      const significant = (value: string) => dataIn(value).replaceAll('0', '');
      expect(significant(fixup(text))).toBe(significant(format(text)));
      if (parse(text).ok && /^[ -~]*$/.test(text)) {
        expect(significant(fixup(text))).toBe(significant(text));
      }
    }),
  );
});

test('typing a valid text key by key gives that text', () => {
  fc.assert(
    fc.property(clearMask, ({ source, sample }) => {
      const mask = compileMask(source);
      let state: EditState = { text: '', start: 0, end: 0 };
      for (const text of sample) state = mask.edit(state, { type: 'insert', text });
      expect(mask.fixup(state.text).toLowerCase()).toBe(mask.fixup(sample).toLowerCase());
    }),
  );
});

test('an edit gives formatted text and a caret in range, or changes nothing', () => {
  fc.assert(
    fc.property(anySource, anyText, edits, (source, initial, steps) => {
      const mask = compileMask(source);
      let text = mask.format(initial);
      for (const [selection, action] of steps) {
        const state = select(text, selection);
        const result = mask.edit(state, action);
        text = result.text;
        expect(mask.format(text)).toBe(text);
        expect(0 <= result.start && result.start <= result.end && result.end <= text.length).toBe(
          true,
        );
        expect(text.slice(0, result.start).isWellFormed()).toBe(true);
        if (result.refused && action.type === 'insert' && action.text.length === 1) {
          expect(result).toMatchObject(state);
        }
      }
    }),
  );
});

test('no edit destroys data outside its selection', () => {
  const masks = fc.array(clearMask, { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(masks, edits, (patterns, steps) => {
      const mask = compileMask(patterns.map(({ source }) => source));
      let text = mask.format(patterns[0]?.sample ?? '');
      for (const [selection, action] of steps) {
        if (action.mode === 'overwrite' && action.type === 'insert') continue;
        const state = select(text, selection);
        let head = dataIn(text.slice(0, state.start));
        let tail = dataIn(text.slice(state.end));
        if (action.type === 'delete' && state.start === state.end) {
          if (action.direction === 'backward') head = head.slice(0, -1);
          else tail = tail.slice(1);
        }
        text = mask.edit(state, action).text;
        // A separator that ends a number group may pad it with zeros.
        const kept = (data: string) => Array.from(data).join('0*');
        expect(dataIn(text)).toMatch(
          action.type === 'delete'
            ? new RegExp(`^${head}${tail}$`)
            : new RegExp(`^0*${kept(head)}.*${tail}$`),
        );
      }
    }),
  );
});
