import { cpus } from 'node:os';
import { benchFormat } from './format.js';
import { benchInput } from './input.js';
import { benchSize } from './size.js';

const PARTS = { format: benchFormat, input: benchInput, size: benchSize };

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  throw new Error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`,
  );
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of wanted.length ? wanted : Object.keys(PARTS)) await PARTS[name]();
