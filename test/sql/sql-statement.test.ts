import { AbstractSqlStatement, rawSql, SqlStatement } from 'maskwright/sql';
import { describe, expect, test } from 'vitest';
import { collect, numbers, onEachDatabase, range, sqlError } from './databases.js';

const misuse = (message: string) => sqlError('SQLSTATEMENT-ERROR', message);

onEachDatabase((db) => {
  function prepare(sql: string, ...args: unknown[]) {
    const statement = new SqlStatement(db.ds);
    statement.prepare(sql, ...args);
    return statement;
  }

  describe('preparing and binding', () => {
    test('prepare only stores', async () => {
      const statement = prepare('not SQL %v', 1);
      expect(statement).toBeInstanceOf(AbstractSqlStatement);
      expect([statement.getSQL(), statement.active()]).toEqual(['not SQL %v', false]);
      await db.expectIdle();
    });

    test('without SQL, each method that needs it says so', async () => {
      const statement = new SqlStatement(db.ds);
      expect([statement.getSQL(), statement.valid()]).toEqual([undefined, false]);
      const methods = `bind bindArgs bindValues bindValuesArgs bindPlaceholders bindPlaceholdersArgs
        exec execArgs affectedRows define describe next fetchRow getValue fetchRows fetchColumns
        getOutput getOutputRows`;
      for (const name of methods.split(/\s+/)) {
        const call = async () => statement[name as 'exec']();
        await expect(call(), name).rejects.toThrow(misuse('No SQL has been set'));
      }
      await db.expectIdle();
    });

    test('later arguments replace earlier ones', async () => {
      const statement = prepare('select %v::int + %d as n', 1, 10);
      const read = async () => (await statement.fetchColumns()).n;
      expect(await read()).toEqual([11]);
      await statement.exec(2, 20);
      expect(await read()).toEqual([22]);
      await statement.exec();
      expect(await read()).toEqual([22]);
      await statement.execArgs([3, 30]);
      expect(await read()).toEqual([33]);
      statement.bind(4, 40);
      expect(await read()).toEqual([44]);
      statement.bindArgs([5, 50]);
      expect(await read()).toEqual([55]);
      statement.bindValues(6, 60);
      expect(await read()).toEqual([66]);
      statement.bindValuesArgs([7, 70]);
      expect(await read()).toEqual([77]);
      await expect(statement.exec(8)).rejects.toThrow(misuse('2 placeholders but got 1 value'));
    });

    test.each([
      ['select %v as x', ["'; drop table t; -- %v ? :a"], "'; drop table t; -- %v ? :a"],
      ['select 1-%d as x', [-2], 3],
      ['select %d::text as x', [-3], '-3'],
      ['select %d :: int2 as x', [-32768], -32768],
      ['select %d as x', ['12.50'], '12.50'],
      ['select %d as x', [2n ** 60n], 2n ** 60n],
      ['select %d::int as x', [null], null],
      ['select %s as x from (select 7 as "a b") t', ['t."a b"'], 7],
      ['select %s as x from (select 7 as "user") t', ['user'], 7],
      ['select x from (values (1), (2)) t(x) order by x %s limit %d', ['desc', 1], 2],
      ['select %s as x', [rawSql('1 + 1')], 2],
      ['select 7 % 4 + 7 %val + 7%4 as x from (select 5 as val) t', [], 8],
      [`select '%v %d :a' || $$%s$$ /* %v */ as x -- %d`, [], '%v %d :a%s'],
      [`select '{"a": 1}'::jsonb ? %v as x`, ['a'], true],
      ['select (array[1, 2, 3])[2:n] || (array[4, 5])[:n] as x from (select 2 n) t', [], [2, 4, 5]],
    ])('%s', async (sql, args, x) => {
      expect(await prepare(sql, ...args).fetchRows()).toEqual([{ x }]);
    });

    test.each([
      ...['1; drop table t', '', ' 1', '0x10', NaN, Infinity, true, [1]].map((bad) => ['%d', bad]),
      ...['a b', 'a;', '"a" or "b"', "'a'", '', 1, null, { text: '1' }].map((bad) => ['%s', bad]),
    ])('%s refuses %j before it takes a connection', async (marker, bad) => {
      const statement = prepare(`select ${marker}`, bad);
      await expect(statement.exec()).rejects.toThrow(misuse(`${marker} takes`));
      expect(statement.currentThreadInTransaction()).toBe(false);
    });

    test('prepareRaw replaces nothing', async () => {
      const statement = new SqlStatement(db.ds);
      statement.prepareRaw('select 7 %v + $1 as x from (select 4 as v) t');
      await statement.exec(10);
      expect(await statement.fetchRows()).toEqual([{ x: 13 }]);
    });
  });

  describe('reading', () => {
    test('row by row', async () => {
      const statement = prepare('select n a, -n a, 0 a_1 from generate_series(1, 2) n');
      expect(() => statement.fetchRow()).toThrow(misuse('not on a row'));
      await statement.define();
      expect([statement.active(), statement.valid()]).toEqual([true, false]);
      expect([await statement.next(), statement.valid()]).toEqual([true, true]);
      expect(statement.fetchRow()).toEqual({ a: 1, a_2: -1, a_1: 0 });
      await statement.next();
      expect(statement.getValue()).toEqual({ a: 2, a_2: -2, a_1: 0 });
      expect([await statement.next(), await statement.next()]).toEqual([false, false]);
      expect(statement.valid()).toBe(false);
    });

    test('in blocks of any size, each row once', async () => {
      const statement = prepare(numbers(3500));
      const seen = [];
      await statement.next();
      seen.push(statement.fetchRow().n);
      seen.push(...(await statement.fetchRows(999)).map(({ n }) => n));
      seen.push(...(await statement.fetchColumns(1500)).n!);
      await statement.next();
      seen.push(statement.fetchRow().n, ...(await statement.fetchColumns(0)).n!);
      expect(seen).toEqual(range(3500));
      expect([await statement.fetchRows(5), await statement.fetchColumns()]).toEqual([
        [],
        { n: [] },
      ]);
      expect(await statement.affectedRows()).toBe(3500);
      await expect(statement.fetchRows(1.5)).rejects.toThrow(misuse('whole number'));
    });

    test('a forgotten await is an error', async () => {
      const statement = prepare(numbers(3));
      expect(() => {
        while (statement.next());
      }).toThrow(misuse('await'));
      await statement.rollback();
    });

    test('describe', async () => {
      await db.query(`create type mood as enum ('calm')`);
      const statement = prepare(`select 1 as id, 'a'::varchar(20) as id, 1::numeric(9, 2) as price,
        now() as at, 'calm'::mood, array['a'] as tags where false`);
      const columns = await statement.describe();
      expect(Object.keys(columns)).toEqual(['id', 'id_1', 'price', 'at', 'mood', 'tags']);
      expect(Object.values(columns)).toEqual(
        [
          ['id', 1, 4, 'int4', 23],
          ['id_1', 3, 20, 'varchar', 1043],
          ['price', 11, 9, 'numeric', 1700],
          ['at', 4, 8, 'timestamptz', 1184],
          ['mood', 3, 4, 'mood', expect.any(Number)],
          ['tags', 8, -1, '_text', 1009],
        ].map(([name, type, maxsize, native_type, internal_id]) => ({
          ...{ name, type, maxsize, native_type, internal_id },
        })),
      );
    });

    test('exec runs a select to its end, though no row is read', async () => {
      await db.query('create sequence whole');
      const statement = prepare(`select nextval('whole') from generate_series(1, 2500)`);
      await statement.exec();
      await statement.commit();
      expect(await db.value('select last_value from whole')).toBe(2500);
    });

    test('after a commit, a read runs again by itself but a write does not', async () => {
      await db.query('create table written (n int)');
      const statement = prepare('insert into written values (1), (2) returning n');
      expect(await statement.affectedRows()).toBe(2);
      expect(await statement.fetchColumns()).toEqual({ n: [1, 2] });
      await statement.commit();
      expect(await statement.affectedRows()).toBe(2);
      await expect(statement.fetchRows()).rejects.toThrow(misuse('call exec()'));

      statement.prepare('select count(*) from written');
      for (let round = 0; round < 2; round++) {
        expect(await statement.fetchRows()).toEqual([{ count: 2 }]);
        await statement.commit();
      }
    });
  });

  describe('loops', () => {
    test('one that only reads frees its connection, however it ends', async () => {
      const statement = prepare(numbers(2500));
      const blocks = await collect(statement.blocks());
      expect(blocks.map(({ n }) => n?.length)).toEqual([1000, 1000, 500]);
      await db.expectIdle();
      for await (const { n } of statement) if (n === 1200) break;
      await db.expectIdle();
      await expect(collect(prepare('select 1 / 0').blocks())).rejects.toThrow(sqlError('22012'));
      await db.expectIdle();
      expect(await collect(prepare(numbers(0)).blocks())).toEqual([{ n: [] }]);
    });

    test('one that is stopped in mid-step does not disturb the next', async () => {
      const source = prepare(numbers(1500)).blocks();
      const abandoned = source[Symbol.asyncIterator]();
      void abandoned.next();
      void abandoned.return?.();
      expect((await collect(source)).flatMap(({ n }) => n)).toEqual(range(1500));
    });

    test('one that wrote, or ran in a transaction of the caller, leaves that open', async () => {
      await db.query('create table looped (n int)');
      const statement = prepare('insert into looped values (1) returning n');
      expect(await collect(statement)).toEqual([{ n: 1 }]);
      expect([statement.active(), statement.currentThreadInTransaction()]).toEqual([false, true]);
      await statement.rollback();

      await statement.beginTransaction();
      statement.prepare('table looped');
      expect(await collect(statement)).toEqual([]);
      expect(statement.currentThreadInTransaction()).toBe(true);
    });
  });

  describe('output', () => {
    const PROCEDURES = `
      create or replace procedure split(n int, out half int, out word text)
        language sql as $$ select n / 2, 'w' || n $$;
      create or replace procedure bump(inout a int, out b int)
        language sql as $$ select a + 1, a * 100 $$;
      create or replace procedure typed(out int) language sql as 'select 1';
      create or replace procedure typed(out text, int) language sql as $$ select 'one' $$;
      create or replace procedure listing(n int, out total int, out items refcursor)
        language plpgsql as $$ begin
          total := n;
          open items for select i, 'x' as tag from generate_series(1, n) i;
        end $$`;

    test.each([
      ['call split(%v, :h, :w)', [8], { h: 4, w: 'w8' }],
      ['call split(%v, :word, :half)', [8, 'integer', 'string'], { word: 4, half: 'w8' }],
      ['CALL split(word => :w, n => greatest(%d, 1), half := :H)', [8], { w: 'w8', H: 4 }],
      ['call split(%v::int, null, :w)', [8], { w: 'w8' }],
      ['call split(8, null, null)', [], { half: 4, word: 'w8' }],
      ['call bump(%v, :a)', [2], { a: 200 }],
      ['call typed(:x)', [], { x: 1 }],
      ['call typed(:x, %v)', ['character varying(5)', 1], { x: 'one' }],
    ])('%s', async (sql, args, output) => {
      await db.query(PROCEDURES);
      expect(await prepare(sql, ...args).getOutput()).toEqual(output);
    });

    test('a refcursor comes as a hash of lists, or as rows', async () => {
      await db.query(PROCEDURES);
      const statement = prepare('call listing(%v, :count, :list)');
      statement.bindPlaceholders('integer', 'refcursor');
      statement.bindValues(2);
      await statement.exec();
      expect(await statement.getOutput()).toEqual({
        count: 2,
        list: { i: [1, 2], tag: ['x', 'x'] },
      });
      expect(await statement.getOutputRows()).toEqual({
        count: 2,
        list: [
          { i: 1, tag: 'x' },
          { i: 2, tag: 'x' },
        ],
      });
      await statement.exec(0);
      expect(await statement.getOutput()).toEqual({ count: 0, list: { i: [], tag: [] } });
    });

    test('a declared type reaches the database', async () => {
      await db.query(PROCEDURES);
      const statement = prepare('call split(1, :h, :w)');
      statement.bindPlaceholdersArgs(['date', null]);
      await expect(statement.exec()).rejects.toThrow(sqlError('42883', 'date'));
    });

    test.each([
      ['call split(1, :h, :w)', ['int); drop table t; --', 'text'], 'name of a type'],
      ['call split(1, :h, :w)', ['int or true', 'text'], 'name of a type'],
      ['call split(1, :h, :w)', ['int'], '2 output buffers but got 1 type'],
      ['call split(1, :h, :h)', [], 'Two output buffers'],
      ['call split(:n, :h, :w)', [], 'No OUT parameter was found for :n'],
    ])('%s with %j is refused', async (sql, types, message) => {
      await db.query(PROCEDURES);
      const statement = prepare(sql);
      statement.bindPlaceholdersArgs(types);
      await expect(statement.getOutput()).rejects.toThrow(misuse(message));
    });

    test('of a select it is the result set, and of other statements nothing', async () => {
      const statement = prepare(numbers(2));
      expect(await statement.getOutput()).toEqual({ n: [0, 1] });
      expect(await statement.getOutputRows()).toEqual([{ n: 0 }, { n: 1 }]);
      statement.prepare('do $$ begin end $$');
      expect([await statement.getOutputRows(), await statement.affectedRows()]).toEqual([{}, 0]);
    });
  });
});
