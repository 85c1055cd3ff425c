import assert from 'node:assert/strict';
import { maskitoTransform } from '@maskito/core';
import { createPipe } from 'imask';
import { patternFormatter } from 'react-number-format';
import { compileMask } from '../dist/mask/index.js';
import { printTable, printTarget, takeTurns } from './report.js';

const INPUTS = 5000;
const SLICE_MS = 150;
const PEERS = ['react-number-format', 'Maskito', 'imask'];

let seed = 1;
const digits = (count) =>
  Array.from({ length: count }, () => (seed = (seed * 48271) % 2147483647) % 10).join('');

const MESSY = [
  '###.###.####',
  '(###) ###-####',
  ' ### ### ####\n',
  '###-###-####',
  'tel: ###/#######',
];

const WORKLOADS = {
  'raw phone': { pattern: '(###) ###-####', create: () => digits(10) },
  'messy phone': {
    pattern: '(###) ###-####',
    create: (at) => MESSY[at % MESSY.length].replace(/#/g, () => digits(1)),
    isMessy: true,
  },
  card: { pattern: '#### #### #### ####', create: () => digits(16) },
};

function formatByHand(pattern, text) {
  let result = '';
  let place = 0;
  for (let at = 0; at < text.length && place < pattern.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 48 || code > 57) continue;
    while (pattern[place] !== '#') result += pattern[place++];
    result += text[at];
    place++;
  }
  return result;
}

function createFormatters({ pattern, isMessy }) {
  const numberFormat = { format: pattern };
  const maskito = { mask: Array.from(pattern, (char) => (char === '#' ? /\d/ : char)) };
  return {
    Maskwright: compileMask(pattern.replaceAll('#', 'D')).fixup,
    // It takes bare digits only, so messy text has to be stripped first.
    'react-number-format': (text) =>
      patternFormatter(isMessy ? text.replace(/\D/g, '') : text, numberFormat),
    Maskito: (text) => maskitoTransform(text, maskito),
    imask: createPipe({ mask: pattern.replaceAll('#', '0') }),
    'hand-written loop': (text) => formatByHand(pattern, text),
  };
}

function millionsPerSecond(format, inputs) {
  const start = performance.now();
  let calls = 0;
  let checksum = 0;
  do {
    // Reading a character makes the result a finished string, as any use of it would.
    for (let i = 0; i < 500; i++) checksum += format(inputs[calls++ % INPUTS]).charCodeAt(3);
  } while (performance.now() - start < SLICE_MS);
  assert.ok(checksum > 0);
  return calls / (performance.now() - start) / 1000;
}

export async function benchFormat() {
  const speeds = {};
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    const inputs = Array.from({ length: INPUTS }, (_, at) => workload.create(at));
    const formatters = createFormatters(workload);
    for (const [library, format] of Object.entries(formatters)) {
      for (const text of inputs) {
        assert.equal(format(text), formatByHand(workload.pattern, text), library);
      }
    }
    speeds[name] = await takeTurns(Object.keys(formatters), 7, (library) =>
      millionsPerSecond(formatters[library], inputs),
    );
  }

  printTable('Formatting, million values per second', speeds, 3);
  for (const [name, speed] of Object.entries(speeds)) {
    const fastest = Math.max(...PEERS.map((peer) => speed[peer]));
    printTarget(`${name}, times the fastest peer`, speed.Maskwright / fastest, 'at least', 1.25);
  }
}
