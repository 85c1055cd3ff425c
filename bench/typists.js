import { fileURLToPath } from 'node:url';
import { launchChromium } from '../test/browser/engines/launch.js';
import { servePage } from '../test/browser/serve.js';
import { amount, date, grouped, time } from '../test/typists/intents.js';
import { enterWithKeys } from '../test/typists/real-keys.js';
import { createEntry, createTally } from '../test/typists/typists.js';
import { printTable, printTarget } from './report.js';

const LIBRARIES = ['Maskwright', 'imask', 'Maskito', 'react-number-format'];
const EACH = Number(process.env.ENTRIES ?? 600) / 6;
const SEED = 2024;
// Peers that place the caret from a timer lose keys that come with no pause.
const PAUSE_MS = 15;

const withDigits = (count) => (text) =>
  new RegExp(`^\\d{${count}}$`).exec(text.replace(/\D/g, ''))?.[0];

const toNumber = (group) => (text) =>
  /\d/.test(text) ? String(Number(text.replaceAll(group, '').replace(',', '.'))) : undefined;

function toDay(text) {
  const day = text.replace(/^(\d\d)\/(\d\d)\/(\d{4})$/, '$3-$1-$2');
  return day !== text && new Date(day).toJSON()?.startsWith(day) ? day : undefined;
}

/** `check` is the app's own, the same for every library: it gives the value of a complete text. */
const KINDS = {
  phone: { ...grouped([3, 3, 4]), check: withDigits(10) },
  zip: { ...grouped([5]), check: withDigits(5) },
  amount: { ...amount(), check: toNumber(',') },
  'German amount': { ...amount({ decimal: ',', group: '.' }), check: toNumber('.') },
  date: { ...date('mdy', '/'), check: toDay },
  time: { ...time(false), check: (text) => /^([01]\d|2[0-3]):[0-5]\d$/.exec(text)?.[0] },
};

async function tallyOf(page, name, library) {
  const kind = KINDS[name];
  const driver = {
    run: (code) => page.evaluate(code),
    press: ([[key]]) => page.keyboard.press(key),
  };
  async function submit() {
    await page.evaluate('harness.input.blur(), new Promise((done) => setTimeout(done, 20))');
    return kind.check(
      await page.evaluate('harness.input.validity.valid ? harness.input.value : ""'),
    );
  }
  const tally = createTally();
  for (let index = 0; index < EACH; index++) {
    await page.evaluate((...args) => window.mount(...args), name, library);
    await enterWithKeys(driver, kind, createEntry(kind, index, SEED), tally, submit, PAUSE_MS);
  }
  return tally;
}

export async function benchTypists() {
  const server = await servePage({ root: fileURLToPath(new URL('typists-page', import.meta.url)) });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    const [wrong, atOnce, undetectable] = [{}, {}, {}];
    for (const library of LIBRARIES) {
      const tallies = {};
      for (const name of Object.keys(KINDS)) tallies[name] = [await tallyOf(page, name, library)];
      tallies.all = Object.values(tallies).flat();
      const byKind = (measure) =>
        Object.fromEntries(
          Object.entries(tallies).map(([name, some]) => [
            name,
            measure((figure) =>
              some.reduce((sum, tally) => sum + (tally[figure].length ?? tally[figure]), 0),
            ),
          ]),
        );
      wrong[library] = byKind((sum) => sum('wrong'));
      undetectable[library] = byKind((sum) => sum('undetectable'));
      atOnce[library] = byKind((sum) => (100 * sum('soundAndSent')) / sum('sound'));
      if (process.env.VERBOSE) {
        console.log(
          library,
          tallies.all.flatMap((tally) => [...tally.wrong, ...tally.held]),
        );
      }
    }
    printTable(
      `Wrong values sent with no warning, of ${EACH} entries each in ${await browser.version()}`,
      wrong,
      0,
    );
    printTable('Clean or corrected entries that sent the right value at once, %', atOnce, 1);
    printTable('Slips that no field could see', undetectable, 0);
    printTarget('wrong values', wrong.Maskwright.all, 'at most', 0);
    printTarget('sent at once, %', atOnce.Maskwright.all, 'at least', 99);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
