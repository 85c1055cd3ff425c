import { expect } from 'vitest';
import { KINDS } from '../typists/kinds.js';
import { enterWithKeys } from '../typists/real-keys.js';
import { createEntry, createTally, TYPISTS } from '../typists/typists.js';
import type { Scenario } from './scenarios.js';
import { keys } from './steps.js';

const SEED = Number(process.env.SEED ?? 7);
const EACH =
  Number(process.env.ENTRIES ?? 0) / Object.keys(KINDS).length || Object.keys(TYPISTS).length;

/** A sample of the simulated typists, with real keys in a MaskedField. */
export const typists = {
  'simulated typists': Object.entries(KINDS).map(([name, kind]): Scenario => {
    const setup = {
      fixture: 'form',
      label: name,
      preset: ['kind', name],
      rawName: 'raw',
      required: true,
    };
    return [
      name,
      setup,
      async (driver) => {
        const tally = createTally();
        async function submit() {
          await keys('{Enter}')(driver);
          const sent = (await driver.run<string[]>('harness.log')).find((line) =>
            /^submit/.test(line),
          );
          return sent && new URLSearchParams(sent).get('raw');
        }
        for (let index = 0; index < EACH; index++) {
          await driver.run(`harness.mount(${JSON.stringify(setup)})`);
          await enterWithKeys(driver, kind, createEntry(kind, index, SEED), tally, submit);
        }
        expect([tally.wrong, tally.held, tally.soundAndSent > 0]).toEqual([[], [], true]);
      },
    ];
  }),
};
