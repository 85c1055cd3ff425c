import type { EditAction } from 'maskwright/mask';
import fc from '../seeded.js';

/** Characters that each slot class takes, written out apart from the engine's own table. */
const SAMPLES: Record<string, string> = {
  A: 'abZ',
  B: '01',
  C: 'aZ07',
  D: '0179',
  F: 'a1.-',
  G: 'a1. ',
  H: 'aF09',
  I: '1-,',
  J: '1-.,',
  N: '0179',
  P: 'a1/.',
  Q: 'a1/ ',
  S: '+-',
  W: 'a1_$-',
  X: 'a1-%é😀ß',
  Y: 'a1- é',
};

const oneOf = (chars: string) => fc.constantFrom(...Array.from(chars));

export const textOf = (chars: string, maxLength = 14) =>
  fc.string({ unit: oneOf(chars), maxLength });

/** A piece of mask with a text that satisfies it. */
function slotRun(letters: string) {
  return fc
    .tuple(oneOf(letters), fc.nat(3), fc.nat(2), oneOf('   ><!'), fc.boolean())
    .filter(([, mandatory, optional]) => mandatory + optional > 0)
    .chain(([letter, mandatory, optional, sign, counted]) => {
      const repeat = (char: string, count: number) =>
        counted && count ? `${char}{${count}}` : char.repeat(count);
      const maxLength = mandatory + optional;
      return fc
        .string({
          unit: oneOf(SAMPLES[letter] ?? ''),
          // Next to other digits, a short number group would take them.
          minLength: letter === 'N' ? maxLength : mandatory,
          maxLength,
        })
        .map((sample) => ({
          source: sign.trim() + repeat(letter, mandatory) + repeat(letter.toLowerCase(), optional),
          sample,
        }));
    });
}

function maskOf(letters: string, fillers: string) {
  const filler = oneOf(fillers).map((char) => ({
    source: /[a-z]/i.test(char) ? `\\${char}` : char,
    sample: char,
  }));
  return fc
    .array(fc.oneof(slotRun(letters), filler), { minLength: 1, maxLength: 8 })
    .map((pieces) => ({
      source: pieces.map(({ source }) => source).join(''),
      sample: pieces.map(({ sample }) => sample).join(''),
    }));
}

/** Any mask, with slots and fillers that compete for the same characters. */
export const anyMask = maskOf(`${Object.keys(SAMPLES).join('')}DDNN`, '--..  /:()%+70A');

/** A mask in which letters and digits are always data, and nothing else is. */
export const clearMask = maskOf('ABCDDDHNN', '--..  /:()%');

export const anySource = fc.oneof(
  { weight: 3, arbitrary: anyMask.map(({ source }) => source) },
  fc.array(
    anyMask.map(({ source }) => source),
    { minLength: 2, maxLength: 3 },
  ),
);

export const anyText = fc.oneof(
  textOf('0179'),
  textOf('001179abAZ--..  ,/:()+%'),
  textOf('01aZ- .é😀ß\u0301\u200b\u200d\u00a0\n７٣–'),
);

export const anyAction: fc.Arbitrary<EditAction> = fc
  .tuple(
    fc.oneof(
      fc.record({ type: fc.constant('insert' as const), text: oneOf('001179abZ-. ,/(+%😀') }),
      fc.record({ type: fc.constant('insert' as const), text: anyText }),
      fc.record({
        type: fc.constant('delete' as const),
        direction: fc.constantFrom('backward' as const, 'forward' as const),
      }),
    ),
    fc.constantFrom('shift' as const, 'keep' as const, 'overwrite' as const),
  )
  .map(([action, mode]) => ({ ...action, mode }));

/** A place in a text of any length, with or without a selection. */
export const anySelection = fc.tuple(fc.nat(30), fc.constantFrom(0, 0, 0, 1, 2, 5));

export function select(text: string, [place, size]: [number, number]) {
  const chars = Array.from(text);
  const from = place % (chars.length + 1);
  const offset = (count: number) => chars.slice(0, count).join('').length;
  return { text, start: offset(from), end: offset(from + size) };
}
