import assert from 'node:assert/strict';
import { maskitoTransform } from '@maskito/core';
import { createPipe } from 'imask';
import { patternFormatter } from 'react-number-format';
import { compileMask } from '../dist/mask/index.js';
import { CASES, fill, SPELLINGS } from './engine-cases.js';
import { millionsPerSecond, printTable, printTarget, takeTurns } from './report.js';

const INPUTS = 2000;
const ROUNDS = 5;
const METHODS = ['format', 'unmask', 'isValid', 'parse'];

/**
 * Each peer at its fastest: it gets the bare data and the one pattern that fits, and the stripping
 * counts only where the text needs it.
 */
function createPeers({ layout, slots, strip = (text) => text.replace(/\D/g, '') }, spelling) {
  const toData =
    spelling === 'raw' ? (slots ? (text) => text.toUpperCase() : (text) => text) : strip;
  const withSlots = (pattern) => {
    let at = 0;
    return Array.from(pattern, (char) => (char === '#' ? { slot: slots?.[at++] ?? '0' } : char));
  };
  /** `prepare` runs once for each pattern. A list has one for short data and one for long. */
  const peer = (prepare, format) => {
    const [short, long] = ['', '0'.repeat(20)].map((data) => prepare(layout(data)));
    return (text) => {
      const data = toData(text);
      return format(data, data.length > 11 ? long : short);
    };
  };
  const toMaskito = (item) => (item.slot ? (item.slot === 'a' ? /[A-Z]/ : /\d/) : item);
  const toImask = (item) => item.slot ?? item;
  return {
    'react-number-format': peer((format) => ({ format }), patternFormatter),
    Maskito: peer((pattern) => ({ mask: withSlots(pattern).map(toMaskito) }), maskitoTransform),
    imask: peer(
      (pattern) => createPipe({ mask: withSlots(pattern).map(toImask).join('') }),
      (data, pipe) => pipe(data),
    ),
  };
}

function check(mask, peers, { layout }, [text, data]) {
  const raw = data.toUpperCase();
  const masked = fill(layout(raw), raw);
  assert.equal(mask.format(text), masked);
  assert.equal(mask.unmask(text), raw);
  const result = mask.parse(text);
  assert.equal(
    result.value ?? result.issue.code,
    mask.isValid(masked) ? mask.fixup(masked) : 'incomplete',
  );
  // react-number-format writes the rest of its pattern too.
  assert.ok(peers['react-number-format'](text).startsWith(masked), text);
}

export async function benchEngine() {
  const ratios = {};
  const cells = [];
  for (const [name, kind] of Object.entries(CASES)) {
    const mask = compileMask(kind.mask);
    for (const [spelling, spell] of Object.entries(SPELLINGS)) {
      const samples = Array.from({ length: INPUTS }, () => spell(kind, kind.create()));
      const peers = createPeers(kind, spelling);
      for (const sample of samples) check(mask, peers, kind, sample);

      const texts = samples.map(([text]) => text);
      const work = {
        ...peers,
        ...Object.fromEntries(METHODS.map((method) => [method, mask[method]])),
      };
      const speed = await takeTurns(Object.keys(work), ROUNDS, (key) =>
        millionsPerSecond(work[key], texts),
      );
      const fastest = Math.max(...Object.keys(peers).map((peer) => speed[peer]));
      const row = `${name}, ${spelling}`;
      (ratios['fastest peer, million/s'] ??= {})[row] = fastest;
      for (const method of METHODS) {
        (ratios[method] ??= {})[row] = speed[method] / fastest;
        cells.push([speed[method] / fastest, `${method} of ${row}`]);
      }
    }
  }

  printTable("The engine, times the fastest peer's formatting of the same texts", ratios, 2);
  cells.sort(([a], [b]) => a - b);
  const mean = Math.exp(cells.reduce((sum, [ratio]) => sum + Math.log(ratio), 0) / cells.length);
  printTarget(`geometric mean of ${cells.length} cells`, mean, 'at least', 1.25);
  printTarget(`worst cell (${cells[0][1]})`, cells[0][0], 'at least', 0.4);
}
