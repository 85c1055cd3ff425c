import { expect, test } from 'vitest';
import { KINDS } from '../typists/kinds.js';
import { count, createEntry, createTally } from '../typists/typists.js';
import { createField } from './field.js';

const SEED = Number(process.env.SEED ?? 2024);
const ENTRIES = Number(process.env.ENTRIES ?? 14_000) / Object.keys(KINDS).length;

test.each(Object.entries(KINDS))(
  '%s: no wrong value submits, and 99 in 100 sound entries do at once',
  (_, kind) => {
    const tally = createTally();
    for (let index = 0; index < ENTRIES; index++) {
      const entry = createEntry(kind, index, SEED);
      const field = createField(kind.mask);
      const log = [];
      let next = entry.steps.next();
      while (!next.done) {
        log.push(next.value.select?.join('–') ?? next.value);
        next = entry.steps.next(field.take(next.value));
      }
      count(tally, kind, entry, next.value, field.submit(), log);
    }
    expect(tally.wrong).toEqual([]);
    expect(tally.held.slice(Math.floor(tally.sound / 100))).toEqual([]);
    expect(tally.sound).toBeGreaterThan(ENTRIES / 2);
  },
  120_000,
);
