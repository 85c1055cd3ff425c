import { MAX_POSITIONS } from '../limits.js';
import { defineSlot } from './slots.js';
import { MaskSyntaxError } from './syntax-error.js';
import type { MaskOptions, SlotDefinition, SlotToken, Token } from '../types.js';

/** An optional backslash, one character, and what may be its repeat count. */
const ITEM = /(\\?)(.)(\{\d[^}]*\}?)?/gsu;

export function tokenize(pattern: string, { slots }: MaskOptions): readonly Token[] {
  const source = pattern.normalize();
  const tokens: Token[] = [];
  let sign: SlotDefinition['case'];
  let positions = 0;
  // Slots of one class share their RegExp, by which the program knows the class.
  const defined: Record<string, SlotDefinition | undefined> = {};

  const fail = (problem: string, index: number): never => {
    throw new MaskSyntaxError(problem, source, index);
  };

  for (const { 1: escape = '', 2: char = '', 3: repeat, index } of source.matchAll(ITEM)) {
    const repeatIndex = index + escape.length + char.length;
    if (!escape) {
      const isSign = '><!'.includes(char);
      if (char === '\\') fail('a final \\ escapes nothing. Write \\\\ for a backslash.', index);
      if (isSign ? repeat : /^\{\d/.test(source.slice(index, index + 2))) {
        fail(
          'a count needs a slot or filler before it, as in D{3}. Write \\{ for a brace.',
          isSign ? repeatIndex : index,
        );
      }
      if (isSign) {
        sign = char === '>' ? 'upper' : char === '<' ? 'lower' : undefined;
        continue;
      }
    }

    if (repeat && !/^\{0*[1-9]\d*\}$/.test(repeat)) {
      fail(
        'a count is one number from 1 up, closed by }, as in D{3}. For a range, write D{2}d{2}.',
        repeatIndex,
      );
    }
    const count = repeat ? Number(repeat.slice(1, -1)) : 1;
    positions += count;
    if (positions > MAX_POSITIONS) {
      fail(`it has over ${MAX_POSITIONS} positions. Shorten it.`, repeat ? repeatIndex : index);
    }

    const upper = char.toUpperCase();
    // The round trip keeps `ſ` and `ı` from passing as the twins of S and I.
    const letter = upper.toLowerCase() === char ? upper : char;
    const slot = escape
      ? undefined
      : (defined[letter + (sign ?? '')] ??= defineSlot(letter, sign, slots));
    if (slot) {
      const kind = letter === 'N' && !slots?.N ? 'number' : 'slot';
      const min = letter === char ? count : 0;
      appendSlots(tokens, { kind, char: letter, min, max: count, ...slot });
    } else {
      for (let i = 0; i < count; i++) tokens.push({ kind: 'filler', char, min: 0, max: 1 });
    }
  }
  return Object.freeze(tokens.map((token) => Object.freeze(token)));
}

function appendSlots(tokens: Token[], next: SlotToken): void {
  const last = tokens.at(-1);
  const continues =
    last?.kind === next.kind &&
    last.char === next.char &&
    (next.kind === 'number' ? !next.min || last.min === last.max : last.case === next.case);
  if (continues) tokens.pop();
  tokens.push(continues ? { ...next, min: last.min + next.min, max: last.max + next.max } : next);
}
