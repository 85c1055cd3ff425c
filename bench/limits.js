import { compileMask } from '../dist/mask/index.js';
import { printTable, printTarget } from './report.js';

/** Masks of 4,096 positions whose tokens compete for the same characters as much as they can. */
const MASKS = ['xy', 'ad', 'x.', 'd-', 'D-', 'Nn', 'n.', 'd7'];

const unlike = (length) =>
  Array.from({ length }, (_, at) => String.fromCharCode(0x4e00 + (at % 20_000))).join('');
const TEXTS = [2048, 65_536].flatMap((length) => [
  ...['11', 'a1', '1.', '-1'].map((pair) => pair.repeat(length / 2)),
  unlike(length),
]);

function seconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export function benchLimits() {
  const worst = { format: {}, parse: {}, key: {}, paste: {} };
  for (const pair of MASKS) {
    const mask = compileMask(pair.repeat(2048));
    for (const text of TEXTS) {
      let state;
      const work = {
        format() {
          const formatted = mask.format(text);
          state = { text: formatted, start: formatted.length >> 1, end: formatted.length >> 1 };
        },
        parse: () => mask.parse(text),
        key: () => mask.edit(state, { type: 'insert', text: '1' }),
        paste: () => mask.edit(state, { type: 'insert', text }),
      };
      for (const [name, run] of Object.entries(work)) {
        worst[name][`${pair}…`] = Math.max(worst[name][`${pair}…`] ?? 0, seconds(run));
      }
    }
  }
  printTable('The slowest call in masks and texts at the limits, seconds', worst, 2);
  printTarget(
    'slowest call, seconds',
    Math.max(...Object.values(worst).flatMap(Object.values)),
    'at most',
    1,
  );
}
