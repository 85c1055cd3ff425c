import { HashListIterator, HashListReverseIterator, toHashList } from 'maskwright/rows';
import { describe, expect, it } from 'vitest';

const DATA = { column1: [1, 2, 3], column2: ['a', 'b', 'c'], column3: 'constant' };
const at = (position, data = DATA, Class = HashListIterator) => {
  const iterator = new Class(data);
  iterator.set(position);
  return iterator;
};
const walk = (iterator, method, times) =>
  Array.from({ length: times }, () => [iterator[method](), iterator.index()]).join(' ');
const failure = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

describe('what counts as rows', () => {
  it.each([
    ['constants alone make one row', { a: 1, b: 'xy' }, [{ a: 1, b: 'xy' }]],
    [
      'a constant repeats',
      { c: null, a: [1, 2] },
      [
        { c: null, a: 1 },
        { c: null, a: 2 },
      ],
    ],
    ['empty lists with constants make none', { c: 1, a: [], b: [] }, []],
    ['an empty hash makes none', {}, []],
    ['no hash makes none', undefined, []],
    ['null makes none', null, []],
    [
      'typed arrays are lists',
      { a: Float64Array.of(0.5), b: BigInt64Array.of(2n) },
      [{ a: 0.5, b: 2n }],
    ],
    ['an object with a length is a constant', { a: { length: 2 } }, [{ a: { length: 2 } }]],
    ['a list in a list is a cell', { a: [[1, 2]] }, [{ a: [1, 2] }]],
  ])('%s', (_, data, rows) => {
    const iterator = new HashListIterator(data);
    expect([...iterator]).toEqual(rows);
    expect(iterator.max()).toBe(rows.length);
    expect(iterator.empty()).toBe(rows.length === 0);
  });

  it('takes a DataView as a constant', () => {
    const view = new DataView(new ArrayBuffer(4));
    expect(at(0, { view }).getKeyValue('view')).toBe(view);
  });

  it('reads the lists themselves, not a copy', () => {
    const data = { a: [1] };
    const iterator = at(0, data);
    data.a[0] = 5;
    data.a.push(6);
    expect([iterator.a, iterator.max()]).toEqual([5, 2]);
    data.a.length = 0;
    expect([iterator.valid(), iterator.index()]).toEqual([false, -1]);
  });

  it.each([
    [[{ a: 1 }], /not an Array\. toHashList/],
    ['text', /not a String/],
    [new Map(), /not a Map/],
    [Promise.resolve({}), /not a Promise/],
    [new HashListIterator(), /not an iterator\. Use its copy/],
  ])('refuses what is no hash (%#)', (data, message) => {
    expect(() => new HashListIterator(data)).toThrow(message);
  });
});

describe('moving', () => {
  it('next gives false once past the end and starts over', () => {
    expect(walk(at(-1), 'next', 5)).toBe('true,0 true,1 true,2 false,-1 true,0');
  });

  it('prev starts at the last row, gives false once and starts over', () => {
    expect(walk(at(-1), 'prev', 5)).toBe('true,2 true,1 true,0 false,-1 true,2');
  });

  it.each(['next', 'prev'])('%s is always false without rows', (method) => {
    expect(walk(new HashListIterator(), method, 2)).toBe('false,-1 false,-1');
  });

  it('set moves to a row', () => {
    const iterator = at(-1);
    expect([iterator.set(2), iterator.valid(), iterator.index()]).toEqual([true, true, 2]);
    expect(at(-0).index()).toBe(0);
  });

  it.each([3, -1, -2, 0.5, NaN, Infinity, '1', null])('set(%s) leaves it invalid', (position) => {
    const iterator = at(1);
    expect([iterator.set(position), iterator.valid(), iterator.index()]).toEqual([
      false,
      false,
      -1,
    ]);
  });

  it('reset makes it new', () => {
    const iterator = at(1);
    iterator.reset();
    expect(iterator.valid()).toBe(false);
    expect(walk(iterator, 'next', 1)).toBe('true,0');
  });

  it('first and last ask, and are false on no row', () => {
    const answers = [-1, 0, 1, 2].map((position) => {
      const iterator = at(position);
      return [iterator.first(), iterator.last(), iterator.index()].join();
    });
    expect(answers).toEqual(['false,false,-1', 'true,false,0', 'false,false,1', 'false,true,2']);
    expect(new HashListIterator().last()).toBe(false);
  });

  it('copy is on the same row and moves alone', () => {
    const iterator = at(1);
    const twin = iterator.copy();
    expect(twin.column2).toBe('b');
    twin.next();
    expect([iterator.index(), twin.index()]).toEqual([1, 2]);
  });

  it('for…of walks all rows and leaves the position', () => {
    const iterator = at(1);
    expect([...iterator].map((row) => row.column1)).toEqual([1, 2, 3]);
    expect(iterator.index()).toBe(1);
  });
});

describe('reading', () => {
  const READS = {
    getKeyValue: (iterator) => iterator.getKeyValue('b'),
    memberGate: (iterator) => iterator.memberGate('b'),
    member: (iterator) => iterator.b,
    getRow: (iterator) => iterator.getRow().b,
    getValue: (iterator) => iterator.getValue().b,
  };

  describe.each(Object.entries(READS))('%s', (_, read) => {
    it('gives the element of a list, or the constant', () => {
      expect(read(at(1, { b: ['x', 'y'] }))).toBe('y');
      expect(read(at(1, { a: [1, 2], b: 'xy' }))).toBe('xy');
    });

    it('gives undefined for an unknown key', () => {
      expect(read(at(0))).toBeUndefined();
    });

    it('fails on no row', () => {
      expect(() => read(at(-1, { b: 1 }))).toThrow(failure('INVALID-ITERATOR'));
    });

    it.each([[[1]], [[1, 2, 3]]])('fails on a list of another size: %j', (b) => {
      expect(() => read(at(0, { a: [1, 2], b }))).toThrow(
        failure('HASHLISTITERATOR-ERROR', new RegExp(`"b" has size ${b.length}.*"a" has size 2`)),
      );
    });
  });

  it('reads the sound columns beside a list of another size', () => {
    expect(at(1, { a: [1, 2], b: [1] }).a).toBe(2);
  });

  it.each(['next', 'prev', 'max', 'empty'])('%s reports an empty first list', (method) => {
    const iterator = new HashListIterator({ a: [], b: [1] });
    expect(() => iterator[method]()).toThrow(failure('HASHLISTITERATOR-ERROR', /"b" has size 1/));
  });

  it('lets a method win over a column of its name', () => {
    const iterator = at(0, { index: [7], next: [8] });
    expect([iterator.index(), iterator.getKeyValue('index')]).toEqual([0, 7]);
  });

  it.each(['__proto__', 'constructor', 'toString'])('takes %s as just a column', (key) => {
    const iterator = at(0, JSON.parse(`{ "${key}": [{ "x": 1 }] }`)).copy();
    expect(iterator[key]).toEqual({ x: 1 });
    expect(iterator.getKeyValue(key)).toEqual({ x: 1 });
    expect(Object.entries(iterator.getRow())).toEqual([[key, { x: 1 }]]);
    expect(Object.getPrototypeOf(iterator.getRow())).toBe(Object.prototype);
    expect(at(0).getKeyValue(key)).toBeUndefined();
  });

  it('refuses to assign to a column', () => {
    expect(() => (at(0).column1 = 5)).toThrow(TypeError);
  });

  it('is an ordinary object otherwise', async () => {
    const iterator = new HashListIterator(DATA);
    expect(await iterator).toBe(iterator);
    expect(String(iterator)).toBe('[object Object]');
    expect(iterator instanceof Object).toBe(true);
  });
});

describe('HashListReverseIterator', () => {
  const reversed = (position) => at(position, DATA, HashListReverseIterator);

  it('swaps next and prev', () => {
    expect(walk(reversed(-1), 'next', 5)).toBe('true,2 true,1 true,0 false,-1 true,2');
    expect(walk(reversed(-1), 'prev', 4)).toBe('true,0 true,1 true,2 false,-1');
  });

  it('swaps first and last, and keeps source positions', () => {
    expect([reversed(2).first(), reversed(2).last(), reversed(2).column1]).toEqual([
      true,
      false,
      3,
    ]);
    expect([reversed(0).first(), reversed(0).last()]).toEqual([false, true]);
  });

  it('stays reversed in a copy and in for…of', () => {
    expect([...reversed(1).copy()].map((row) => row.column1)).toEqual([3, 2, 1]);
    expect(reversed(0)).toBeInstanceOf(HashListIterator);
  });
});

describe('toHashList', () => {
  it('takes every key, and fills gaps with null', () => {
    expect(toHashList([{ a: 1 }, { b: 'x', a: 0 }, { c: undefined }])).toEqual({
      a: [1, 0, null],
      b: [null, 'x', null],
      c: [null, null, null],
    });
    expect(toHashList([])).toEqual({});
  });

  it('undoes an iterator', () => {
    const data = JSON.parse('{ "__proto__": [1, 2], "constructor": ["a", "b"] }');
    expect(Object.entries(toHashList(new HashListIterator(data)))).toEqual(Object.entries(data));
  });

  it('names what is no row', () => {
    expect(() => toHashList([{}, null])).toThrow('row 1 is null');
    expect(() => toHashList({ a: [1] })).toThrow('array of objects, not an Object');
  });
});
