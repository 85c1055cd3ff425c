import { READERS } from './xml-readers.js';

// Runs in a process of its own, and prints the peak resident memory in MB.
const [library, path] = process.argv.slice(2);
READERS[library].file(path);
console.log(process.resourceUsage().maxRSS / 1000);
