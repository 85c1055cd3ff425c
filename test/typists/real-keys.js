import { setTimeout as sleep } from 'node:timers/promises';
import { count } from './typists.js';

/**
 * Makes an entry with real keys in `harness.input`, which has the focus, and counts it. `submit` gives
 * what the page then sends. `pause` is the time between two steps, in ms.
 */
export async function enterWithKeys(driver, kind, entry, tally, submit, pause = 0) {
  const log = [];
  let next = entry.steps.next();
  while (!next.done) {
    const step = next.value;
    log.push(step.select?.join('–') ?? step);
    if (step.select) await driver.run(`harness.input.setSelectionRange(${step.select})`);
    else if (step !== 'Return visit') await driver.press([[step]]);
    else await driver.run('(harness.input.blur(), harness.input.focus())');
    if (pause) await sleep(pause);
    next = entry.steps.next(await driver.run('harness.input.value'));
  }
  count(tally, kind, entry, next.value, await submit(), log);
}
