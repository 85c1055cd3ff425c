/* eslint-disable @typescript-eslint/no-non-null-assertion -- every index here is in range */
import { asPart, inChunks, type Task } from './task.js';

const BITS = 11;
const DIGIT = (1 << BITS) - 1;
const SIGN = 1 << 31;
/** Which half of a float holds its sign and exponent on this machine. */
const HIGH = new Uint32Array(Float64Array.of(1).buffer)[0] ? 0 : 1;

interface Run {
  items: Uint32Array;
  words: Uint32Array;
}

/**
 * Sorts `items` in place by `keys[item]`, ascending and stable, by a radix sort on the bits of the
 * keys. They hold no NaN and no -0.
 */
export function* radixSort(items: Uint32Array, keys: Float64Array): Task {
  const { length } = items;
  const bits = new Int32Array(keys.buffer);
  let run: Run = { items, words: new Uint32Array(length) };
  let spare: Run = { items: new Uint32Array(length), words: new Uint32Array(length) };

  for (const [round, half] of [1 - HIGH, HIGH].entries()) {
    const counts = new Uint32Array(3 << BITS);
    const part = (step: number, work: (from: number, to: number) => void): Task =>
      asPart((round * 4 + step) / 8, (round * 4 + step + 1) / 8, inChunks(length, work));

    yield* part(0, (from, to) => {
      loadWords(run, bits, half, counts, from, to);
    });
    for (let digit = 0; digit < 3; digit++) {
      const starts = counts.subarray(digit << BITS, (digit + 1) << BITS);
      // Whole numbers and ranks share most of their bits.
      if (starts.includes(length)) continue;
      let start = 0;
      starts.set(starts.map((count) => (start += count) - count));
      yield* part(digit + 1, (from, to) => {
        scatter(run, spare, starts, digit * BITS, from, to);
      });
      [run, spare] = [spare, run];
    }
  }
  if (run.items !== items) items.set(run.items);
}

function loadWords(
  { items, words }: Run,
  bits: Int32Array,
  half: number,
  counts: Uint32Array,
  from: number,
  to: number,
): void {
  const signFlip = half === HIGH ? SIGN : 0;
  for (let at = from; at < to; at++) {
    const place = items[at]! * 2;
    // Floats order as unsigned integers once a negative one is inverted and a positive one signed.
    const word = bits[place + half]! ^ ((bits[place + HIGH]! >> 31) | signFlip);
    words[at] = word;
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

/**
 * Sorts `items` in place, stable, with few comparisons where they are nearly in order. Unlike
 * `Array.sort` it can pause, also within a merge.
 */
export function* mergeSort(items: Uint32Array, compare: (a: number, b: number) => number): Task {
  const { length } = items;
  const rounds = Math.ceil(Math.log2(length));
  let source = items;
  let target: Uint32Array = new Uint32Array(length);

  for (let round = 0; round < rounds; round++) {
    const width = 2 ** round;
    let [left, settled, middle, right, end] = [0, 0, 0, 0, 0];
    const merge = (from: number, to: number): void => {
      for (let at = from; at < to; at++) {
        if (at === end) {
          left = at;
          right = middle = Math.min(at + width, length);
          end = Math.min(middle + width, length);
          // What comes before the whole right half needs no more comparing.
          settled = left;
          for (let step = width; right < end && settled < middle && step >= 1; step /= 2) {
            const next = settled + step;
            if (next <= middle && compare(source[next - 1]!, source[right]!) <= 0) settled = next;
          }
        }
        const takesLeft =
          left < settled ||
          right === end ||
          (left < middle && compare(source[left]!, source[right]!) <= 0);
        target[at] = source[takesLeft ? left++ : right++]!;
      }
    };
    yield* asPart(round / rounds, (round + 1) / rounds, inChunks(length, merge));
    [source, target] = [target, source];
  }
  if (source !== items) items.set(source);
}

/** The numbers from 0 up to `length`, or what `map` makes of them. */
export function* countUp(length: number, map = (at: number) => at): Task<Uint32Array> {
  const numbers = new Uint32Array(length);
  yield* inChunks(length, (from, to) => {
    for (let at = from; at < to; at++) numbers[at] = map(at);
  });
  return numbers;
}
