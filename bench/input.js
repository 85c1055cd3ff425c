import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../test/browser/engines/launch.js';
import { servePage } from '../test/browser/serve.js';
import { printTable, printTarget, takeTurns } from './report.js';

const FLOOR = 'plain input';
const PEERS = ['Maskito', 'react-imask', 'react-number-format', '@react-input/mask'];
const LIBRARIES = [FLOOR, 'Maskwright', ...PEERS];
const DIGITS = '4155550132';
const CYCLES = 5;
// Peers that place the caret from a timer lose keys that come with no pause.
const PACE = { delay: 15 };
const STORED = Array.from({ length: 1000 }, (_, at) => `(415) 555-${1000 + at}`);

/** Opens a fresh page, runs `prepare`, and returns the main thread's script time for `work` in ms. */
async function scriptTime(browser, url, prepare, work) {
  const page = await browser.newPage();
  await page.goto(url);
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ScriptDuration').value * 1000;
  };
  await prepare(page);
  const before = await read();
  await work(page);
  const time = (await read()) - before;
  await page.close();
  return time;
}

// From a timer, since script that DevTools starts is not counted.
const mount = (page, library, initials) =>
  page.evaluate(
    (...args) => new Promise((done) => setTimeout(() => window.mount(...args).then(done))),
    library,
    initials,
  );

async function typeAndErase(page, library) {
  const digitsShown = () => page.$eval('input', ({ value }) => value.replace(/\D/g, ''));
  await page.keyboard.type(DIGITS, PACE);
  assert.equal(await digitsShown(), DIGITS, `${library} lost a key`);
  for (let i = 0; i < DIGITS.length; i++) await page.keyboard.press('Backspace', PACE);
  // Some libraries spend a Backspace on a filler.
  let keys = 2 * DIGITS.length;
  for (; (await digitsShown()) && keys < 4 * DIGITS.length; keys++) {
    await page.keyboard.press('Backspace', PACE);
  }
  assert.equal(await digitsShown(), '', `${library} kept a digit`);
  return keys;
}

export async function benchInput() {
  const server = await servePage({ root: fileURLToPath(new URL('page', import.meta.url)) });
  const browser = await launchChromium();
  try {
    const perKey = await takeTurns(LIBRARIES, 5, async (library) => {
      let keys = 0;
      const prepare = async (page) => {
        await mount(page, library, ['']);
        await page.focus('input');
        await typeAndErase(page, library);
      };
      const time = await scriptTime(browser, server.url, prepare, async (page) => {
        for (let cycle = 0; cycle < CYCLES; cycle++) keys += await typeAndErase(page, library);
      });
      return time / keys;
    });
    const mounting = await takeTurns(LIBRARIES, 7, (library) =>
      scriptTime(
        browser,
        server.url,
        () => undefined,
        (page) => mount(page, library, STORED),
      ),
    );

    printTable(
      `Script time in ${await browser.version()}, ms`,
      { 'per key': perKey, 'mounting 1,000': mounting },
      3,
    );
    const bestOf = (times) => Math.min(...PEERS.map((peer) => times[peer]));
    const aboveFloor = (perKey.Maskwright - perKey[FLOOR]) / (bestOf(perKey) - perKey[FLOOR]);
    printTarget('time per key above the floor, times the best peer', aboveFloor, 'at most', 0.75);
    printTarget(
      'mounting, times the best peer',
      mounting.Maskwright / bestOf(mounting),
      'at most',
      1,
    );
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
