import { readFileSync } from 'node:fs';
import { GCProfiler } from 'node:v8';
import { READERS } from './xml-readers.js';

/** In kB. On Linux, `maxRSS` starts at the size of the parent process and would hide ours. */
const peakResident = () =>
  process.platform === 'linux'
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
    : process.resourceUsage().maxRSS;

// Runs in a process of its own, and prints a peak in MB.
const [library, path, kind] = process.argv.slice(2);
const profiler = kind === 'live heap' ? new GCProfiler() : undefined;
profiler?.start();
READERS[library].file(path);

const heaps = profiler?.stop().statistics.map((each) => each.afterGC.heapStatistics.usedHeapSize);
console.log((heaps ? Math.max(...heaps) : 1024 * peakResident()) / 1e6);
