import { Datastore, SqlValues } from 'maskwright/sql';
import { postgres } from 'maskwright/sql/pg';
import { pglite } from 'maskwright/sql/pglite';
import { expect, test, vi } from 'vitest';

vi.mock('pg', () => Promise.reject(new Error('not installed')));
vi.mock('@electric-sql/pglite', () => Promise.reject(new Error('not installed')));

test('maskwright/sql needs neither driver', () => {
  expect(new SqlValues({ a: 1 }).pairs()).toBe('a=?');
});

test.each([
  ['pg', postgres('postgres://[not-an-address')],
  ['@electric-sql/pglite', pglite()],
])('connect names the missing package %s', async (name, driver) => {
  await expect(new Datastore(driver).connect()).rejects.toThrow(`"npm install ${name}"`);
});
