/* eslint-disable @typescript-eslint/no-non-null-assertion -- every index here is in range */
import { asPart, countUp, inChunks, type Task } from './task.js';

const BITS = 11;
const DIGIT = (1 << BITS) - 1;
const SIGN = 1 << 31;
/** Which half of a float holds its sign and exponent on this machine. */
const HIGH = new Uint32Array(Float64Array.of(1).buffer)[0] ? 0 : 1;

/** Items, each with the 32 bits to sort it by. */
interface Run {
  readonly items: Uint32Array;
  readonly words: Uint32Array;
}

/**
 * Sorts `items` in place by `keys[item]`, ascending and stable. The keys hold no NaN and no -0.
 * Scaled to 32 bits, nearly all keys stay apart, so only the rest need a sort on all 64.
 */
export function* radixSort(items: Uint32Array, keys: Float64Array): Task {
  const { length } = items;
  const range = Float64Array.of(Infinity, -Infinity);
  const measure = (from: number, to: number): void => {
    let [min, max] = [range[0]!, range[1]!];
    for (let at = from; at < to; at++) {
      const key = keys[items[at]!]!;
      if (key < min) min = key;
      if (key > max) max = key;
    }
    range.set([min, max]);
  };
  yield* asPart(0, 0.1, inChunks(length, measure));

  const words = new Uint32Array(length);
  const scale = (from: number, to: number): void => {
    const min = range[0]!;
    const factor = 2 ** 31 / (range[1]! - min);
    // A range too wide or too narrow to scale makes every word 0, and leaves all to the exact sort.
    for (let at = from; at < to; at++) words[at] = (keys[items[at]!]! - min) * factor;
  };
  yield* asPart(0.1, 0.2, inChunks(length, scale));
  yield* asPart(0.2, 0.8, sortByWords({ items, words }));

  const places = yield* asPart(0.8, 0.9, findDisorder({ items, words }, keys));
  if (!places.length) return;
  const rest = yield* asPart(
    0.9,
    0.9,
    countUp(places.length, (at) => items[places[at]!]!),
  );
  yield* asPart(0.9, 1, sortByBits(rest, keys));
  const putBack = (from: number, to: number): void => {
    for (let at = from; at < to; at++) items[places[at]!] = rest[at]!;
  };
  yield* asPart(1, 1, inChunks(places.length, putBack));
}

/** The places of the stretches that share a word while their keys are out of order. */
function* findDisorder({ items, words }: Run, keys: Float64Array): Task<Uint32Array> {
  const places = new Uint32Array(items.length);
  let [count, next, isDisordered] = [0, 0, false];
  yield* inChunks(items.length, (from, to) => {
    for (let at = from || 1; at < to; at++) {
      if (words[at] !== words[at - 1]) {
        next = at;
        isDisordered = false;
      } else if ((isDisordered ||= keys[items[at]!]! < keys[items[at - 1]!]!)) {
        while (next <= at) places[count++] = next++;
      }
    }
  });
  return places.subarray(0, count);
}

function* sortByBits(items: Uint32Array, keys: Float64Array): Task {
  const bits = new Int32Array(keys.buffer);
  for (const [round, half] of [1 - HIGH, HIGH].entries()) {
    const signFlip = half === HIGH ? SIGN : 0;
    // Floats order as unsigned integers once a negative one is inverted and a positive one signed.
    const wordAt = (at: number): number =>
      bits[2 * items[at]! + half]! ^ ((bits[2 * items[at]! + HIGH]! >> 31) | signFlip);
    const words = yield* asPart(round / 2, round / 2, countUp(items.length, wordAt));
    yield* asPart(round / 2, (round + 1) / 2, sortByWords({ items, words }));
  }
}

/** Sorts both lists in place, in three passes of eleven bits. */
function* sortByWords(given: Run): Task {
  const { length } = given.items;
  const part = (step: number, work: (from: number, to: number) => void): Task =>
    asPart(step / 4, (step + 1) / 4, inChunks(length, work));
  const counts = new Uint32Array(3 << BITS);
  yield* part(0, (from, to) => {
    countDigits(given.words, counts, from, to);
  });

  let run = given;
  let spare: Run = { items: new Uint32Array(length), words: new Uint32Array(length) };
  for (let digit = 0; digit < 3; digit++) {
    const starts = counts.subarray(digit << BITS, (digit + 1) << BITS);
    if (starts.includes(length)) continue;
    let start = 0;
    starts.set(starts.map((count) => (start += count) - count));
    yield* part(digit + 1, (from, to) => {
      scatter(run, spare, starts, digit * BITS, from, to);
    });
    [run, spare] = [spare, run];
  }
  if (run === given) return;
  given.items.set(run.items);
  given.words.set(run.words);
}

function countDigits(words: Uint32Array, counts: Uint32Array, from: number, to: number): void {
  for (let at = from; at < to; at++) {
    const word = words[at]!;
    counts[word & DIGIT]!++;
    counts[(1 << BITS) + ((word >>> BITS) & DIGIT)]!++;
    counts[(2 << BITS) + (word >>> (2 * BITS))]!++;
  }
}

function scatter(
  { items, words }: Run,
  { items: nextItems, words: nextWords }: Run,
  starts: Uint32Array,
  shift: number,
  from: number,
  to: number,
): void {
  for (let at = from; at < to; at++) {
    const word = words[at]!;
    const place = starts[(word >>> shift) & DIGIT]!++;
    nextItems[place] = items[at]!;
    nextWords[place] = word;
  }
}
