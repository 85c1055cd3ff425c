import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { sortRows } from '../../src/rows/sort.js';
import { inChunks, runAtOnce, runInSlices } from '../../src/rows/task.js';
import './seed.js';

const indexes = (length) => Array.from({ length }, (_, row) => row);

function order(lists, descending = [], locale = 'en', rows = indexes(lists[0].length)) {
  const sorted = Uint32Array.from(rows);
  const keys = lists.map((list, at) => ({
    read: (row) => list[row],
    isDescending: descending[at],
  }));
  runAtOnce(sortRows(sorted, lists[0].length, keys, locale));
  return [...sorted];
}
const sort = (list, isDescending = false, locale = 'en') =>
  order([list], [isDescending], locale).map((row) => list[row]);

describe('sorting', () => {
  it.each([
    ['numbers', [-Infinity, -2.5, -5e-324, 0, 1e-7, 2, 10, 1e300, Infinity]],
    ['decimal strings', ['-10.5', '-9', '.5', '9.99', '010', '100']],
    ['bigints past 2^53', [-(2n ** 63n), 2n ** 63n - 2n, 2n ** 63n - 1n, 2n ** 63n]],
    [
      'decimals that are one float',
      ['-0.10000000000000000001', '-0.1', 0.1, '0.10000000000000000001'],
    ],
    [
      'decimals past the largest float',
      [-Infinity, `-${'9'.repeat(400)}`, '9'.repeat(400), Infinity],
    ],
    ['numbers of each kind together', [1, '2.5', 3n, 9007199254740992, 9007199254740993n]],
    ['numbers too close to scale', [0, 5e-324, 1e-323]],
    ['close numbers beside a far one', [1, 1.0000001, 1.0000002, 2, 1e15]],
    ['dates', [new Date(-1), new Date(5), new Date(1e12)]],
    ['ISO dates', ['1999-12-31', '2000-01-02', '2000-10-01']],
    ['booleans', [false, true]],
    ['text, by locale and with its numbers', ['Ärger', 'item 2', 'Item 10', 'zebra']],
    ['numbers before text', [5, '10', '1a', 'a']],
  ])('%s', (_, sorted) => {
    expect(sort(sorted.toReversed())).toEqual(sorted);
    expect(sort(sorted, true)).toEqual(sorted.toReversed());
  });

  it('follows the locale', () => {
    expect(sort(['ä', 'z'], false, 'sv')).toEqual(['z', 'ä']);
  });

  it.each([false, true])('puts blanks last, in their order (descending: %s)', (isDescending) => {
    const blanks = [null, '', NaN, undefined, new Date(NaN)];
    expect(sort([...blanks, 'a'], isDescending)).toEqual(['a', ...blanks]);
  });

  it('agrees with Array.sort, on any rows and by several columns', () => {
    const { compare } = new Intl.Collator('en', { numeric: true });
    // Each cell comes with what it means: an exact number of thousandths, a text or nothing.
    const cell = fc.oneof(
      fc.integer({ min: -40, max: 40 }).map((n) => [n / 8, BigInt(n * 125)]),
      fc.integer({ min: -9000, max: 9000 }).map((n) => [(n / 1000).toFixed(3), BigInt(n)]),
      fc
        .tuple(fc.bigInt(-3n, 3n), fc.constantFrom(2n ** 60n, -(2n ** 60n)), fc.boolean())
        .map(([n, base, isText]) => [isText ? `${base + n}` : base + n, (base + n) * 1000n]),
      fc.stringMatching(/^[aAäb][aB 0-2]{0,3}$/).map((text) => [text, text]),
      fc.constantFrom(null, undefined, '', NaN).map((blank) => [blank, null]),
      fc.constant([-0, 0n]),
    );
    const plain = (a, b, sign) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      if (typeof a !== typeof b) return typeof a === 'bigint' ? -sign : sign;
      return sign * (typeof a === 'string' ? compare(a, b) : Number(a - b));
    };
    const table = fc.array(fc.tuple(cell, cell, fc.boolean()), { size: 'medium' });
    fc.assert(
      fc.property(table, fc.tuple(fc.boolean(), fc.boolean()), (rows, descending) => {
        const kept = indexes(rows.length).filter((row) => rows[row][2]);
        const by = (key, a, b) => plain(rows[a][key][1], rows[b][key][1], descending[key] ? -1 : 1);
        const lists = [0, 1].map((key) => rows.map((row) => row[key][0]));
        expect(order(lists, descending, 'en', kept)).toEqual(
          kept.toSorted((a, b) => by(0, a, b) || by(1, a, b)),
        );
      }),
    );
  });

  it('agrees with Array.sort on any floats and any texts', () => {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const floats = fc.oneof(
      ...[{}, { min: -1e9, max: 1e9 }].map((bounds) =>
        fc.array(fc.double({ ...bounds, noNaN: true }), { size: 'medium' }),
      ),
    );
    const texts = fc.array(fc.stringMatching(/^[a-cA-Cé_][ -~éß]{0,6}$/), { size: 'medium' });
    fc.assert(
      fc.property(floats, texts, (numbers, words) => {
        expect(sort(numbers)).toEqual(numbers.toSorted((a, b) => (a < b ? -1 : Number(a > b))));
        expect(sort(words)).toEqual(words.toSorted(compare));
      }),
    );
  });

  it('agrees with Array.sort across many chunks', () => {
    const numbers = indexes(70_000).map((row) => Math.round(Math.sin(row) * 1e5) / 7);
    const texts = numbers.map((number) => `n${Math.abs(Math.round(number))}`);
    const rank = (row) => Number(texts[row].slice(1));
    expect(order([texts, numbers], [true, false])).toEqual(
      indexes(70_000).sort((a, b) => rank(b) - rank(a) || numbers[a] - numbers[b]),
    );
  });
});

describe('work in slices', () => {
  it('lets other tasks in, reports progress, and stops when it is aborted', async () => {
    const controller = new AbortController();
    const onProgress = vi.fn();
    const work = vi.fn();
    const endless = runInSlices(inChunks(Infinity, work), controller.signal, onProgress);
    await vi.waitFor(() => expect(onProgress).toHaveBeenCalled());
    controller.abort();
    const calls = work.mock.calls.length;
    await expect(endless).rejects.toMatchObject({ name: 'AbortError' });
    expect(work).toHaveBeenCalledTimes(calls);
  });
});
