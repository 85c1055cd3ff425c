/* eslint-disable @typescript-eslint/no-non-null-assertion -- every index here is in range */
import { asPart, inChunks, type Task } from './task.js';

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
