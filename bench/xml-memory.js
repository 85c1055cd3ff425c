import { GCProfiler } from 'node:v8';
import { READERS } from './xml-readers.js';

// Runs in a process of its own, and prints a peak in MB.
const [library, path, kind] = process.argv.slice(2);
const profiler = kind === 'live heap' ? new GCProfiler() : undefined;
profiler?.start();
READERS[library].file(path);

const heaps = profiler?.stop().statistics.map((each) => each.afterGC.heapStatistics.usedHeapSize);
console.log((heaps ? Math.max(...heaps) : 1024 * process.resourceUsage().maxRSS) / 1e6);
