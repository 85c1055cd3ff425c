import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import config from '../../vite.config.js';
import { corrections } from './corrections.js';
import type { Driver } from './engines/driver.js';
import { startEngine, wantedEngines } from './engines/index.js';
import { readyMasks } from './ready-masks.js';
import { chromiumOnly, everywhere } from './scenarios.js';
import { servePage } from './serve.js';
import { typists } from './typists.js';
import { verdicts } from './verdict.js';

let page: Awaited<ReturnType<typeof servePage>>;

beforeAll(async () => {
  page = await servePage({
    root: fileURLToPath(new URL('page', import.meta.url)),
    resolve: config.resolve,
    // The development build of React, so that its warnings fail a scenario.
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { minify: false },
  });
});
afterAll(() => page?.close());

describe.each(wantedEngines)('%s', (engine) => {
  let driver: Driver;

  beforeAll(async () => {
    driver = await startEngine(engine);
    await driver.open(page.url);
  });
  afterAll(() => driver?.close());

  const groups = {
    ...everywhere,
    ...readyMasks,
    ...verdicts,
    ...corrections(engine),
    ...(engine === 'chromium' && { ...chromiumOnly, ...typists }),
  };
  describe.each(Object.entries(groups))('%s', (_, scenarios) => {
    for (const [name, setup, ...steps] of scenarios) {
      test(name, async () => {
        await driver.run(`harness.mount(${JSON.stringify(setup)})`);
        for (const step of steps) await step(driver);
        expect(await driver.run('harness.errors')).toEqual([]);
      });
    }
  });
});
