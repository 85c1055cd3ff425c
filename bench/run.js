import { cpus } from 'node:os';

const PARTS = {
  typists: async () => (await import('./typists.js')).benchTypists(),
  engine: async () => (await import('./engine.js')).benchEngine(),
  values: async () => (await import('./values.js')).benchValues(),
  limits: async () => (await import('./limits.js')).benchLimits(),
  input: async () => (await import('./input.js')).benchInput(),
  size: async () => (await import('./size.js')).benchSize(),
  grid: async () => (await import('./grid.js')).benchGrid(),
  entry: async () => (await import('./data-entry.js')).benchEntry(),
  sql: async () => (await import('./sql.js')).benchSql(),
  table: async () => (await import('./table.js')).benchTable(),
  files: async () => (await import('./files.js')).benchFiles(),
  xml: async () => (await import('./xml.js')).benchXml(),
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  throw new Error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`,
  );
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of wanted.length ? wanted : Object.keys(PARTS)) await PARTS[name]();
